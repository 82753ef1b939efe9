import { checkSize } from '../limits.ts';
import { damaged, unsupported } from '../text/decode.ts';
import type { Cell } from '../types.ts';
import { dateText, timeText } from '../values/dates.ts';
import type { Archive } from './archive.ts';
import { type Book, LARGE_SHEET_BYTES, Sheet } from './sheet.ts';
import { Xml } from './xml.ts';

function countIn(xml: Xml, attribute: string): number {
  const count = Number(xml.attribute(attribute) ?? 1);
  if (!Number.isSafeInteger(count) || count < 1) throw damaged('workbook');
  return count;
}

/** The cell's paragraphs, without those of a comment or a drawing on it. */
function textIn(xml: Xml): string {
  const paragraphs: string[] = [];
  const spacing: Record<string, string> = { s: ' ', tab: '\t', 'line-break': '\n' };
  xml.each((name) => {
    if (name !== 'p') return xml.skip();
    paragraphs.push(xml.text((inner) => (Object.hasOwn(spacing, inner) ? spacing[inner] : '')));
  });
  return paragraphs.join('\n');
}

function timeOf(duration: string): string {
  const amount = (unit: string): number => Number(new RegExp(`([\\d.]{1,30})${unit}`).exec(duration)?.[1] ?? 0);
  const seconds = ((amount('D') * 24 + amount('H')) * 60 + amount('M')) * 60 + amount('S');
  return timeText(seconds * (duration.startsWith('-') ? -1000 : 1000));
}

function readCell(xml: Xml, sheet: Sheet): Cell {
  const [number, date, time, truth, formula, type] = [
    'value',
    'date-value',
    'time-value',
    'boolean-value',
    'formula',
    'calcext:value-type',
  ].map((name) => xml.attribute(name));
  const isTyped = xml.attribute('value-type') !== undefined;
  const text = textIn(xml);
  if (type === 'error') sheet.errors++;
  else if (formula && !isTyped && xml.name !== 'p' && !text) sheet.uncalculated++;
  else if (date) return dateText(Date.parse(/T[\d:.]+$/.test(date) ? `${date}Z` : date));
  else if (time) return timeOf(time);
  else if (truth) return truth === 'true' ? 'TRUE' : 'FALSE';
  else
    return number && Number.isFinite(Number(number)) && !(formula && /^#./.test(text)) ? Number(number) : text || null;
  return '#N/A';
}

/** Rows and cells come in runs, and an empty run can reach the edge of the sheet. */
function readSheet(xml: Xml): Sheet {
  const sheet = new Sheet();
  let number = 1;
  xml.each((name) => {
    if (name === 'shapes') xml.skip();
    if (name !== 'table-row') return;
    const repeats = countIn(xml, 'number-rows-repeated');
    const hidden = (xml.attribute('visibility') ?? 'visible') !== 'visible';
    const [columns, cells]: [number[], Cell[]] = [[], []];
    let left = 0;
    xml.each((inner) => {
      const [copies, wide, tall] = ['columns-repeated', 'columns-spanned', 'rows-spanned'].map((what) =>
        countIn(xml, `number-${what}`),
      );
      if (wide * tall > 1) sheet.merges.push({ top: number, bottom: number + tall - 1, left, right: left + wide - 1 });
      if (inner !== 'table-cell') xml.skip();
      const cell = inner === 'table-cell' ? readCell(xml, sheet) : null;
      if (cell !== null) checkSize('columns', cells.length + copies);
      for (let copy = 0; cell !== null && copy < copies; copy++) {
        columns.push(left + copy);
        cells.push(cell);
      }
      left += copies;
    });
    if (cells.length > 0) checkSize('rows', repeats);
    checkSize('cells', repeats * cells.length);
    for (let copy = 0; cells.length > 0 && copy < repeats; copy++) {
      sheet.add({ number: number + copy, columns, cells });
      if (hidden) sheet.hiddenRows.add(number + copy);
    }
    number += repeats;
  });
  return sheet;
}

export function openOds(archive: Archive): Book {
  const manifest = 'META-INF/manifest.xml';
  if (archive.sizes.has(manifest) && archive.text(manifest).includes('encryption-data'))
    throw unsupported('a workbook with a password');
  const content = archive.text('content.xml');
  if (!/<(?:\w+:)?spreadsheet[\s>]/.test(content)) throw unsupported('a document, not a workbook');
  const hiddenStyles = new Set<string | undefined>();
  for (const { index } of content.matchAll(/<(?:\w+:)?style\s[^<>]*family="table"/g)) {
    const style = new Xml(content, index).enter();
    const name = style.attribute('name');
    if (style.enter().attribute('display') === 'false') hiddenStyles.add(name);
  }
  const starts = Array.from(content.matchAll(/<(?:\w+:)?table\s/g), ({ index }) => index);
  const tabs = starts.map((start, n) => {
    const open = (): Xml => new Xml(content, start).enter();
    return {
      name: open().attribute('name') ?? `Sheet ${n + 1}`,
      hidden: hiddenStyles.has(open().attribute('style-name')),
      large: (starts[n + 1] ?? content.length) - start > LARGE_SHEET_BYTES,
      read: () => readSheet(open()),
    };
  });
  return { file: 'ods', tabs };
}
