import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { StepOf } from '../../../data/steps/schema.ts';
import { wholeScaleOf } from '../../../data/vocabulary/scales.ts';
import { TextInput } from '../../../ui/controls.tsx';
import { count } from '../../../ui/format.ts';
import { Ordering } from '../../../ui/Ordering.tsx';
import { type FormProps, StepForm, useDraft, useInspection } from './StepForm.tsx';

type Relabel = StepOf<'relabel'>;

interface ScaleProps {
  labels: string[];
  /** Absent until the user has made them a scale. */
  levels?: string[];
  onChange(levels?: string[]): void;
}

/** The order of the labels, with any points that nobody chose. */
function Scale({ labels, levels, onChange }: ScaleProps): VNode {
  const [ordering, setOrdering] = useState(false);
  const [point, setPoint] = useState('');
  const [points, known] = [levels ?? labels, wholeScaleOf(levels ?? labels)];
  function add(): void {
    onChange([...new Set([...points, point.trim()])]);
    setPoint('');
    setOrdering(true);
  }
  return (
    <fieldset class="field whole">
      <legend>Scale</legend>
      {ordering ? (
        <Ordering
          key={String(points)}
          labels={points}
          onDone={(order) => {
            onChange(order);
            setOrdering(false);
          }}
        />
      ) : (
        <div class="line">
          {levels && <span>{levels.join(' < ')}</span>}
          <button type="button" onClick={() => setOrdering(true)}>
            Put in order
          </button>
          {known && (
            <button type="button" onClick={() => onChange(known)}>
              {`Use ${known.join(' < ')}`}
            </button>
          )}
          <input
            type="text"
            aria-label="A point that nobody chose"
            placeholder="A point that nobody chose"
            value={point}
            onInput={({ currentTarget }) => setPoint(currentTarget.value)}
          />
          <button type="button" disabled={point.trim() === ''} onClick={add}>
            Add the point
          </button>
          {levels && (
            <button type="button" onClick={() => onChange(undefined)}>
              No scale
            </button>
          )}
        </div>
      )}
    </fieldset>
  );
}

export function RenameForm({ start, ...place }: FormProps<Relabel>): VNode {
  const { column = '' } = start;
  const { columns, labels: all = [] } = useInspection(place.index, column);
  const own = columns.find(({ name }) => name === column);
  const [draft, set] = useDraft({
    name: start.name ?? column,
    unit: start.unit,
    names: new Map(start.labels?.map(([from, to]) => [String(from), to])),
    levels: start.levels,
  });
  const found = own?.holds === 'text' || own?.splits || draft.names.size > 0 ? all : [];
  const nameOf = (label: string, names = draft.names): string | null =>
    names.get(label) === null ? null : names.get(label)?.trim() || label;
  const present = [...new Set(found.flatMap(({ name }) => nameOf(name) ?? []))];
  function rename(label: string, to: string | null): void {
    const names = new Map(draft.names).set(label, to);
    const [before, after] = [nameOf(label), nameOf(label, names)];
    const stays = found.some(({ name }) => nameOf(name, names) === before);
    const moved = draft.levels?.flatMap((level) =>
      level === before ? [...(stays ? [level] : []), ...(after ? [after] : [])] : level,
    );
    set({ names, levels: moved && [...new Set([...moved, ...(after ? [after] : [])])] });
  }
  const labels = [...draft.names.keys()]
    .map((from): [string, string | null] => [from, nameOf(from)])
    .filter(([from, to]) => from !== to);
  const [name, unit] = [draft.name.trim(), draft.unit?.trim()];
  const changes = {
    ...(name !== '' && name !== column && { name }),
    ...(unit !== undefined && unit !== (own?.unit ?? '') && { unit }),
    ...(labels.length > 0 && { labels }),
    ...(draft.levels && { levels: draft.levels }),
  };
  return (
    <StepForm
      {...place}
      title={`Rename ${column}`}
      step={Object.keys(changes).length > 0 ? { do: 'relabel', column, ...changes } : undefined}
      taken={columns}
    >
      <TextInput label="Name" value={draft.name} placeholder={column} onChange={(text) => set({ name: text })} />
      <TextInput label="Unit" value={draft.unit ?? own?.unit ?? ''} onChange={(text) => set({ unit: text })} />
      {found.length > 0 && (
        <fieldset class="field whole">
          <legend>Labels. Give two the same name to merge them.</legend>
          <div class="relabels">
            {found.map(({ name: label, size }) => (
              <div key={label}>
                <span title={label}>
                  {label} <small class="hint">({count(size)})</small>
                </span>
                <input
                  type="text"
                  aria-label={`New name for ${label}`}
                  disabled={draft.names.get(label) === null}
                  value={draft.names.get(label) ?? ''}
                  placeholder={label}
                  onInput={({ currentTarget }) => rename(label, currentTarget.value)}
                />
                <label class="tick">
                  <input
                    type="checkbox"
                    aria-label={`${label} is missing`}
                    checked={draft.names.get(label) === null}
                    onChange={({ currentTarget }) => rename(label, currentTarget.checked ? null : '')}
                  />
                  missing
                </label>
              </div>
            ))}
          </div>
        </fieldset>
      )}
      {present.length > 0 && <Scale labels={present} levels={draft.levels} onChange={(levels) => set({ levels })} />}
    </StepForm>
  );
}
