import { checkShape, checkSize } from '../limits.ts';
import { foreign } from '../refusals.ts';
import { bytesOf, Cursor, rawText } from '../storage/cursor.ts';
import { DAY, dateText } from '../values/dates.ts';
import type { Code, DataFile, Variable } from './variables.ts';

/** A number is the length of a string. A `long string` is kept after the data. */
type Type = 'byte' | 'int' | 'long' | 'float' | 'double' | 'long string' | number;

/**
 * The size of each type of number, and the value that is `.`. Those above it are `.a` to `.z`.
 * Before format 113 there was only `.`, and `oldMissing` stood for it.
 */
const numbers = {
  byte: { size: 1, missing: 101, oldMissing: 127 },
  int: { size: 2, missing: 32_741, oldMissing: 32_767 },
  long: { size: 4, missing: 2_147_483_621, oldMissing: 2_147_483_647 },
  float: { size: 4, missing: 2 ** 127, oldMissing: 2 ** 127 },
  double: { size: 8, missing: 2 ** 1023, oldMissing: 2 ** 1023 },
} as const;

const letterTypes: Record<string, Type> = { b: 'byte', i: 'int', l: 'long', f: 'float', d: 'double' };
const oldTypes: Record<number, Type> = { 251: 'byte', 252: 'int', 253: 'long', 254: 'float', 255: 'double' };
const taggedTypes: Record<number, Type> = {
  32768: 'long string',
  65526: 'double',
  65527: 'float',
  65528: 'long',
  65529: 'int',
  65530: 'byte',
};

function typeOf(code: number, release: number): Type {
  if (release >= 111) return (release >= 117 ? taggedTypes : oldTypes)[code] ?? code;
  return letterTypes[String.fromCharCode(code)] ?? Math.max(0, code - 127);
}

const sizeOf = (type: Type): number =>
  typeof type === 'number' ? type : type === 'long string' ? 8 : numbers[type].size;

export const isOldDta = ([release, order, kind]: Uint8Array): boolean =>
  release >= 102 && release <= 115 && order <= 2 && kind === 1;

/** A float stands for the shortest decimal that gives it: 0.13, and not 0.12999999523. */
function asTyped(float: number): number {
  for (let digits = 6; digits < 9 && !Number.isInteger(float); digits++) {
    const decimal = Number(float.toPrecision(digits));
    if (Math.fround(decimal) === float) return decimal;
  }
  return float;
}

/** Dates count milliseconds, days, weeks, months, quarters or half-years from 1960. */
function showOf(format: string): Variable['show'] {
  const unit = /^%-?(?:t([cCdwmqh])|d)/.exec(format);
  if (!unit) return undefined;
  const start = Date.UTC(1960, 0);
  const months = { m: 1, q: 3, h: 6 }[unit[1]];
  if (months) return (value) => dateText(Date.UTC(1960, value * months));
  if (unit[1] === 'w')
    return (value) =>
      dateText(Date.UTC(1960 + Math.floor(value / 52), 0, 1 + 7 * (value - 52 * Math.floor(value / 52))));
  return (value) => dateText(start + (/c/i.test(unit[1] ?? '') ? Math.round(value) : Math.floor(value) * DAY));
}

function readHeader(cursor: Cursor): { release: number; width: number; length: number } {
  const tagged = cursor.accept('<stata_dta><header><release>');
  const release = tagged ? Number(cursor.text(3)) : cursor.unsigned(1);
  if (!tagged && release < 108) throw foreign('oldStata');
  if (release > 119) throw foreign('newStata');
  cursor.require(!tagged || release >= 117);
  if (!tagged) {
    cursor.littleEndian = cursor.bytes(3)[0] === 2;
    const [width, length] = [cursor.unsigned(2), cursor.unsigned(4)];
    cursor.skip(81 + 18);
    return { release, width, length };
  }
  cursor.expect('</release><byteorder>');
  cursor.littleEndian = cursor.text(3) === 'LSF';
  cursor.expect('</byteorder><K>');
  const width = cursor.unsigned(release === 119 ? 4 : 2);
  cursor.expect('</K><N>');
  const length = cursor.unsigned(release === 117 ? 4 : 8);
  cursor.expect('</N><label>');
  cursor.skip(cursor.unsigned(release === 117 ? 1 : 2));
  cursor.expect('</label><timestamp>');
  cursor.skip(cursor.unsigned(1));
  cursor.expect('</timestamp></header><map>');
  cursor.skip(14 * 8);
  cursor.expect('</map>');
  return { release, width, length };
}

function skipCharacteristics(cursor: Cursor, release: number): void {
  const [tagged, lengthSize] = [release >= 117, release < 110 ? 2 : 4];
  while (tagged ? cursor.accept('<ch>') : cursor.unsigned(1) !== 0) {
    cursor.skip(cursor.unsigned(lengthSize));
    if (tagged) cursor.expect('</ch>');
  }
  if (!tagged) cursor.skip(lengthSize);
}

