import { damaged } from '../text/decode.ts';
import type { Cell } from '../types.ts';
import { dateText } from '../values/dates.ts';
import type { Archive } from './archive.ts';
import { builtInShows, type Calendar, codeShows, type Shows, shownAs } from './serials.ts';
import { type Book, LARGE_SHEET_BYTES, Sheet, type SparseRow, type Tab } from './sheet.ts';
import { Xml } from './xml.ts';

/** What the sheets of a workbook have in common. */
interface Common extends Calendar {
  strings: string[];
  styles: Shows[];
  /** Set by programs that write formulas without working them out. */
  asksToCalculate: boolean;
}

const withControls = (text: string): string =>
  text.includes('_x')
    ? text.replace(/_x([\da-fA-F]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
    : text;

/** Joins the runs of a string, without the phonetic guide that Japanese text can have. */
function stringIn(xml: Xml): string {
  let text = '';
  xml.each((name) => {
    if (name === 'rPh') xml.skip();
    else if (name === 't') text += xml.text();
  });
  return withControls(text);
}

function readStrings(xml: Xml): string[] {
  const strings: string[] = [];
  xml.each((name) => name === 'si' && strings.push(stringIn(xml)));
  return strings;
}

function readStyles(xml: Xml): Shows[] {
  const codes = new Map<number, Shows>();
  const styles: Shows[] = [];
  xml.each((name) => {
    const id = (): number => Number(xml.attribute('numFmtId'));
    if (name === 'numFmt' && id() >= 100) codes.set(id(), codeShows(xml.attribute('formatCode') ?? ''));
    if (name === 'cellXfs') xml.each((inner) => inner === 'xf' && styles.push(codes.get(id()) ?? builtInShows(id())));
  });
  return styles;
}

/** The column's index and the row's number in an address such as `B7`. */
function placeOf(address: string): [column: number, row: number] {
  let [column, at] = [0, 0];
  for (; address.charCodeAt(at) >= 65; at++) column = column * 26 + (address.charCodeAt(at) & 31);
  const row = Number(address.slice(at));
  if (at === 0 || at > 4 || !Number.isSafeInteger(row)) throw damaged('workbook');
  return [column - 1, row];
}

function cellOf(type: string, text: string, shows: Shows, common: Common, sheet: Sheet): Cell {
  if (type === 'e') {
    sheet.errors++;
    return common.literal ? null : '#N/A';
  }
  if (text === '') return null;
  if (type === 'inlineStr') return text;
  if (type === 'str') return withControls(text);
  if (type === 'b') return text === '1' || text === 'true' ? 'TRUE' : 'FALSE';
  if (type === 'd') {
    const lacksZone = !common.literal && /T[\d:.]+$/.test(text);
    return /^\d\d:/.test(text) ? text : dateText(Date.parse(lacksZone ? `${text}Z` : text));
  }
  const value = type === 's' ? common.strings[Number(text)] : Number(text);
  if (value === undefined || Number.isNaN(value)) throw damaged('workbook');
  return typeof value === 'string' ? value || null : shownAs(shows, value, common, sheet);
}

function readSheet(xml: Xml, common: Common): Sheet {
  const sheet = new Sheet();
  /** Formulas with the result 0, which stands in for the true one if no formula has another. */
  const zeros: [cells: Cell[], index: number][] = [];
  let calculated = !common.asksToCalculate;
  let number = 0;

  const readCell = (row: SparseRow, column: number): void => {
    const type = xml.attribute('t') ?? 'n';
    const shows = common.styles[Number(xml.attribute('s'))] ?? 'number';
    let [text, isFormula] = ['', false];
    xml.each((name) => {
      if (name === 'f') isFormula = true;
      else if (name === 'v' && type !== 'inlineStr') text = xml.text();
      else if (name === 'is') text = stringIn(xml);
    });
    let cell = cellOf(type, text, shows, common, sheet);
    if (isFormula && text === '' && type === 'n') {
      sheet.uncalculated++;
      if (!common.literal) cell = '#N/A';
    } else if (isFormula && text === '0') zeros.push([row.cells, row.cells.length]);
    else if (isFormula && text !== '') calculated = true;
    if (cell === null) return;
    row.columns.push(column);
    row.cells.push(cell);
  };

  const readRow = (): void => {
    const row: SparseRow = { number: Number(xml.attribute('r') ?? number + 1), columns: [], cells: [] };
    if (!Number.isSafeInteger(row.number)) throw damaged('workbook');
    const hidden = xml.isSet('hidden');
    let column = -1;
    xml.each((name) => {
      if (name !== 'c') return;
      const address = xml.attribute('r');
      if (address) [column, row.number] = placeOf(address);
      else column++;
      readCell(row, column);
    });
    number = row.number;
    if (hidden && row.cells.length > 0) sheet.hiddenRows.add(number);
    sheet.add(row);
  };

  xml.each((name) => {
    if (name === 'sheetData') xml.each((inner) => inner === 'row' && readRow());
    const corners = name === 'mergeCell' ? xml.attribute('ref')?.match(/[A-Z]{1,3}\d{1,10}/g) : undefined;
    if (corners?.length !== 2) return;
    const [[left, top], [right, bottom]] = corners.map(placeOf);
    sheet.merges.push({ top, bottom, left, right });
  });
  if (!calculated) sheet.uncalculated += zeros.length;
  if (!calculated && !common.literal) for (const [cells, index] of zeros) cells[index] = '#N/A';
  return sheet;
}

export function openXlsx(archive: Archive, folder: string, literal: boolean | undefined): Book {
  const open = (path: string): Xml => new Xml(archive.text(path)).enter();
  const parts = new Map<string | undefined, { type: string; path: string }>();
  const links = open(`${folder}_rels/workbook.xml.rels`);
  links.each(() => {
    const target = links.attribute('Target') ?? '';
    const path = target.startsWith('/') ? target.slice(1) : folder + target;
    parts.set(links.attribute('Id'), { type: links.attribute('Type')?.split('/').at(-1) ?? '', path });
  });
  const listIn = <Item>(kind: string, read: (xml: Xml) => Item[]): Item[] => {
    const path = [...parts.values()].find(({ type }) => type === kind)?.path ?? `${folder}${kind}.xml`;
    return archive.sizes.get(path) ? read(open(path)) : [];
  };
  const common: Common = {
    strings: listIn('sharedStrings', readStrings),
    styles: listIn('styles', readStyles),
    from1904: false,
    asksToCalculate: false,
    literal,
  };
  const tabs: Tab[] = [];
  const book = open(`${folder}workbook.xml`);
  book.each((name) => {
    if (name === 'workbookPr')
      common.from1904 ||= literal ? book.attribute('date1904') === '1' : book.isSet('date1904');
    if (name === 'calcPr') common.asksToCalculate = book.isSet('fullCalcOnLoad');
    const part = name === 'sheet' ? parts.get(book.attribute('id')) : undefined;
    if (part?.type !== 'worksheet') return;
    tabs.push({
      name: withControls(book.attribute('name') ?? ''),
      hidden: /hidden/i.test(book.attribute('state') ?? ''),
      large: (archive.sizes.get(part.path) ?? 0) > LARGE_SHEET_BYTES,
      read: () => readSheet(open(part.path), common),
    });
  });
  return { file: 'xlsx', tabs };
}
