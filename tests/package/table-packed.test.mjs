import { gzipSync } from 'node:zlib';
import { readTable, tableLimits } from 'npi-calculator/table';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { spoil } from '../support/damage.mjs';
import { seeded, times } from '../support/random.mjs';
import { file, notices, read, refusal } from '../support/table.mjs';
import { zipped } from '../support/workbook.mjs';

const csv = `group,x\n${times(20_000, (i) => `${'ab'[i % 2]},${Math.sin(i)}\n`).join('')}`;

/** The same zip file of one entry, with its sizes and places in the 64-bit fields. */
function widened(narrow) {
  const zip = Buffer.from(narrow);
  const start = zip.lastIndexOf('PK\x01\x02');
  const entry = Buffer.from(zip.subarray(start, -22));
  const wide = (...numbers) => Buffer.from(BigUint64Array.from(numbers, BigInt).buffer);
  const extra = Buffer.concat([Buffer.of(1, 0, 24, 0), wide(...[24, 20, 42].map((at) => entry.readUInt32LE(at)))]);
  for (const at of [24, 20, 42]) entry.fill(0xff, at, at + 4);
  entry.writeUInt16LE(extra.length, 30);
  const size = entry.length + extra.length;
  return Buffer.concat([
    ...[zip.subarray(0, start), entry, extra],
    ...[Buffer.from('PK\x06\x06'), wide(44), Buffer.alloc(12), wide(1, 1, size, start)],
    ...[Buffer.from('PK\x06\x07\0\0\0\0'), wide(start + size), Buffer.of(1, 0, 0, 0)],
    ...[Buffer.from('PK\x05\x06'), Buffer.alloc(16, 0xff), Buffer.alloc(2)],
  ]);
}

afterEach(() => vi.restoreAllMocks());

describe.each(['Node', 'a browser'])('as unpacked in %s', (place) => {
  const there = (name, check) =>
    test(name, () => {
      if (place !== 'Node') vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
      return check();
    });

  there('one table in a .gz or .zip is that table', async () => {
    for (const bytes of [Buffer.from(csv), ...['study.xlsx', 'study.sav', 'study-5.xpt', 'study-html.xls'].map(file)]) {
      const { format, ...table } = await readTable(bytes);
      const inZip = [0, 6].map((level) => zipped({ 'data/export': bytes }, level));
      const packs = [['gz', gzipSync(bytes)], ...[...inZip, widened(inZip[1])].map((zip) => ['zip', zip])];
      for (const [packed, pack] of packs)
        expect(await readTable(pack)).toEqual({ ...table, format: { ...format, packed } });
    }
  });

  there('a .gz file may have several members', async () => {
    const members = [csv.slice(0, 1001), csv.slice(1001, 300_000), '', csv.slice(300_000), ''].map((part) =>
      gzipSync(part),
    );
    expect(await read(Buffer.concat(members))).toEqual(await read(csv));
  });

  there('no change within a block of a .zsav file goes unseen', async () => {
    const sound = file('study.zsav');
    const table = await read(sound);
    const start = sound.indexOf(Buffer.from(Int32Array.of(999, 0).buffer)) + 8 + 24;
    for (let at = start; at < sound.length - 48; at++) {
      const outcome = await read(sound.with(at, sound[at] ^ 4)).catch((error) => error);
      if (outcome.name !== 'NpiError') expect(outcome).toEqual(table);
    }
  });

  there('damage never changes a value', async () => {
    const random = seeded(3);
    const text = csv.slice(0, 2000);
    for (const pack of [gzipSync(text), zipped({ 'a.csv': text }), zipped({ 'a.csv': text }, 0), file('study.xlsx')]) {
      const sound = await read(pack, { sheet: 'Data' });
      for (let trial = 0; trial < 150; trial++) {
        // Without its first bytes, it is no longer a packed file.
        const bytes = Buffer.concat([pack.subarray(0, 4), spoil(pack.subarray(4), random)]);
        const outcome = await read(bytes, { sheet: 'Data' }).catch((error) => error);
        if (outcome.name !== 'NpiError') expect(outcome).toEqual(sound);
      }
    }
  });
});

test('a table is found beside a read-me and what a system adds, and can be marked', async () => {
  const zip = zipped({
    'README.txt': 'About',
    'a/Data.csv': csv,
    '__MACOSX/a/._Data.csv': 'x',
    'a/.DS_Store': 'x',
    'plot.png': 'x',
  });
  expect(await notices(zip)).toBe('The file “a/Data.csv” was read. The zip file also has “README.txt” and “plot.png”.');
  expect(await read(zip, { range: 'A1:A3' })).toEqual({ group: ['a', 'b'] });
});

test('what is past the limit once unpacked is refused', async () => {
  const member = gzipSync(Buffer.alloc(tableLimits.unpackedBytes / 40, '1\n'));
  const zip = Buffer.from(zipped({ 'a.csv': csv }));
  zip.writeUInt32LE(tableLimits.unpackedBytes + 1, zip.lastIndexOf('PK\x01\x02') + 24);
  for (const bytes of [Buffer.concat(times(41, () => member)), zip])
    expect(await refusal(bytes)).toMatchObject({ code: 'limit', message: expect.stringContaining('unpacked') });
});

