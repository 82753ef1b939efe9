import { type ForeignFormat, foreign } from './refusals.ts';
import { rawText } from './storage/cursor.ts';

// How the formats that are not read are known: by their first bytes, or by the parts of their zip file.

const HEAD_BYTES = 600;

// biome-ignore-start lint/suspicious/noControlCharactersInRegex: these are the first bytes of binary files
const starts: [ForeignFormat, RegExp][] = [
  ['sas', /^\0{12}\xc2\xea\x81\x60/],
  ['sasCatalog', /^\0{12}\xc2\xea\x81\x63/],
  ['cport', /^(\*\*COMPRESSED\*\*|LIB CONTROL )/],
  ['rds', /^(X\n\0\0\0[\x02\x03]|B\n[\x02\x03]\0\0\0|A\r?\n[23]\r?\n\d{6}\r?\n(131840|197888)\r?\n)/],
  ['rData', /^RD[XAB][23]\r?\n[XAB]\r?\n/],
  ['xzOrBzip2', /^(\xfd7zXZ\0|BZh[1-9]1AY&SY)/],
  ['prism', /^PCFFGRA/],
  ['oldExcel', /^\x09[\0\x02\x04][\x04-\x08\x10]\0..[\x10\x20\x40\0][\0\x01]/s],
  ['sylk', /^ID;P.*\r?\n(P;P|F;[PS]|B;[XY]\d|C;[XY]\d|O;)/],
  ['dBase', /^[\x03\x30\x31\x83\x8b\xf5].[\x01-\x0c][\x01-\x1f].{28}\w.{9}\0[CDFILMN]/s],
  // The tag follows 456 characters, in lines that may have lost their last spaces.
  ['portable', /^(?:[\r\n]*[^\r\n]){300,460}[\r\n]*SPSSPORT/],
  ['parquet', /^PAR1[\0-\x08\x15]/],
  ['arrow', /^(ARROW1\0\0|FEA1\0)/],
  ['matlab', /^MATLAB \d\.\d MAT-file/],
  ['database', /^(SQLite format 3\0|\0\x01\0\0Standard (Jet|ACE) DB)/],
  ['tar', /^.{257}ustar(\0| {2}\0)/s],
  ['otherArchive', /^(7z\xbc\xaf|Rar!\x1a|\x28\xb5\x2f\xfd)/],
  ['pdf', /^%PDF-/],
  ['image', /^(\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*)/],
  ['richText', /^\{\\rtf/],
];
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: as above

export function refuseByStart(bytes: Uint8Array): void {
  const head = rawText(bytes.subarray(0, HEAD_BYTES));
  const [format] = starts.find(([, start]) => start.test(head)) ?? [];
  if (format) throw foreign(format);
}

/** Each pattern must match a path, in lower case. Older files of JASP have all the parts of jamovi's, and one more. */
const parts: [ForeignFormat, ...RegExp[]][] = [
  ['jasp', /^analyses\.json$/, /^(manifest\.json|meta-inf\/manifest\.mf)$/],
  ['jasp', /^internal\.sqlite$/],
  ['jamovi', /^xdata\.json$/, /^data\.bin$/],
  ['prism', /^document\.json$/, /^data\/(sheets|tables)\//],
  ['numbers', /(^|\/)index\/document\.iwa$|\.numbers\/index\.zip$/],
  ['numbers', /^index\.(xml|zip)$/, /^(buildversionhistory\.plist|quicklook\/|metadata\/)/],
];

export function refuseByParts(paths: string[]): void {
  const [format] = parts.find(([, ...all]) => all.every((part) => paths.some((path) => part.test(path)))) ?? [];
  if (format) throw foreign(format);
}