function readValue(cursor: Cursor, type: Type, variable: Variable, release: number): Code | null {
  if (typeof type === 'number') return cursor.text(type) || null;
  if (type === 'long string') return rawText(cursor.bytes(8));
  const { size } = numbers[type];
  const missing = release < 113 ? numbers[type].oldMissing : numbers[type].missing;
  const value = size === 8 ? cursor.double() : type === 'float' ? asTyped(cursor.float()) : cursor.signed(size);
  if (value > missing) variable.declaredMissing++;
  return value < missing ? value : null;
}

/** Gives the string for a key in the data, whose 8 bytes number a variable and a row. */
function readLongStrings(cursor: Cursor, release: number): (key: string) => string | null {
  const strings = new Map([['0 0', '']]);
  while (cursor.accept('GSO')) {
    const place = `${cursor.unsigned(4)} ${cursor.unsigned(release === 117 ? 4 : 8)}`;
    cursor.skip(1);
    strings.set(place, cursor.text(cursor.unsigned(4)));
  }
  // Some programs part the keys of release 119 as they do those of 118.
  const sizes = release === 117 ? [4] : release === 118 ? [2] : [3, 2];
  return (key) => {
    const found = sizes.map((size) => {
      const parts = cursor.over(bytesOf(key));
      return strings.get(`${parts.unsigned(size)} ${parts.unsigned(8 - size)}`);
    });
    cursor.require(found.some((text) => text !== undefined));
    return found.find(Boolean) ?? null;
  };
}

function readLabelSets(cursor: Cursor, tagged: boolean, nameSize: number): Map<string, Map<Code, string>> {
  const sets = new Map<string, Map<Code, string>>();
  while (tagged ? cursor.accept('<lbl>') : cursor.left > 0) {
    cursor.skip(4);
    const name = cursor.text(nameSize);
    cursor.skip(3);
    const [count, textSize] = [cursor.unsigned(4), cursor.unsigned(4)];
    const starts = cursor.list(count, 8, () => cursor.unsigned(4));
    const codes = cursor.list(count, 4, () => cursor.signed(4));
    const texts = cursor.bytes(textSize);
    // Labels may overlap, so their length is capped to keep the cost in step with the file.
    const labelAt = (start: number): string => {
      const rest = cursor.over(texts.subarray(start, start + 500));
      return rest.text(rest.left);
    };
    const labels = codes.map((code, n) => [code, labelAt(starts[n])] as const);
    sets.set(name, new Map(labels.filter(([code]) => code < numbers.long.missing)));
    if (tagged) cursor.expect('</lbl>');
  }
  return sets;
}

export function readDta(bytes: Uint8Array): DataFile {
  const cursor = new Cursor(bytes, 'Stata file (.dta)');
  const { release, width, length } = readHeader(cursor);
  const [tagged, unicode] = [release >= 117, release >= 118];
  const section = <Content>(name: string, read: () => Content): Content => {
    if (tagged) cursor.expect(`<${name}>`);
    const content = read();
    if (tagged) cursor.expect(`</${name}>`);
    return content;
  };
  const texts = (name: string, size: number): string[] =>
    section(name, () => cursor.list(width, size, () => cursor.text(size)));
  const nameSize = unicode ? 129 : release < 110 ? 9 : 33;

  const types = section('variable_types', () =>
    cursor.list(width, 1, () => typeOf(cursor.unsigned(tagged ? 2 : 1), release)),
  );
  const names = texts('varnames', nameSize);
  checkSize('columns', width);
  section('sortlist', () => cursor.skip((width + 1) * (release === 119 ? 4 : 2)));
  const formats = texts('formats', unicode ? 57 : release <= 113 ? 12 : 49);
  const setNames = texts('value_label_names', nameSize);
  const variables = texts('variable_labels', unicode ? 321 : 81).map(
    (label, k): Variable => ({
      name: names[k],
      label,
      values: [],
      labels: new Map(),
      declaredMissing: 0,
      show: showOf(formats[k]),
    }),
  );
  section('characteristics', () => skipCharacteristics(cursor, release));
  section('data', () => {
    const rowSize = types.reduce((sum: number, type) => sum + sizeOf(type), 0);
    cursor.require(!types.includes(0) && length * Math.max(1, rowSize) <= cursor.left);
    checkShape(length, width);
    for (let row = 0; row < length; row++)
      for (const [k, variable] of variables.entries())
        variable.values.push(readValue(cursor, types[k], variable, release));
  });
  const longString = section('strls', () => (tagged ? readLongStrings(cursor, release) : undefined));
  const sets = section('value_labels', () => readLabelSets(cursor, tagged, nameSize));
  variables.forEach((variable, k) => {
    if (types[k] === 'long string') variable.values = variable.values.map((key) => longString?.(key as string) ?? null);
    else if (typeof types[k] === 'string') variable.labels = sets.get(setNames[k]) ?? variable.labels;
  });
  return { file: 'dta', variables, encoding: unicode ? 'utf-8' : undefined };
}
