import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useId, useMemo, useState } from 'preact/hooks';
import { count } from './format.ts';

export type Option = [value: string, label: string];

interface Remarks {
  hint?: string;
  fault?: string;
}

interface Control<Value> extends Remarks {
  label: string;
  value: Value;
  onChange(value: Value): void;
}

function Remark({ id, hint, fault }: Remarks & { id: string }): VNode {
  return (
    <span id={id} class={fault ? 'fault' : 'hint'} role={fault ? 'alert' : undefined}>
      {fault ?? hint}
    </span>
  );
}

function Labelled({
  label,
  control,
  ...remarks
}: Remarks & { label: string; control(attributes: object): VNode }): VNode {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {control({ id, 'aria-describedby': `${id}-remark`, 'aria-invalid': remarks.fault ? true : undefined })}
      <Remark id={`${id}-remark`} {...remarks} />
    </div>
  );
}

export const optionsOf = (names: string[], none?: string): Option[] => [
  ...(none ? [['', none] as Option] : []),
  ...names.map((name): Option => [name, name]),
];

const listOptions = (options: Option[]): VNode[] =>
  options.map(([value, label]) => (
    <option key={value} value={value}>
      {label}
    </option>
  ));

const OPTIONS_AT_ONCE = 400;

/** A stretch of a list, which is made again only if it has changed. */
const Stretch = ({ options }: { options: Option[] }): VNode => (
  <>{useMemo(() => listOptions(options), [JSON.stringify(options)])}</>
);

/** Thousands of options would hold up the page, so they come in steps, or all at once when the list is reached for. */
export function Select({ value, options, onChange, ...rest }: Control<string> & { options: Option[] }): VNode {
  const [most, setMost] = useState(OPTIONS_AT_ONCE);
  const isCut = most < options.length;
  useEffect(() => {
    const timer = isCut ? setTimeout(setMost, most > OPTIONS_AT_ONCE ? 150 : 1000, most + OPTIONS_AT_ONCE) : undefined;
    return () => clearTimeout(timer);
  }, [most, isCut]);
  const shown = options.filter(([each], i) => i < most || each === value);
  const listed = Array.from({ length: Math.ceil(shown.length / OPTIONS_AT_ONCE) }, (_, n) => (
    <Stretch key={n} options={shown.slice(n * OPTIONS_AT_ONCE, (n + 1) * OPTIONS_AT_ONCE)} />
  ));
  const showAll = isCut ? () => setMost(options.length) : undefined;
  return (
    <Labelled
      {...rest}
      control={(attributes) => (
        <select
          {...attributes}
          value={value}
          onFocus={showAll}
          onPointerEnter={showAll}
          onChange={(event) => onChange(event.currentTarget.value)}
        >
          {listed}
        </select>
      )}
    />
  );
}

export function TextInput({
  value,
  placeholder,
  onChange,
  ...rest
}: Control<string> & { placeholder?: string }): VNode {
  return (
    <Labelled
      {...rest}
      control={(attributes) => (
        <input
          {...attributes}
          type="text"
          value={value}
          placeholder={placeholder}
          onInput={(event) => onChange(event.currentTarget.value)}
        />
      )}
    />
  );
}

function Fieldset({ label, children, ...remarks }: Remarks & { label: string; children: ComponentChildren }): VNode {
  const id = useId();
  return (
    <fieldset class="field" aria-describedby={id}>
      <legend>{label}</legend>
      {children}
      <Remark id={id} {...remarks} />
    </fieldset>
  );
}

const LONG_LIST = 8;
const MOST_LISTED = 200;

/** A long list gets a search, and buttons that tick or untick all that it finds. */
export function Checklist({ options, value, onChange, ...rest }: Control<string[]> & { options: Option[] }): VNode {
  const [search, setSearch] = useState('');
  const chosen = new Set(value);
  const found = options.filter(([, label]) => label.toLowerCase().includes(search.trim().toLowerCase()));
  const set = (some: Option[], ticked: boolean): void => {
    const changed = new Set(some);
    onChange(options.filter((option) => (changed.has(option) ? ticked : chosen.has(option[0]))).map(([each]) => each));
  };
  return (
    <Fieldset {...rest}>
      {options.length > LONG_LIST && (
        <div class="list-tools">
          <input
            type="search"
            aria-label={`Search: ${rest.label}`}
            placeholder={`Search ${count(options.length)}`}
            value={search}
            onInput={(event) => setSearch(event.currentTarget.value)}
          />
          <button type="button" onClick={() => set(found, true)}>
            Select all
          </button>
          <button type="button" aria-label="Select none" onClick={() => set(found, false)}>
            None
          </button>
        </div>
      )}
      <div class="checklist">
        {found.slice(0, MOST_LISTED).map((option) => (
          <label key={option[0]}>
            <input
              type="checkbox"
              checked={chosen.has(option[0])}
              onChange={() => set([option], !chosen.has(option[0]))}
            />
            <span>{option[1]}</span>
          </label>
        ))}
      </div>
      {options.length > LONG_LIST && (
        <span class="hint">
          {`${count(chosen.size)} ticked.`}{' '}
          {found.length > MOST_LISTED && `Search to see beyond the first ${MOST_LISTED}.`}
        </span>
      )}
    </Fieldset>
  );
}

/** `value` holds the pairs two by two, the lower group first. */
export function PairList({ options, value, onChange, ...rest }: Control<string[]> & { options: Option[] }): VNode {
  const pick = (at: number, label: string): VNode => (
    <select
      aria-label={label}
      value={value[at]}
      onChange={(event) => onChange(value.with(at, event.currentTarget.value))}
    >
      {listOptions(options)}
    </select>
  );
  const numbers = Array.from({ length: value.length / 2 }, (_, i) => i + 1);
  return (
    <Fieldset {...rest}>
      {numbers.map((number) => (
        <div key={number} class="pair">
          {pick(2 * number - 2, `Lower group of pair ${number}`)}
          <span>is below</span>
          {pick(2 * number - 1, `Higher group of pair ${number}`)}
          <button
            type="button"
            aria-label={`Remove pair ${number}`}
            disabled={numbers.length === 1}
            onClick={() => onChange(value.toSpliced(2 * number - 2, 2))}
          >
            ×
          </button>
        </div>
      ))}
      <button type="button" onClick={() => onChange([...value, options[0][0], options[options.length - 1][0]])}>
        Add a pair
      </button>
    </Fieldset>
  );
}
