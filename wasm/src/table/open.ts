import { isLabelled, readLabelled } from './labelled/index.ts';
import { checkSize } from './limits.ts';
import type { ReadLog } from './notices.ts';
import { Archive, isZip } from './packed/archive.ts';
import { gunzip, isGzip } from './packed/gzip.ts';
import { onlyTableIn } from './packed/onlyTable.ts';
import { foreign } from './refusals.ts';
import { refuseByParts, refuseByStart } from './signatures.ts';
import type { Framed, Grid } from './storage/rows.ts';
import { refuseArff } from './text/arff.ts';
import { decode, mayBeUtf8 } from './text/decode.ts';
import { syntaxOf } from './text/markup.ts';
import { split } from './text/split.ts';
import { asText, type Text, toText } from './text/utf8.ts';
import type { Format } from './types.ts';
import { openHtml } from './workbook/html.ts';
import { readWorkbook } from './workbook/index.ts';
import { isOpenDocument, openOds, openOdsContent } from './workbook/ods.ts';
import { isXls, openXls } from './workbook/xls.ts';
import { mainPartOf, openXlsx } from './workbook/xlsx.ts';
import { openXml2003 } from './workbook/xml2003.ts';

// Tells the type of the input from its content, and hands it to the reader for that type.

/** Cells among which the table has yet to be found, or the variables of a statistics program. */
export type Content = Grid | Framed;

const withFormat = (content: Content, more: Format): Content => ({
  ...content,
  format: { ...content.format, ...more },
});

async function openText(text: Text, log: ReadLog): Promise<Grid> {
  const syntax = syntaxOf(text.bytes);
  if (syntax === 'plain') return split(text, log);
  if (syntax === 'html') return readWorkbook(openHtml(text.bytes, log), log);
  if (syntax === 'xml2003') return readWorkbook(openXml2003(text.bytes), log);
  if (syntax === 'flatOds') return readWorkbook(openOdsContent(text.bytes), log);
  throw foreign(syntax);
}

async function openEncoded(bytes: Uint8Array, log: ReadLog): Promise<Content> {
  const ready = mayBeUtf8(bytes, log.options) ? asText(bytes) : undefined;
  const { text: decoded = '', encoding = 'utf-8' } = ready ? {} : decode(bytes, log);
  const text = ready ?? toText(decoded, log);
  refuseArff(text.bytes, log);
  return withFormat(await openText(text, log), { encoding });
}

async function openBytes(bytes: Uint8Array, log: ReadLog, wasPacked = false): Promise<Content> {
  // One layer is taken off, since an archive can hold itself.
  const unpack = async (packed: Format['packed'], inner: () => Uint8Array | Promise<Uint8Array>): Promise<Content> => {
    if (wasPacked) throw foreign('nestedArchive');
    return withFormat(await openBytes(await inner(), log, true), { packed });
  };
  if (isGzip(bytes)) return unpack('gz', () => gunzip(bytes));
  if (isZip(bytes)) {
    const archive = new Archive(bytes);
    const main = await mainPartOf(archive);
    if (main) return readWorkbook(await openXlsx(archive, main, log.options.literal), log);
    if (isOpenDocument(archive)) return readWorkbook(await openOds(archive), log);
    refuseByParts([...archive.entries.keys()]);
    return unpack('zip', () => onlyTableIn(archive, log));
  }
  if (isXls(bytes)) return readWorkbook(openXls(bytes), log);
  if (isLabelled(bytes)) return readLabelled(bytes, log);
  refuseByStart(bytes);
  return openEncoded(bytes, log);
}

export async function open(input: string | Uint8Array, log: ReadLog): Promise<Content> {
  if (typeof input !== 'string') return openBytes(input, log);
  checkSize('bytes', input.length);
  return openText(toText(input, log), log);
}
