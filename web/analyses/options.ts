import { quoted } from '../../wasm/src/wording.ts';

/** What the data have, for an option to be checked against. */
export interface Present {
  marker(name: string): boolean;
  group(label: string): boolean;
  groupCount: number;
}

/** What saved work and new data need to know of an option. The `Form` asks for it, where the question at hand has it. */
export interface OptionKind {
  /** With any data, for these data alone, or for as long as the data have the thing that it names. */
  holds: 'anywhere' | 'here' | 'byName';
  /** The role whose labels it may name, if not the groups. */
  labelsOf?: string;
  /** There is one for each of these, under `keyFor`. */
  each?: 'group' | 'marker';
  /** Values that are right in themselves, though these data may not offer them. */
  values?: string[];
  /** The value that leaves the choice to the page. */
  open?: string;
  /** An option that is not asked for is left over from another question, unless this says that the data are the cause. */
  unasked?(value: string, present: Present): string | false;
}

export type Options = Record<string, OptionKind>;

const holding =
  (holds: OptionKind['holds']) =>
  (...keys: string[]): Options =>
    Object.fromEntries(keys.map((key) => [key, { holds }]));

export const [anywhere, here, byName] = [holding('anywhere'), holding('here'), holding('byName')];

export const byLabelIn = (labelsOf: string, ...keys: string[]): Options =>
  Object.fromEntries(keys.map((key) => [key, { holds: 'byName', labelsOf }]));

export const aGroup: OptionKind = {
  holds: 'byName',
  unasked: (label, { group, groupCount }) => groupCount === 1 && !group(label) && `There is no group ${quoted(label)}.`,
};

/** Which questions are on offer depends on the data. Where they leave no choice, it is the `sole` one. */
export const aQuestion = (questions: object, sole?: string): OptionKind => ({
  holds: 'anywhere',
  values: Object.keys(questions),
  unasked: (name) => name !== sole && `The question ${quoted(name)} cannot be asked of these data.`,
});

/** `m of Disease`. Without a subject, there is only one. */
export const keyFor = (option: string, subject: string): string => (subject ? `${option} of ${subject}` : option);

/** The option that a key sets, and the group or marker that it sets it for. */
export function optionOf(options: Options, key: string): (OptionKind & { name: string; subject?: string }) | undefined {
  const [, name = key, subject] = /^(\w+) of (.*)$/s.exec(key) ?? [];
  return Object.hasOwn(options, name) && (subject === undefined || options[name].each)
    ? { ...options[name], name, subject }
    : undefined;
}
