import { strFromU8, strToU8, unzipSync, Zip, ZipDeflate } from 'fflate';
import type { SheetCell } from './sheets.ts';

// write-excel-file holds a sheet as one string, which a million rows outgrow. So it writes the workbook with the first
// rows of each table, and the others are streamed in after them.

export interface Continuation {
  /** Sheets and rows count from 1. */
  sheet: number;
  /** The sheet's last row, which the batches replace. It has a cell in each style, to tell the library's number for it. */
  row: number;
  batches: Blob[];
}

const LONGEST_STRING = 32_767;

/** Excel would read `_x0041_` as "A". */
export const cellString = (text: string): string =>
  (text.length > LONGEST_STRING ? `${text.slice(0, LONGEST_STRING - 1)}…` : text).replace(
    /_(?=x[\da-f]{4}_)/gi,
    '_x005F_',
  );

function cellXml(cell: SheetCell, styles: string[]): string {
  if (!cell) return '<c/>';
  const [value, style] = cell;
  if (typeof value === 'number') return `<c s="${styles[style]}"><v>${value}</v></c>`;
  const text = cellString(value).replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  return `<c s="${styles[style]}" t="inlineStr"><is><t>${text}</t></is></c>`;
}

async function* continued(xml: string, { row, batches }: Continuation): AsyncIterable<string> {
  const [start, end] = [xml.lastIndexOf('<row '), xml.lastIndexOf('</sheetData>')];
  const styles = [...xml.slice(start, end).matchAll(/ s="(\d+)"/g)].map(([, number]) => number);
  yield xml.slice(0, start);
  let next = row;
  for (const batch of batches) {
    const rows: SheetCell[][] = JSON.parse(await batch.text());
    yield rows
      .map((cells) => `<row r="${next++}">${cells.map((cell) => cellXml(cell, styles)).join('')}</row>`)
      .join('');
  }
  yield xml.slice(end);
}

export async function withMoreRows(workbook: Blob, continuations: Continuation[]): Promise<Blob> {
  const chunks: Blob[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(new Blob([chunk as Uint8Array<ArrayBuffer>]));
  });
  for (const [path, bytes] of Object.entries(unzipSync(new Uint8Array(await workbook.arrayBuffer())))) {
    const entry = new ZipDeflate(path, { level: 1 });
    zip.add(entry);
    const more = continuations.find(({ sheet }) => path === `xl/worksheets/sheet${sheet}.xml`);
    if (more) for await (const xml of continued(strFromU8(bytes), more)) entry.push(strToU8(xml));
    entry.push(more ? new Uint8Array() : bytes, true);
  }
  zip.end();
  return new Blob(chunks, { type: workbook.type });
}
