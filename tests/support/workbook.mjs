import { strToU8, zipSync } from 'fflate';
import writeXlsxFile from 'write-excel-file/node';

/** The bytes of an .xlsx file, from `{ sheet name: rows }`. */
export const workbook = (sheets) =>
  writeXlsxFile(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBuffer();

export const columnName = (index) =>
  (index < 26 ? '' : columnName(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

/** Rows of cells without addresses. A cell is a number, a text, or its own XML. */
export function rowsXml(rows) {
  const cell = (value) => {
    if (typeof value === 'number') return `<c><v>${value}</v></c>`;
    return value.startsWith('<c') ? value : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  return rows.map((row) => `<row>${row.map(cell).join('')}</row>`).join('');
}

/** A zip file, from `{ path: text or bytes }`. */
export const zipped = (parts, level = 1) =>
  zipSync(
    Object.fromEntries(
      Object.entries(parts).map(([path, part]) => [path, typeof part === 'string' ? strToU8(part) : part]),
    ),
    { level },
  );

function linksXml(targets) {
  const link = ([type, target]) => `<Relationship Id="${type}" Type="/${type}" Target="${target}"/>`;
  return `<Relationships>${Object.entries(targets).map(link).join('')}</Relationships>`;
}

/**
 * An .xlsx file of one sheet, from the XML of its rows. Each of `formats` makes a style, numbered from 0: a built-in
 * id, or a code that is defined under an id from `firstId` on.
 */
export function rawWorkbook(rows, { merges = [], formats = [], firstId = 200, settings = '', strings = [] } = {}) {
  const codes = formats.map((code, n) =>
    typeof code === 'number' ? '' : `<numFmt numFmtId="${firstId + n}" formatCode="${code}"/>`,
  );
  const styles = formats.map((code, n) => `<xf numFmtId="${typeof code === 'number' ? code : firstId + n}"/>`);
  const merged = merges.map((ref) => `<mergeCell ref="${ref}"/>`).join('');
  return zipped({
    '[Content_Types].xml': '<Types/>',
    '_rels/.rels': linksXml({ officeDocument: 'xl/workbook.xml' }),
    'xl/workbook.xml': `<workbook>${settings}<sheets><sheet name="Sheet" r:id="worksheet"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': linksXml({
      worksheet: 'a.xml',
      styles: 'styles.xml',
      sharedStrings: 'sharedStrings.xml',
    }),
    'xl/styles.xml': `<styleSheet><numFmts>${codes.join('')}</numFmts><cellXfs>${styles.join('')}</cellXfs></styleSheet>`,
    'xl/sharedStrings.xml': `<sst>${strings.map((text) => `<si><t>${text}</t></si>`).join('')}</sst>`,
    'xl/a.xml': `<worksheet><sheetData>${rows}</sheetData><mergeCells>${merged}</mergeCells></worksheet>`,
  });
}

/** An .ods file of one sheet, from rows of the XML of its cells. */
export function odsWorkbook(rows) {
  const table = rows.map((cells) => `<table:table-row>${cells.join('')}</table:table-row>`).join('');
  const body = `<office:spreadsheet><table:table table:name="Sheet">${table}</table:table></office:spreadsheet>`;
  return zipped({ 'content.xml': `<office:document-content>${body}</office:document-content>` });
}

/** The records of an .xls sheet with no compound file around them, from `[type, ...fields]`. A number is two bytes. */
export function bareXls(records) {
  const short = (number) => Buffer.from(Uint16Array.of(number).buffer);
  const all = [[0x809, 0, 0x10, 0, 0], ...records, [0x0a]].flatMap(([type, ...fields]) => {
    const data = Buffer.concat(fields.map((field) => (typeof field === 'number' ? short(field) : Buffer.from(field))));
    return [short(type), short(data.length), data];
  });
  return Buffer.concat(all);
}
