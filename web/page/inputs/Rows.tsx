import type { VNode } from 'preact';
import { type Condition, type Fate, undecidedFates } from '../../data/choices.ts';
import type { ColumnSummary } from '../../data/summary.ts';
import { prepared } from '../../state/pipeline.ts';
import { choices, choose } from '../../state/workspace.ts';
import { Checklist, type Option, optionsOf, Select, TextInput } from '../../ui/controls.tsx';
import { count, measurement } from '../../ui/format.ts';

const blank = (column: string, is: Condition['is']): Condition =>
  is === 'oneOf' ? { column, is, labels: [] } : is === 'between' ? { column, is, from: '', to: '' } : { column, is };

const usualCondition = (summary?: ColumnSummary): Condition['is'] =>
  summary?.holds === 'dates' || (summary?.holds === 'numbers' && !summary.splits) ? 'between' : 'oneOf';

interface ConditionProps {
  condition: Condition;
  summary?: ColumnSummary;
  onChange(next: Condition): void;
}

function Values({ condition, summary, onChange }: ConditionProps): VNode | null {
  if (condition.is === 'present') return null;
  if (condition.is === 'oneOf') {
    if (!summary?.span && !summary?.labels)
      return <p class="hint">There is no list of its values, or it has too many.</p>;
    const present = summary.labels?.map(({ name, size }): Option => [name, `${name} (${count(size)})`]) ?? [];
    const gone = condition.labels
      .filter((label) => !present.some(([name]) => name === label))
      .map((label): Option => [label, `${label} (0)`]);
    return (
      <Checklist
        label={`Values of ${condition.column}`}
        options={[...present, ...gone]}
        value={condition.labels}
        onChange={(labels) => onChange({ ...condition, labels })}
      />
    );
  }
  const hints = summary?.holds === 'dates' ? ['2024-01-01', '2024-12-31'] : summary?.span?.map(measurement);
  return (
    <>
      <div class="row">
        {(['from', 'to'] as const).map((end, k) => (
          <TextInput
            key={end}
            label={['At least', 'At most'][k]}
            value={condition[end]}
            placeholder={hints?.[k]}
            onChange={(text) => onChange({ ...condition, [end]: text })}
          />
        ))}
      </div>
      {condition.undecided && (
        <Select
          label="Where it cannot tell"
          value={condition.undecided}
          options={Object.entries(undecidedFates)}
          onChange={(fate) => onChange({ ...condition, undecided: fate as Fate })}
        />
      )}
    </>
  );
}

function ConditionControl({ remove, ...props }: ConditionProps & { remove(): void }): VNode {
  const { condition, summary, onChange } = props;
  return (
    <fieldset class="condition" aria-label={`Filter on ${condition.column}`}>
      <div class="heading">
        <b>{condition.column}</b>
        <select
          aria-label={`Condition on ${condition.column}`}
          value={condition.is}
          onChange={(event) => onChange(blank(condition.column, event.currentTarget.value as Condition['is']))}
        >
          <option value="oneOf">is one of</option>
          {summary?.holds !== 'text' && <option value="between">is in a range</option>}
          <option value="present">is not missing</option>
        </select>
        <button type="button" aria-label={`Remove the filter on ${condition.column}`} onClick={remove}>
          ×
        </button>
      </div>
      <Values {...props} />
    </fieldset>
  );
}

/** Which rows count, and the column that splits them into subgroups. */
export function Rows(): VNode | null {
  const { table, understanding } = prepared.value;
  const { filter = [], split = '' } = choices.value;
  if (!table || !understanding || (table.format.lists && filter.length === 0)) return null;
  const names = table.columns.map(({ name }) => name);
  const summaryOf = (name: string): ColumnSummary | undefined => table.columns[names.indexOf(name)];
  const inRoles = new Set(Object.values(understanding.roles.columns).flat());
  const splitters = table.columns
    .filter(({ name, splits }) => name === split || (splits && !inRoles.has(name)))
    .map(({ name }) => name);
  const add = (name: string): void => choose({ filter: [...filter, blank(name, usualCondition(summaryOf(name)))] });
  return (
    <div class="panel">
      <h2>Rows</h2>
      {filter.map((condition, k) => (
        <ConditionControl
          key={`${k} ${condition.column}`}
          condition={condition}
          summary={summaryOf(condition.column)}
          onChange={(next) => choose({ filter: filter.with(k, next) })}
          remove={() => choose({ filter: filter.toSpliced(k, 1) })}
        />
      ))}
      <Select
        label="Filter by"
        value=""
        options={optionsOf(names, filter.length > 0 ? 'Another column…' : 'Nothing: all rows')}
        onChange={add}
      />
      {splitters.length > 0 && (
        <Select
          label="Split by"
          value={splitters.includes(split) ? split : ''}
          options={optionsOf(splitters, 'Nothing')}
          onChange={(name) => choose({ split: name || undefined })}
        />
      )}
    </div>
  );
}
