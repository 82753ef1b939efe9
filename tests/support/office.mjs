import { strFromU8, unzipSync } from 'fflate';

const entities = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const decoded = (xml) =>
  xml.replace(/&(#?)(\w+);/g, (_, hash, name) => (hash ? String.fromCharCode(name) : entities[name]));
const elements = (xml, tag) =>
  xml.match(new RegExp(`<${tag}(?: [^>]*)?(?:(?<=/)>|(?<!/)>.*?</${tag}>)|<${tag}/>`, 'gs')) ?? [];
const attribute = (xml, name) => new RegExp(`[ :]${name}="([^"]*)"`).exec(xml)?.[1];
const textOf = (xml, tag) =>
  elements(xml.replaceAll('<w:br/>', '<w:t>\n</w:t>'), tag)
    .map((element) => decoded(element.replace(/<[^>]+>/g, '')))
    .join('');

function partsOf(bytes) {
  const files = unzipSync(new Uint8Array(bytes));
  const xml = Object.entries(files).flatMap(([path, file]) =>
    /\.(xml|rels)$/.test(path) ? [[path, strFromU8(file)]] : [],
  );
  return { files, xml: Object.fromEntries(xml) };
}

/** The paragraphs, tables and pictures of a .docx file. Widths are in points. */
export function readDocx(bytes) {
  const { files, xml } = partsOf(bytes);
  const body = xml['word/document.xml'];
  const paragraphs = elements(body, 'w:p').map((each) => ({
    style: attribute(elements(each, 'w:pStyle')[0] ?? '', 'val'),
    text: textOf(each, 'w:t'),
  }));
  return {
    xml,
    text: paragraphs.map(({ text }) => text).join('\n'),
    styled: (name) => paragraphs.filter(({ style }) => style === name).map(({ text }) => text),
    equations: elements(body, 'm:oMath').length,
    tables: elements(body, 'w:tbl').map((table) => ({
      width: elements(table, 'w:gridCol').reduce((total, column) => total + attribute(column, 'w') / 20, 0),
      headerRows: elements(table, 'w:tblHeader').length,
      rows: elements(table, 'w:tr').map((row) => elements(row, 'w:tc').map((cell) => textOf(cell, 'w:t'))),
    })),
    alts: elements(body, 'wp:docPr').map((each) => decoded(attribute(each, 'descr'))),
    pictures: Object.keys(files).flatMap((path) => (path.endsWith('.png') ? [Buffer.from(files[path])] : [])),
  };
}

/** The sheets of an .xlsx file, each with its rows of values, and the number `formats` of the same cells. */
export function readXlsx(bytes) {
  const { xml } = partsOf(bytes);
  const unescaped = (text) => text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(`0x${code}`));
  const strings = elements(xml['xl/sharedStrings.xml'], 'si').map((each) => textOf(each, 't'));
  const codes = elements(xml['xl/styles.xml'], 'numFmt');
  const formats = elements(elements(xml['xl/styles.xml'], 'cellXfs')[0], 'xf').map((style) =>
    attribute(codes.find((code) => attribute(code, 'numFmtId') === attribute(style, 'numFmtId')) ?? '', 'formatCode'),
  );
  function contentOf(cell) {
    const [type, value] = [attribute(cell, 't'), textOf(cell, 'v')];
    if (type) return unescaped(type === 's' ? strings[value] : textOf(cell, 't'));
    return value ? Number(value) : null;
  }
  const sheets = elements(xml['xl/workbook.xml'], 'sheet').map((sheet, i) => {
    const rows = [];
    for (const row of elements(xml[`xl/worksheets/sheet${i + 1}.xml`], 'row')) {
      const cells = [];
      for (const cell of elements(row, 'c')) {
        const letters = /^[A-Z]+/.exec(attribute(cell, 'r') ?? '')?.[0];
        cells[letters ? [...letters].reduce((k, letter) => 26 * k + letter.charCodeAt(0) - 64, 0) - 1 : cells.length] =
          cell;
      }
      rows[attribute(row, 'r') - 1] = Array.from(cells, (cell) => cell ?? '');
    }
    return {
      name: decoded(attribute(sheet, 'name')),
      rows: rows.map((cells) => cells.map(contentOf)),
      formats: rows.map((cells) => cells.map((cell) => formats[attribute(cell, 's')])),
    };
  });
  return { xml, sheets };
}
