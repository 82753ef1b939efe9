/** Numbers in any order. They are left unchanged. ±Infinity lies beyond all finite values. */
export type Sample = readonly number[] | Float64Array;

/** Whole numbers: counts, or indexes from 0. */
export type Wholes = readonly number[] | Float64Array;

export interface Bounds {
  lower: number;
  upper: number;
}

export interface Estimate extends Bounds {
  empirical: number;
}

/** Many results as one long column per field. */
export type Columns<Row> = { [Field in keyof Row]: Float64Array };

/** The r-th smallest of the next m. Each is 1 by default, and is one number for all groups or one for each. */
export interface Ranks {
  m?: number | Wholes;
  r?: number | Wholes;
}

/** Counts that hold with a lower probability of at least `lower`, which reaches the level asked for. */
export interface CountRange {
  from: number;
  to: number;
  lower: number;
}

/** How many of the next m: at least y, and at most y, for y from 0 to m. */
export interface FutureCounts {
  atLeast: Columns<Bounds>;
  atMost: Columns<Bounds>;
  /** Each end leaves out at most half of what `level` allows. By default that is 0.9. */
  range: CountRange;
}

/** The numerators and the common denominator of a lower and an upper value, in decimal digits. */
export interface ExactCounts {
  lower: string;
  upper: string;
  total: string;
}
