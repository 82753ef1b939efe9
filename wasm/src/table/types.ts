export type Input = string | Uint8Array | ArrayBuffer | Blob;

export type Cell = number | string | null;

export interface Column {
  name: string;
  values: Cell[];
  /** From a row of units below the header. */
  unit?: string;
  /** What the file says that the column holds, such as a variable label. */
  description?: string;
  /** Where the file declares value labels: these, in the order of their codes. */
  levels?: string[];
  /** Where different texts are one number, as `042` and `42`: the values with those as texts, to group by. */
  asLabels?: Cell[];
}

/** What a header says of a column, and in words which of its cells were filled from those above. */
export type Head = Omit<Column, 'values' | 'asLabels'> & { filled?: string };

export const separators = ['tab', 'semicolon', 'bar', 'comma', 'spaces', 'none'] as const;
export type Separator = (typeof separators)[number];

/** By the label that `TextDecoder` takes. */
export const encodings: Record<string, string> = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16',
  'utf-16be': 'UTF-16, big-endian',
  'windows-1252': 'Western (Windows-1252)',
  'windows-1250': 'Central European (Windows-1250)',
  'windows-1251': 'Cyrillic (Windows-1251)',
  gbk: 'Simplified Chinese (GBK)',
  big5: 'Traditional Chinese (Big5)',
  shift_jis: 'Japanese (Shift-JIS)',
  'euc-kr': 'Korean (EUC-KR)',
};

export type DecimalMark = '.' | ',';

/** Each option overrides what the reader would detect. */
export interface ReadOptions {
  separator?: Separator;
  decimal?: DecimalMark;
  /** Whether the first row of the table holds the names of the columns. */
  header?: boolean;
  sheet?: string;
  /** One of `encodings`, for a text file, HTML, XML, or a file of SPSS, SAS or an old Stata. */
  encoding?: string;
  /** Whether the rows that a sheet hides are read. They are by default. */
  hiddenRows?: boolean;
  /** Takes the table as it stands: no units or summary rows, merged cells or keys are looked for. */
  literal?: boolean;
  /** The cells that hold the table, such as `B2:G31`, in a sheet or in text. */
  range?: string;
  /** Exchanges the rows and columns of those cells before anything is made of them. */
  transposed?: boolean;
}

/** How the input was read. */
export interface Format extends Omit<ReadOptions, 'hiddenRows'> {
  /** The kind of file, unless it is text. */
  file?: 'xlsx' | 'xls' | 'ods' | 'html' | 'xml' | 'sav' | 'dta' | 'xpt';
  /** What the file was unpacked from. */
  packed?: 'gz' | 'zip';
  sheets?: string[];
  /** How many rows with data the sheet hides, if any, whether or not they were read. */
  hiddenRows?: number;
  /** Each column came from a line such as `A: 1, 2, 3`. */
  lists?: boolean;
}

export interface Table {
  columns: Column[];
  notices: string[];
  /** The kind of each notice. A later release may reword a notice, and keeps its id. */
  noticeIds: string[];
  format: Format;
  /** For each entry of a column, its row in the input, counted from 1. */
  rowNumbers: number[];
  /** Where a missing value was written, as by `NA`, and the cell not just left empty. Rows are as in `rowNumbers`. */
  writtenMissing?: { column: string; rows: number[] }[];
}
