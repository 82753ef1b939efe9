import { counted, grouped, listed, quoted } from '../../wording.ts';
import type { ReadLog } from '../notices.ts';
import type { Cell, Column, Format } from '../types.ts';
import { parseNumber } from '../values/numbers.ts';

export type Code = number | string;

/** A column as a statistics program keeps it. Its texts are raw bytes. */
export interface Variable {
  name: string;
  label: string;
  values: Cell[];
  /** Without those of the codes that are declared missing. */
  labels: Map<Code, string>;
  /** How many of the nulls were codes that the file declares missing. */
  declaredMissing: number;
  /** For a date or a time. */
  show?: (value: number) => string;
}

export interface DataFile {
  file: Format['file'];
  variables: Variable[];
  /** As the file names it. */
  encoding?: string;
  /** The variable by which the file weights its cases. */
  weight?: Variable;
  /** Where the file has several data sets: the one that was read, and all of them. */
  choice?: Pick<Format, 'sheet' | 'sheets'>;
}

/** A code such as 9 beside 1 and 2 is a stray. Any other without a label shows a measurement or a scale. */
function isCategorical(observed: Set<Code>, labels: Map<Code, string>): boolean {
  const bare = [...observed].filter((code) => !labels.has(code));
  if (bare.length === 0 || typeof bare[0] === 'string') return true;
  const codes = ([...labels.keys()] as number[]).sort((a, b) => a - b);
  const [stray] = bare as number[];
  const [first, last] = [codes[0], codes[codes.length - 1]];
  const unbroken = last - first === codes.length - 1;
  return bare.length === 1 && observed.size > 2 && unbroken && (stray < first - 1 || stray > last + 1);
}

/** The text for each code, in the order of the codes. Codes that share a label stay apart. */
function namesOf(observed: Set<Code>, labels: Map<Code, string>, decode: (code: Code) => string): Map<Code, string> {
  const codes = [...new Set([...labels.keys(), ...observed])].sort((a, b) => (a < b ? -1 : 1));
  const texts = codes.map((code) => decode(labels.get(code) ?? '') || decode(code));
  const uses = new Map<string, number>();
  for (const text of texts) uses.set(text, (uses.get(text) ?? 0) + 1);
  return new Map(codes.map((code, n) => [code, uses.get(texts[n]) === 1 ? texts[n] : `${texts[n]} (${decode(code)})`]));
}

export function columnsOf(variables: Variable[], decodeText: (raw: string) => string, log: ReadLog): Column[] {
  const decode = (code: Code): string => (typeof code === 'string' ? decodeText(code).trim() : String(code));
  const [labelled, partly, missing]: string[][] = [[], [], []];
  const columns = variables.map(({ name, label, values, labels, declaredMissing, show }) => {
    const column: Column = { name: decode(name), values };
    if (decode(label)) column.description = decode(label);
    if (declaredMissing > 0) missing.push(`${grouped(declaredMissing)} in ${quoted(column.name)}`);
    const observed = new Set(labels.size > 0 && !show ? values.filter((value) => value !== null) : []);
    if (observed.size > 0 && isCategorical(observed, labels)) {
      const names = namesOf(observed, labels, decode);
      column.values = values.map((value) => (value === null ? null : (names.get(value) as string)));
      // Labels that are all numbers, such as doses, are read as numbers.
      if ([...names.values()].some((text) => parseNumber(text, '.') === undefined)) column.levels = [...names.values()];
      labelled.push(quoted(column.name));
      return column;
    }
    if (observed.size > 0) {
      const examples = [...labels].map(([code, text]) => `${code} is ${quoted(decode(text))}`);
      partly.push(`${quoted(column.name)} stays numbers, since only some have labels: ${listed(examples, 3)}.`);
    }
    column.values = values.map((value) =>
      typeof value === 'string' ? decode(value) : value !== null && show ? show(value) : value,
    );
    return column;
  });
  if (labelled.length > 0) log.note('valueLabels', `Codes were replaced by their labels in ${listed(labelled)}.`);
  for (const text of partly) log.note('partlyLabelled', text);
  const total = variables.reduce((sum, { declaredMissing }) => sum + declaredMissing, 0);
  if (total > 0)
    log.note(
      'declaredMissing',
      `Read as missing, as the file declares: ${counted(total, 'value')} (${listed(missing)}).`,
    );
  return columns;
}
