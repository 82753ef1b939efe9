import { checkSize } from '../limits.ts';
import type { Archive } from '../packed/archive.ts';
import { damaged, foreign } from '../refusals.ts';
import type { Cell } from '../types.ts';
import { dateText, timeText } from '../values/dates.ts';
import { type Book, LARGE_SHEET_BYTES, Sheet, type Tab, truthText } from './sheet.ts';
import { rootIn, type Xml } from './xml.ts';

function countIn(xml: Xml, attribute: string): number {
  const count = xml.count(attribute, 1);
  if (count < 1) throw damaged('workbook');
  return count;
}

/** Gives the text for an element within a paragraph. A few bytes can stand for any number of spaces, so they count. */
function spacing(xml: Xml): (name: string) => string {
  let spaces = 0;
  return (name) => {
    if (name !== 's') return name === 'tab' ? '\t' : name === 'line-break' ? '\n' : '';
    spaces += xml.count('c', 1);
    checkSize('unpackedBytes', spaces);
    return ' '.repeat(xml.count('c', 1));
  };
}

type Spacing = ReturnType<typeof spacing>;

/** The cell's paragraphs, without those of a comment or a drawing on it. Nothing if it has none. */
function textIn(xml: Xml, standsFor: Spacing): string | undefined {
  const paragraphs: string[] = [];
  xml.each((name) => {
    if (name === 'p' || name === 'h') paragraphs.push(xml.text(standsFor));
    else if (name !== 'list' && name !== 'list-item') xml.skip();
  });
  return paragraphs.length > 0 ? paragraphs.join('\n') : undefined;
}

function timeOf(duration: string): string {
  const amount = (unit: string): number => Number(new RegExp(`([\\d.]{1,30})${unit}`).exec(duration)?.[1] ?? 0);
  const seconds = ((amount('D') * 24 + amount('H')) * 60 + amount('M')) * 60 + amount('S');
  return timeText(seconds * (duration.startsWith('-') ? -1000 : 1000));
}

function readCell(xml: Xml, standsFor: Spacing, sheet: Sheet): Cell {
  const [number, date, time, truth, string, formula, type] = [
    'value',
    'date-value',
    'time-value',
    'boolean-value',
    'string-value',
    'formula',
    'calcext:value-type',
  ].map((name) => xml.attribute(name));
  const isTyped = xml.attribute('value-type') !== undefined;
  const shown = textIn(xml, standsFor);
  if (type === 'error') return sheet.error();
  if (formula && !isTyped && shown === undefined) {
    sheet.uncalculated++;
    return '#N/A';
  }
  if (date) return dateText(Date.parse(/T[\d:.]+$/.test(date) ? `${date}Z` : date));
  if (time) return timeOf(time);
  if (truth) return truthText(truth === 'true');
  if (number && Number.isFinite(Number(number)) && !(formula && /^#./.test(shown ?? ''))) return Number(number);
  return string || shown || number || null;
}

/** Rows and cells come in runs, and an empty run can reach the edge of the sheet. */
function readSheet(xml: Xml): Sheet {
  const sheet = new Sheet();
  const standsFor = spacing(xml);
  let number = 1;
  xml.each((name) => {
    if (name === 'shapes') xml.skip();
    if (name !== 'table-row') return;
    const repeats = countIn(xml, 'number-rows-repeated');
    const hidden = (xml.attribute('visibility') ?? 'visible') !== 'visible';
    let [left, filled] = [0, 0];
    xml.each((inner) => {
      const [copies, wide, tall] = ['columns-repeated', 'columns-spanned', 'rows-spanned'].map((what) =>
        countIn(xml, `number-${what}`),
      );
      if (wide * tall > 1) sheet.merges.push({ top: number, bottom: number + tall - 1, left, right: left + wide - 1 });
      if (inner !== 'table-cell') xml.skip();
      const cell = inner === 'table-cell' ? readCell(xml, standsFor, sheet) : null;
      if (cell !== null) filled += copies;
      checkSize('columns', filled);
      for (let copy = 0; cell !== null && copy < copies; copy++) sheet.put(left + copy, cell);
      left += copies;
    });
    sheet.endRow(number, hidden, repeats);
    number += repeats;
  });
  return sheet;
}

/** From the content of an .ods file, or from a whole flat one (.fods). */
export function openOdsContent(content: Uint8Array): Book {
  const xml = rootIn(content);
  const hiddenStyles = new Set<string | undefined>();
  const tabs: Tab[] = [];
  const addTab = (): void => {
    const [name, style] = [xml.attribute('name') ?? `Sheet ${tabs.length + 1}`, xml.attribute('style-name')];
    const [open, start] = [xml.bookmark(), xml.place];
    xml.skip();
    const large = xml.place - start > LARGE_SHEET_BYTES;
    tabs.push({ name, hidden: style !== undefined && hiddenStyles.has(style), large, read: () => readSheet(open()) });
  };
  let isSpreadsheet = false;
  xml.each((name) => {
    if (name === 'style' && xml.attribute('family') === 'table') {
      const style = xml.attribute('name');
      xml.each(() => xml.attribute('display') === 'false' && hiddenStyles.add(style));
    }
    if (name !== 'spreadsheet') return;
    isSpreadsheet = true;
    xml.each((inner) => (inner === 'table' ? addTab() : xml.skip()));
  });
  if (!isSpreadsheet) throw foreign('document');
  return { file: 'ods', tabs };
}

export const isOpenDocument = (archive: Archive): boolean =>
  archive.sizeOf('content.xml') > 0 || archive.sizeOf('encrypted-package') > 0;

export async function openOds(archive: Archive): Promise<Book> {
  const manifest = 'META-INF/manifest.xml';
  if (archive.sizeOf(manifest) && new TextDecoder().decode(await archive.bytes(manifest)).includes('encryption-data'))
    throw foreign('lockedWorkbook');
  return openOdsContent(await archive.bytes('content.xml'));
}
