import type { DecimalMark } from '../../wasm/src/table/types.ts';
import { parseNumber, rounded } from '../../wasm/src/table/values/numbers.ts';
import { timeUnitIn } from '../../wasm/src/table/values/units.ts';
import { parseValue } from '../../wasm/src/table/values/value.ts';
import type { Option } from '../ui/controls.tsx';

/** Options are kept as typed, so that nothing is lost while one is invalid. */
export type Settings = Record<string, string | string[]>;

interface Labelled {
  key: string;
  label: string;
  hint?: string;
  fault?: string;
  /** It decides which other fields there are. */
  leading?: boolean;
  /** It is seldom changed, so it folds away. */
  rare?: boolean;
  /** For a field that stands for several settings: the two values that each can have, and those for a new value. */
  states?: [off: string, on: string];
  write?(value: string[]): Settings;
  /** The other settings that change whenever the user changes this one. */
  alongside?(): Settings;
}

export type Field = Labelled &
  (
    | { kind: 'text'; value: string; placeholder?: string }
    | { kind: 'select'; value: string; options: Option[] }
    | { kind: 'several' | 'pairs'; value: string[]; options: Option[] }
  );

/** Thrown by a parser of typed text; the message appears beside the field. */
export class FieldFault extends Error {}

export function insist(holds: boolean, message: string): asserts holds {
  if (!holds) throw new FieldFault(message);
}

type Check = (value: number) => void;

export const insistOnPositive: Check = (value) => insist(value > 0 && value < Infinity, 'Enter a number above 0.');

export const insistOnShare: Check = (value) =>
  insist(value > 0 && value < 1, 'Enter a number between 0 and 1, or a percentage with its % sign.');

export interface TextOptions {
  hint?: string;
  placeholder?: string;
}

/** Each question adds its field to the page and returns the current answer, so an option is declared once. */
export class Form {
  readonly fields: Field[] = [];
  decimal: DecimalMark = '.';
  /** The data's unit of time, or ''. */
  unit = '';
  /** The groups that the question has been narrowed to, if it has. */
  groups?: number[];
  readonly #settings: Settings;

  /** Changes options on the user's behalf, as when a cut-off is dragged. */
  readonly set: (change: Settings) => void;

  constructor(settings: Settings, set: (change: Settings) => void = () => {}) {
    this.set = set;
    this.#settings = settings;
  }

  /** Whether the user has set this option. */
  has(key: string): boolean {
    return this.#settings[key] !== undefined;
  }

  /** The text of an option, without asking for it. */
  peek(key: string): string | undefined {
    return this.#settings[key]?.toString();
  }

  /** Asks for options that are seldom changed. */
  rarely<Value>(ask: () => Value): Value {
    const start = this.fields.length;
    const value = ask();
    for (const field of this.fields.slice(start)) field.rare = true;
    return value;
  }

