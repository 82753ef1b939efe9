// Run as a process of its own: reads spoilt and outlandish files, and prints what that came to and what it cost.
import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { strToU8, zipSync } from 'fflate';
import { printCost, spoil } from './damage.mjs';
import { seeded, times } from './random.mjs';
import { odsWorkbook, rawWorkbook } from './workbook.mjs';

const random = seeded(7);
const folder = new URL('../package/files/', import.meta.url);
const files = readdirSync(folder)
  .filter((name) => /^(study|old)/.test(name))
  .map((name) => readFileSync(new URL(name, folder)));

const MANY = 200_000;
const xml2003 = (rows) => `<Workbook><Worksheet ss:Name="a"><Table>${rows}</Table></Worksheet></Workbook>`;
const one = '<Data ss:Type="Number">1</Data>';

/** A zip file whose directory understates what it holds. */
function understated(bytes) {
  const zip = Buffer.from(zipSync({ 'a.csv': bytes }, { level: 1 }));
  zip.writeUInt32LE(1000, zip.lastIndexOf('PK\x01\x02') + 24);
  return zip;
}

const outlandish = [
  ...['<b>', '</b>', '<table>', '<tr>', '<td>', '<td>1', '<!--', '<a b="', '<a b c ', '&amp', ' ', '<tbody>', '<sup>1']
    .concat('<td rowspan=0>1', '<td colspan=1000 rowspan=9999>1', '<tr><td rowspan=99999>1', '<table><td>1</table>')
    .map((scrap) => `<table><tr><td>x${scrap.repeat(MANY)}`),
  `<table><tr>${'<td rowspan=0>x'.repeat(9000)}${'<tr><td>1'.repeat(MANY)}`,
  ...['<!--', '<?a>', '<!-- -->', '[', '[{', '{"', '<a ', 'a:\n', '\n<'].map((scrap) => scrap.repeat(MANY)),
  ...['<Row>', '<Row ss:Span="99999999999"/>', '<Row a="" ', '<![CDATA[', '<Row><Cell>'].map((scrap) =>
    xml2003(scrap.repeat(MANY)),
  ),
  xml2003(
    `<Row>${`<Cell ss:MergeAcross="9999999999" ss:MergeDown="9999999999">${one}</Cell>`.repeat(50)}</Row>`.repeat(50),
  ),
  xml2003(times(20_000, (i) => `<Row><Cell ss:Index="${i * 1e6 + 1}">${one}</Cell></Row>`).join('')),
  ...['<row>', '<row><c/>', '<c>', '<row a="', ' '].map((scrap) => rawWorkbook(scrap.repeat(5 * MANY))),
  odsWorkbook([['<table:table-cell><text:p>a<text:s text:c="99999999999"/>b</text:p></table:table-cell>']]),
  understated(new Uint8Array(30e6)),
  gzipSync(gzipSync(strToU8('x\n1\n'))),
  Buffer.concat(Array(20_000).fill(gzipSync('1\n'))),
];

await printCost([...times(1500, () => spoil(random.pick(files), random)), ...outlandish]);
