import type { Cell } from '../types.ts';
import { DAY, dateText, timeText } from '../values/dates.ts';
import { type Calendar, codeShows, EPOCH_SERIAL, FALSE_LEAP_DAY, type Shows, storedNumber } from './serials.ts';
import { type Book, LARGE_SHEET_BYTES, Sheet, type Tab, truthText } from './sheet.ts';
import { rootIn, type Xml } from './xml.ts';

// Excel's XML Spreadsheet 2003, which is one document with every sheet in it.

const EXCEL_COLUMNS = 16_384;

interface Common extends Calendar {
  /** By the id of the style. */
  styles: Map<string | undefined, Shows>;
}

/** A format is a code, or a name such as `Short Date` or `Fixed`. */
const showsOf = (format: string): Shows =>
  /^\w+ Date$/.test(format) ? 'date' : /^\w+ Time$/.test(format) ? 'time' : codeShows(format);

function readStyle(xml: Xml, { styles }: Common): void {
  const id = xml.attribute('ID');
  let shows = styles.get(xml.attribute('Parent'));
  xml.each((name) => {
    if (name === 'NumberFormat') shows = showsOf(xml.attribute('Format') ?? '');
  });
  if (id) styles.set(id, shows ?? 'number');
}

/** A time of day or a duration is written as the moment that long after the calendar's start. */
function momentOf(text: string, shows: Shows, { from1904 }: Calendar): string {
  const moment = Date.parse(/T[\d:.]+$/.test(text) ? `${text}Z` : text);
  if (!/^\d{4}-/.test(text) || Number.isNaN(moment)) return text;
  let start = from1904 ? Date.UTC(1904, 0) : Date.UTC(1899, 11, 31);
  if (!from1904 && moment / DAY + EPOCH_SERIAL > FALSE_LEAP_DAY) start -= DAY;
  const days = (moment - start) / DAY;
  const isTime = shows === 'duration' || (days >= 0 && days < (shows === 'time' ? 366 : from1904 ? 0 : 1));
  return isTime ? timeText(moment - start) : dateText(moment);
}

function readCell(xml: Xml, shows: Shows, common: Common, sheet: Sheet): Cell {
  const isFormula = xml.attribute('Formula') !== undefined;
  let [type, text]: (string | undefined)[] = [];
  // A comment has `Data` of its own.
  for (const { depth } = xml; xml.next(depth); ) {
    if (xml.is('Data')) [type, text] = [xml.attribute('Type'), xml.text()];
    else xml.skip();
  }
  if (type === 'Error') return sheet.error();
  if (isFormula && !text && type !== 'String') {
    sheet.uncalculated++;
    return '#N/A';
  }
  if (!text) return null;
  if (type === 'Number') return storedNumber(text, shows, common, sheet);
  if (type === 'Boolean') return truthText(/^\s*(1|true)\s*$/i.test(text));
  return type === 'DateTime' ? momentOf(text.trim(), shows, common) : text;
}

/** A row or a cell follows the last one, unless its `Index` puts it further on. */
function readSheet(xml: Xml, common: Common): Sheet {
  const sheet = new Sheet();
  const ownShows = (): Shows | undefined => common.styles.get(xml.attribute('StyleID'));
  // A cell without a style has that of its row, or else that of its column.
  const ofColumns: (Shows | undefined)[] = [];
  const readColumn = (): void => {
    const first = Math.max(ofColumns.length, xml.count('Index', 0) - 1);
    ofColumns.length = Math.min(first + 1 + xml.count('Span', 0), EXCEL_COLUMNS);
    ofColumns.fill(ownShows(), first);
  };
  let number = 0;
  const readRow = (): void => {
    number = xml.count('Index', number + 1);
    const [hidden, copies, ofRow] = [xml.isSet('Hidden'), xml.count('Span', 0), ownShows()];
    let right = -1;
    for (const { depth } = xml; xml.next(depth); ) {
      if (!xml.is('Cell')) continue;
      const left = Math.max(right + 1, xml.count('Index', 0) - 1);
      const bottom = number + xml.count('MergeDown', 0);
      right = left + xml.count('MergeAcross', 0);
      if (right > left || bottom > number) sheet.merges.push({ top: number, bottom, left, right });
      sheet.put(left, readCell(xml, ownShows() ?? ofRow ?? ofColumns[left] ?? 'number', common, sheet));
    }
    sheet.endRow(number, hidden);
    number += copies;
  };
  const readTable = (): void => xml.each((name) => (name === 'Row' ? readRow() : name === 'Column' && readColumn()));
  xml.each((name) => (name === 'Table' ? readTable() : xml.skip()));
  return sheet;
}

function tabOf(xml: Xml, index: number, common: Common): Tab {
  const [name, open, start] = [xml.attribute('Name') ?? `Sheet ${index + 1}`, xml.bookmark(), xml.place];
  let hidden = false;
  xml.each((inner) => {
    if (inner === 'Table') xml.skip();
    if (inner === 'Visible') hidden = xml.text().includes('Hidden');
  });
  return { name, hidden, large: xml.place - start > LARGE_SHEET_BYTES, read: () => readSheet(open(), common) };
}

export function openXml2003(bytes: Uint8Array): Book {
  const xml = rootIn(bytes);
  const common: Common = { styles: new Map(), from1904: false };
  const tabs: Tab[] = [];
  xml.each((name) => {
    if (name === 'Date1904') common.from1904 = true;
    if (name === 'Style') readStyle(xml, common);
    if (name === 'Worksheet') tabs.push(tabOf(xml, tabs.length, common));
  });
  return { file: 'xml', tabs };
}
