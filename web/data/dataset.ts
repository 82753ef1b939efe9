import type { Trials } from '../../wasm/src/index.ts';
import type { Bound } from '../../wasm/src/table/values/value.ts';
import { counted, grouped } from '../../wasm/src/wording.ts';
import type { Meaning, TableChoices } from './choices.ts';
import type { Roles } from './need.ts';
import type { Caution } from './question.ts';

/** What a dataset was made from. */
export interface Origin {
  /** For another analysis to read the table in the same way. */
  roles: Roles;
  /** The columns that hold the results. None where the header names the groups or the categories. */
  values: string[];
  /** The column that holds the groups, or ''. */
  group: string;
  /** Such as the column of frequencies. */
  details: string[];
  /** Other than by the filter, or for a missing result. */
  leftOut: string[];
  filter?: string;
  /** Where all rows are pooled, the columns that could be groups, from the likeliest. */
  possibleGroups?: string[];
  /** By id. */
  cautions: Record<string, Caution | string>;
  /** What was taken of the table without a question, for saved work to keep. */
  settled?: TableChoices;
}

/** Every list of groups follows `names`. */
interface Groups {
  /** As a sentence has them: `treatment = 2`. */
  names: string[];
  /** As the table has them, and as options keep them: `2`. */
  labels: string[];
  sizes: number[];
  /** What to say of each group in place of its size: `9 failures, 12 censored`. */
  tallies?: string[];
  /** The results that are missing, of the first marker. */
  missing: number;
}

/** A value that is only known to lie beyond another, such as `<0.01`. */
export type Limit = Bound & { text: string; value: number };

export interface Marker {
  /** '' where each group has a column of its own. */
  name: string;
  groups: Float64Array[];
  missing: number;
  /** Where infinite values stand for detection limits, the one on each side that admits the most, and those as written. */
  loosest?: Limit[];
  limits?: { below?: string; above?: string };
  /** That of its column, or of the durations in its cells. */
  unit?: string;
  /** Where its values 0 and 1 stand for words, those. */
  results?: string[];
}

export interface Samples extends Groups {
  kind: 'numbers';
  markers: Marker[];
  /** The markers on the rows where none is missing, if that leaves some out. */
  completeMarkers?: Marker[];
  /** The markers come from counts, so their values are not those of the same patients. */
  unmatched?: boolean;
}

export interface Pairs extends Groups {
  kind: 'pairs';
  /** Entry i of both belongs to one pair. */
  pairs: [Float64Array, Float64Array];
  unit?: string;
  /** Where they are ratings in words: those, from the lowest. Each value is then an index. */
  categories?: string[];
}

export interface Counts extends Groups {
  kind: 'categories';
  /** The column of results, or ''. */
  column: string;
  /** From lowest to highest. */
  categories: string[];
  counts: number[][];
}

export interface Events extends Groups {
  kind: 'events';
  trials: Trials[];
  /** What is counted, in the user's words: `Deaths`, `infected = yes`. '' if the table does not say. */
  event: string;
  /** Where the table names outcomes: all of them, and the one that is counted. */
  outcomes?: { all: string[]; success: string };
}

export interface Status {
  column: string;
  /** The label of an empty cell is ''. */
  codes: { label: string; meaning: Meaning; size: number }[];
  /** Only a convention says which code is the failure. */
  byConvention: boolean;
}

export interface Lives extends Groups {
  kind: 'lifetimes';
  groups: { failures: Float64Array; censored: Float64Array }[];
  /** Where several codes are failures: those codes, and each group's failures by them. */
  causes: string[];
  byCause: Float64Array[][];
  /** Of all the times, censored or not. */
  longest: number;
  mean: number;
  /** Of time, in the plural. '' if the table does not say. */
  unit: string;
  /** What a failure is called: `death`. */
  ending: string;
  status?: Status;
  /** What else says that times are censored: `they are written like “12+”`. */
  censoredSince?: string;
}

export const endingsInWords = ({ failures, censored }: Lives['groups'][number], ending: string, when = ''): string =>
  `${counted(failures.length, ending)}${when}, ${grouped(censored.length)} censored`;

export type Data = Samples | Pairs | Counts | Events | Lives;
export type DatasetKind = Data['kind'];

/** The unit that all the values are in, or ''. */
export function unitOf(data: Data): string {
  if (data.kind !== 'numbers') return data.kind === 'lifetimes' ? data.unit : '';
  return (data.markers.every(({ unit }) => unit === data.markers[0].unit) && data.markers[0].unit) || '';
}

/** The same data for each value of a column. They have the same groups and categories, some perhaps empty. */
export interface Split<Content> {
  column: string;
  subgroups: { name: string; content: Content }[];
  /** Rows with no value in the column, which count only among all. */
  unassigned: number;
}

/** What an analysis gets. */
export type Dataset<Of extends Data = Data> = Of & {
  origin: Origin;
  split?: Split<Of>;
};
