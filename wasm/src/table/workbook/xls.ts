import { foreign } from '../refusals.ts';
import { refuseByStart } from '../signatures.ts';
import { Cursor } from '../storage/cursor.ts';
import { startsWith } from '../text/decode.ts';
import { encodingOfCodePage } from '../text/encoding.ts';
import type { Cell } from '../types.ts';
import { streamsOf } from './compound.ts';
import { recordsOf, type XlsRecord } from './records.ts';
import { builtInShows, type Calendar, codeShows, type Shows, shownAs } from './serials.ts';
import { type Book, LARGE_SHEET_BYTES, Sheet, type SparseRow, truthText } from './sheet.ts';

/** The types of record that matter here. */
const ofCells = {
  number: 0x203,
  shortNumber: 0x27e,
  shortNumbers: 0xbd,
  sharedString: 0xfd,
  string: 0x204,
  richString: 0xd6,
  truthOrError: 0x205,
  formula: 0x06,
};
const cellTypes = Object.values(ofCells);
const is = {
  ...ofCells,
  begin: 0x809,
  password: 0x2f,
  codePage: 0x42,
  dateSystem: 0x22,
  format: 0x41e,
  style: 0xe0,
  sheet: 0x85,
  strings: 0xfc,
  row: 0x208,
  merges: 0xe5,
  formulaString: 0x207,
};

interface Common extends Calendar {
  strings: string[];
  styles: Shows[];
  /** Only before Excel 97. */
  encoding?: string;
}

const scratch = new DataView(new ArrayBuffer(8));

/** 30 bits hold a whole number or the top of a double, and two more say which, and whether it is in hundredths. */
function shortNumber(bits: number): number {
  scratch.setInt32(0, bits & ~3);
  return (bits & 2 ? bits >> 2 : scratch.getFloat64(0)) / (bits & 1 ? 100 : 1);
}

const shorts = (data: Cursor, count: number): number[] => data.list(count, 2, () => data.unsigned(2));

function readSheet(stream: Cursor, common: Common): Sheet {
  const sheet = new Sheet();
  const rows = new Map<number, SparseRow>();
  const put = (row: number, column: number, cell: Cell): void => {
    const sparse = rows.get(row) ?? { columns: [], cells: [] };
    sparse.columns.push(column);
    sparse.cells.push(cell);
    rows.set(row, sparse);
  };
  const number = (style: number, value: number): Cell =>
    Number.isFinite(value) ? shownAs(common.styles[style] ?? 'number', value, common, sheet) : sheet.error();
  let awaitingString: [row: number, column: number] | undefined;

  function readFormula(row: number, column: number, style: number, data: Cursor): void {
    // A result that is no number is marked by its last two bytes, and its first tells what it is.
    const result = data.bytes(8);
    if ((result[6] & result[7]) !== 0xff) put(row, column, number(style, data.over(result).double()));
    else if (result[0] === 0) awaitingString = [row, column];
    else if (result[0] < 3) put(row, column, result[0] === 1 ? truthText(result[2] > 0) : sheet.error());
  }
  function readCell(record: XlsRecord): void {
    const { type, data } = record;
    const [row, column, style] = shorts(data, 3);
    if (type === is.number) put(row, column, number(style, data.double()));
    else if (type === is.string || type === is.richString) put(row, column, record.string(2, common.encoding));
    else if (type === is.sharedString) {
      const text = common.strings[data.unsigned(4)];
      data.require(text !== undefined);
      put(row, column, text);
    } else if (type === is.truthOrError) {
      const [value, isError] = data.bytes(2);
      put(row, column, isError ? sheet.error() : truthText(value > 0));
    } else if (type === is.formula) readFormula(row, column, style, data);
    else {
      put(row, column, number(style, shortNumber(data.signed(4))));
      for (let next = column + 1; data.left >= 6; next++)
        put(row, next, number(data.unsigned(2), shortNumber(data.signed(4))));
    }
  }

  for (const record of recordsOf(stream)) {
    const { type, data } = record;
    if (cellTypes.includes(type)) readCell(record);
    else if (type === is.row) {
      const [row, , , , , , flags] = shorts(data, 7);
      if (flags & 0x20) sheet.hiddenRows.add(row + 1);
    } else if (type === is.merges) {
      for (const [top, bottom, left, right] of data.list(data.unsigned(2), 8, () => shorts(data, 4)))
        sheet.merges.push({ top: top + 1, bottom: bottom + 1, left, right });
    } else if (type === is.formulaString && awaitingString) put(...awaitingString, record.string(2, common.encoding));
  }
  for (const [row, { columns, cells }] of rows) {
    for (const [n, cell] of cells.entries()) sheet.put(columns[n], cell);
    sheet.endRow(row + 1);
  }
  return sheet;
}

function readSetting(record: XlsRecord, common: Common): void {
  const { type, data } = record;
  if (type === is.password) throw foreign('lockedWorkbook');
  if (type === is.begin && data.unsigned(2) < 0x600) common.encoding = 'windows-1252';
  if (type === is.codePage && common.encoding)
    common.encoding = encodingOfCodePage(data.unsigned(2)) ?? common.encoding;
  if (type === is.dateSystem) common.from1904 = data.unsigned(2) === 1;
  if (type === is.strings) {
    data.skip(8);
    while (record.data.left > 0) common.strings.push(record.string(2, undefined));
  }
}

const KIND = 'workbook (.xls)';

/** Web systems write the records of a sheet with no compound file around them. */
const isBare = (bytes: Uint8Array): boolean => startsWith(bytes, '\x09\x08') && bytes[2] <= 16 && bytes[3] === 0;

export const isXls = (bytes: Uint8Array): boolean => startsWith(bytes, '\xd0\xcf\x11\xe0') || isBare(bytes);

function recordsIn(bytes: Uint8Array): Uint8Array {
  if (isBare(bytes)) return bytes;
  const streams = streamsOf(bytes, KIND);
  if (streams.has('encryptedpackage')) throw foreign('lockedWorkbook');
  const stream = (streams.get('workbook') ?? streams.get('book'))?.();
  if (!stream) throw foreign('document');
  return stream.bytes(stream.left);
}

export function openXls(bytes: Uint8Array): Book {
  const content = recordsIn(bytes);
  refuseByStart(content);

  const common: Common = { strings: [], styles: [], from1904: false };
  const codes = new Map<number, Shows>();
  const formats: number[] = [];
  const sheets: { start: number; name: string; hidden: boolean }[] = [];
  for (const record of recordsOf(new Cursor(content, KIND))) {
    const { type, data } = record;
    readSetting(record, common);
    if (type === is.format)
      codes.set(data.unsigned(2), codeShows(record.string(common.encoding ? 1 : 2, common.encoding)));
    if (type === is.style) formats.push(shorts(data, 2)[1]);
    if (type === is.sheet) {
      const [start, hidden, kind] = [data.unsigned(4), ...data.bytes(2)];
      if (kind === 0) sheets.push({ start, hidden: (hidden & 3) > 0, name: record.string(1, common.encoding) });
    }
  }
  common.styles = formats.map((id) => codes.get(id) ?? builtInShows(id));
  if (sheets.length === 0) sheets.push({ start: 0, name: 'Sheet 1', hidden: false });
  const tabs = sheets.map(({ start, name, hidden }, n) => ({
    name,
    hidden,
    large: (sheets[n + 1]?.start ?? content.length) - start > LARGE_SHEET_BYTES,
    read: () => readSheet(new Cursor(content.subarray(start), KIND), common),
  }));
  return { file: 'xls', tabs };
}
