import type { Archive } from '../packed/archive.ts';
import { foreign } from '../refusals.ts';
import { builtInShows, codeShows, literallyShows, type Shows } from './serials.ts';
import { type Book, LARGE_SHEET_BYTES, type Tab } from './sheet.ts';
import { type Common, SheetReader, stringIn, withControls } from './xlsxSheet.ts';
import { rootIn, type Xml } from './xml.ts';

function readStrings(xml: Xml): string[] {
  const strings: string[] = [];
  for (const { depth } = xml; xml.next(depth); ) if (xml.is('si')) strings.push(stringIn(xml));
  return strings;
}

function readStyles(xml: Xml, literal: boolean | undefined): Shows[] {
  const codes = new Map<number, Shows>();
  const ids: number[] = [];
  const id = (): number => Number(xml.attribute('numFmtId'));
  const define = (code = ''): unknown => codes.set(id(), literal ? literallyShows(id(), code) : codeShows(code));
  // Conditional formats have a `numFmt` of their own, whose id means nothing.
  xml.each((name) => {
    if (name === 'numFmts') xml.each((inner) => inner === 'numFmt' && define(xml.attribute('formatCode')));
    if (name === 'cellXfs') xml.each((inner) => inner === 'xf' && ids.push(id()));
  });
  return ids.map((each) => codes.get(each) ?? builtInShows(each));
}

type Links = Map<string | undefined, { type: string; path: string }>;

const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);

/** The parts that a part links to, by the id of the link. The part '' is the whole package. */
async function linksOf(archive: Archive, part: string): Promise<Links> {
  const folder = folderOf(part);
  const xml = rootIn(await archive.bytes(`${folder}_rels/${part.slice(folder.length)}.rels`));
  const links: Links = new Map();
  xml.each(() => {
    const target = (xml.attribute('Target') ?? '').replaceAll('\\', '/');
    const path = target.startsWith('/') ? target : folder + target;
    links.set(xml.attribute('Id'), { type: xml.attribute('Type')?.split('/').at(-1) ?? '', path });
  });
  return links;
}

/** The path of the main part, if the archive is a file of Microsoft Office. */
export async function mainPartOf(archive: Archive): Promise<string | undefined> {
  const links = archive.sizeOf('_rels/.rels') ? [...(await linksOf(archive, '')).values()] : [];
  const linked = links.filter(({ type }) => type === 'officeDocument').map(({ path }) => path);
  return [...linked, 'xl/workbook.xml', 'workbook.xml', 'xl/workbook.bin'].find((path) => archive.sizeOf(path));
}

export async function openXlsx(archive: Archive, main: string, literal: boolean | undefined): Promise<Book> {
  if (/\.bin$/i.test(main)) throw foreign('xlsb');
  const open = async (path: string): Promise<Xml> => rootIn(await archive.bytes(path));
  const book = await open(main);
  if (!book.is('workbook')) throw foreign('document');
  const parts = await linksOf(archive, main);
  const listIn = async <Item>(kind: string, read: (xml: Xml) => Item[]): Promise<Item[]> => {
    const linked = [...parts.values()].filter(({ type }) => type === kind).map(({ path }) => path);
    const path = [...linked, `${folderOf(main)}${kind}.xml`].find((each) => archive.sizeOf(each));
    return path ? read(await open(path)) : [];
  };
  const common: Common = {
    strings: await listIn('sharedStrings', readStrings),
    styles: await listIn('styles', (xml) => readStyles(xml, literal)),
    from1904: false,
    asksToCalculate: false,
    literal,
  };
  const tabs: Tab[] = [];
  book.each((name) => {
    if (name === 'workbookPr')
      common.from1904 ||= literal ? book.attribute('date1904') === '1' : book.isSet('date1904');
    if (name === 'calcPr') common.asksToCalculate = book.isSet('fullCalcOnLoad');
    const part = name === 'sheet' ? parts.get(book.attribute('id')) : undefined;
    if (part?.type !== 'worksheet') return;
    tabs.push({
      name: withControls(book.attribute('name') ?? ''),
      hidden: /hidden/i.test(book.attribute('state') ?? ''),
      large: archive.sizeOf(part.path) > LARGE_SHEET_BYTES,
      read: async () => new SheetReader(await open(part.path), common).read(),
    });
  });
  return { file: 'xlsx', tabs };
}