describe('a file that is not read is refused by its name', () => {
  const raw = (...parts) => Buffer.from(parts.join(''), 'latin1');
  const withParts = (...paths) => zipped(Object.fromEntries(paths.map((path) => [path, 'x,y\n1,2\n'])));
  const patched = (at, byte) => {
    const zip = Buffer.from(withParts('a.csv'));
    zip[zip.lastIndexOf('PK\x01\x02') + at] = byte;
    return zip;
  };
  const office = (main, content) =>
    zipped({ '_rels/.rels': `<a><b Type="a/officeDocument" Target="${main}"/></a>`, [main]: content });
  const portable = `${'ASCII SPSS PORT FILE'.padEnd(40).repeat(5)}${'0'.repeat(256)}SPSSPORTA8/2020`.replace(
    /.{80}/g,
    '$&\r\n',
  );

  test.each([
    ['.sas7bdat', 'PROC EXPORT', raw('\0'.repeat(12), '\xc2\xea\x81\x60\xb3\x14')],
    ['CPORT', 'PROC CIMPORT', raw('**COMPRESSED** **COMPRESSED**')],
    ['.rds', 'readRDS', gzipSync(raw('X\n\0\0\0\x03\0\x04'))],
    ['.rds', 'readRDS', raw('A\n3\n262658\n197888\n5\nUTF-8\n')],
    ['.RData', 'load()', gzipSync(raw('RDX3\nX\n\0\0\0\x03'))],
    ['.RData', 'Unpack', raw('\xfd7zXZ\0\0')],
    ['Prism', 'Export', raw('\xef\xbb\xbf<?xml version="1.0"?>\n<GraphPadPrismFile a="5"></GraphPadPrismFile>')],
    ['Prism', 'Export', withParts('document.json', 'data/tables/1/data.csv')],
    ['jamovi', 'Export', withParts('META-INF/MANIFEST.MF', 'metadata.json', 'xdata.json', 'data.bin')],
    ['JASP', 'Export', withParts('META-INF/MANIFEST.MF', 'analyses.json', 'xdata.json', 'data.bin')],
    ['JASP', 'Export', withParts('manifest.json', 'internal.sqlite')],
    ['.xlsb', '.xlsx', office('xl/workbook.bin', 'x')],
    ['document', '.csv', office('word/document.xml', '<w:document/>')],
    ['Numbers', 'Export To', withParts('Index/Document.iwa', 'preview.jpg')],
    ['Numbers', 'Export To', withParts('Study.numbers/Index.zip')],
    ['Parquet', 'read_parquet', raw('PAR1\x15\x04')],
    ['ARFF', 'Weka', gzipSync('\ufeff\n@relation r\n')],
    ...[0, 2, 4].map((version) => ['Excel 4', '.xlsx', Buffer.of(9, version, 6, 0, 0, 0, 0x10, 0, 0, 0)]),
    ['before Stata 6', 'export delimited', raw('i\x02\x01\0\x01\0')],
    ['SPSS portable', '.sav', raw(portable)],
    ['SPSS portable', '.sav', raw('\xef\xbb\xbf\r\n', portable)],
    ['web archive', '.xlsx', raw('MIME-Version: 1.0\r\nX-Document-Type: Workbook\r\n')],
    ['sheets are in other files', '.xlsx', raw('<html><frameset><frame src="a.htm"></frameset></html>')],
    ['2 tables: “a.csv” and “b.xlsx”', 'Unpack', withParts('a.csv', 'b.xlsx', 'c.pdf')],
    ['no file that is named as a table', 'Unpack', withParts('a.png', 'c.pdf')],
    ['tar', 'Unpack', gzipSync(raw('a.csv'.padEnd(257, '\0'), 'ustar\0'))],
    ['within an archive', 'Unpack', gzipSync(withParts('a.csv'))],
    ['password', 'Unpack', patched(8, 1)],
    ['method of compression', 'Unpack', patched(10, 12)],
    ['.sas7bdat', 'PROC EXPORT', zipped({ 'a.sas7bdat': raw('\0'.repeat(12), '\xc2\xea\x81\x60') })],
  ])('%s, with the advice %j', async (name, advice, bytes) => {
    const { code, message } = await refusal(bytes);
    expect([code, message]).toEqual(['unsupported', expect.stringContaining(name)]);
    expect(message).toContain(advice);
  });

  test.each([
    ['JSON', '[{"x": 1}, {"x": 2}]'],
    ['JSON', '{\n  "x": [1, 2]\n}'],
    ['JSON', '{"x":1}\n{"x":2}\n'],
    ['JSON', '[\n1.5,\n2\n]'],
    ['JSON', JSON.stringify(times(30_000, (i) => [i, 'a']))],
    ['XML', '<?XML version="1.0"?><rows><row x="1"/></rows>'],
    ['XML', '<Rows>\n<row x="1"/>\n</Rows>'],
    ['XML', `<rows>\n${'<row><x>1</x></row>\n'.repeat(20_000)}</rows>`],
    ['web page', '<!DocType HTML>\n<p>Sign in'],
  ])('%s, whatever comes first (%#)', async (name, text) => {
    for (const first of ['', '\ufeff', '\r\n\r\n', '\ufeff \n'])
      for (const input of [first + text, Buffer.from(first + text), Buffer.from(first + text, 'utf16le')])
        expect((await refusal(input)).message).toContain(name);
  });

  test.each(['PAR1,PAR2\n1,2', 'ID;PSA\n1;2', 'ID;PSA\nA;B', 'A\n2\n3', 'X\n2\n3', 'GIF8,x\n1,2', 'PK,x\n1,2'])(
    'but %j is a table',
    async (text) => expect(await read(Buffer.from(text))).toEqual(await read(text)),
  );
});