  select<Value extends string>(
    key: string,
    label: string,
    choices: Record<Value, string> | [Value, string][],
    fallback?: NoInfer<Value>,
    hint?: string,
  ): Value {
    const options = (Array.isArray(choices) ? choices : Object.entries(choices)) as [Value, string][];
    const value = options.find(([each]) => each === this.#settings[key])?.[0] ?? fallback ?? options[0][0];
    this.fields.push({ kind: 'select', key, label, hint, value, options });
    return value;
  }

  /** The leading field. It can be asked for twice, and shows once. */
  lead<Value extends string>(
    key: string,
    label: string,
    choices: Record<Value, string>,
    fallback?: NoInfer<Value>,
  ): Value {
    const asked = this.fields.findIndex((field) => field.key === key);
    if (asked >= 0) this.fields.splice(asked, 1);
    const value = this.select(key, label, choices, fallback);
    this.fields[this.fields.length - 1].leading = true;
    return value;
  }

  /** The index of one of the options. With `other`, -1 stands for that first option. */
  one(key: string, label: string, options: Option[], fallback: number | { other: string }): number {
    const chosen =
      typeof fallback === 'number'
        ? this.select(key, label, options, options[fallback][0])
        : this.select(key, label, [['', fallback.other], ...options]);
    return options.findIndex(([value]) => value === chosen);
  }

  /** The indexes of any of the options. `check` may refuse them. */
  several(
    key: string,
    label: string,
    options: Option[],
    fallback: number[],
    check?: (chosen: number[]) => void,
  ): number[] {
    const saved = this.#settings[key];
    const known = Array.isArray(saved) ? [...options.keys()].filter((i) => saved.includes(options[i][0])) : [];
    const chosen = known.length > 0 || (Array.isArray(saved) && saved.length === 0) ? known : fallback;
    this.#add({ kind: 'several', key, label, options, value: chosen.map((i) => options[i][0]) }, () => check?.(chosen));
    return chosen;
  }

  /** One list of ticks for many settings. Each option's value is a key, which is set to `on` or `off`. */
  switches(label: string, options: Option[], on: string, off: string): boolean[] {
    const states = options.map(([key]) => this.#settings[key] === on);
    const write = (ticked: string[]): Settings => {
      const keys = new Set(ticked);
      return Object.fromEntries(
        options.flatMap(([key], i) => (keys.has(key) === states[i] ? [] : [[key, states[i] ? off : on]])),
      );
    };
    this.fields.push({
      kind: 'several',
      key: label,
      label,
      options,
      value: options.filter((_, i) => states[i]).map(([key]) => key),
      states: [off, on],
      write,
    });
    return states;
  }

  /** Pairs of indexes. The setting holds their values, two by two. */
  pairs(key: string, label: string, options: Option[]): [number, number][] {
    const saved = this.#settings[key];
    const all = Array.isArray(saved) ? saved.map((each) => options.findIndex(([value]) => value === each)) : [];
    const known = all.flatMap((a, i): [number, number][] =>
      i % 2 === 0 && a >= 0 && all[i + 1] >= 0 ? [[a, all[i + 1]]] : [],
    );
    const pairs: [number, number][] = known.length > 0 ? known : [[0, 1]];
    this.fields.push({ kind: 'pairs', key, label, options, value: pairs.flat().map((i) => options[i][0]) });
    return pairs;
  }

  /** After a fault the answer is undefined, and no result is computed. */
  text<Value>(
    key: string,
    label: string,
    fallback: string,
    parse: (text: string) => Value,
    options: TextOptions = {},
  ): Value | undefined {
    const saved = this.#settings[key];
    const value = typeof saved === 'string' ? saved : fallback;
    return this.#add({ kind: 'text', key, label, value, ...options }, () => parse(value.trim()));
  }

  /** Reads a typed number, or a duration in the data's unit. The data's decimal mark decides where either would do. */
  readonly read = (text: string): number => {
    const { number, bound, unit, isClock } = parseValue(text, this.decimal) ?? {};
    insist(number !== undefined && !bound, text.trim() ? `“${text.trim()}” is not a number.` : 'Enter a number.');
    const size = unit ? timeUnitIn(this.unit)?.seconds : isClock ? 60 : 1;
    insist(size !== undefined, 'The table does not name its unit of time, so enter a number in that unit.');
    insist(
      !isClock || !!unit || /^(hours|minutes|)$/.test(this.unit),
      'Enter hours, minutes and seconds, as in 0:24:38.',
    );
    return size === 1 ? number : rounded(number / size);
  };

  /** A number as `read` takes it back. */
  readonly write = (value: number): string => String(value).replace('.', this.decimal);

  /** Without a fallback, the user must fill it in. */
  whole(key: string, label: string, fallback: number | undefined, least: number, most: number): number {
    const parse = (text: string): number => {
      const value = parseNumber(text.replace(/\.(?=\d{3}\b)/g, this.decimal === ',' ? '' : '.'), '.') ?? Number.NaN;
      insist(
        Number.isInteger(value) && value >= least && value <= most,
        `Enter a whole number from ${least} to ${most.toLocaleString('en-US')}.`,
      );
      return value;
    };
    return this.text(key, label, String(fallback ?? ''), parse) ?? fallback ?? least;
  }

  /** A number that `check` may refuse. It may be left blank if its fallback is. */
  number(key: string, label: string, fallback: string, check?: Check, options?: TextOptions): number | undefined {
    const parse = (text: string): number | undefined => {
      if (text === '' && fallback === '') return undefined;
      check?.(this.read(text));
      return this.read(text);
    };
    return this.text(key, label, fallback, parse, options);
  }

  /** Strictly between 0 and 1. */
  share(key: string, label: string, fallback: number): number {
    return this.number(key, label, String(fallback), insistOnShare) ?? fallback;
  }

  /** A number that may be left blank. The placeholder says what holds then. */
  optional(key: string, label: string, placeholder?: string, check?: Check): number | undefined {
    return this.number(key, label, '', check, { placeholder });
  }

  /** Has other settings change with the last field. */
  alongside(change: () => Settings): void {
    this.fields[this.fields.length - 1].alongside = change;
  }

  /** Puts a fault by the last field. */
  require(holds: boolean, message: string): void {
    if (!holds) this.fields[this.fields.length - 1].fault ??= message;
  }

  #add<Value>(field: Field, answer: () => Value): Value | undefined {
    this.fields.push(field);
    try {
      return answer();
    } catch (error) {
      if (!(error instanceof FieldFault)) throw error;
      field.fault = error.message;
      return undefined;
    }
  }
}
