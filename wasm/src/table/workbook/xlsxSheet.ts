import { damaged } from '../refusals.ts';
import type { Cell } from '../types.ts';
import { dateText } from '../values/dates.ts';
import { type CellType, cellTypes, NO_STYLE, type SheetListener, scanSheet } from './scanSheet.ts';
import { type Calendar, type Shows, shownAs, storedNumber } from './serials.ts';
import { Sheet, truthText } from './sheet.ts';
import type { Xml } from './xml.ts';

/** What the sheets of a workbook have in common. */
export interface Common extends Calendar {
  strings: string[];
  styles: Shows[];
  /** Set by programs that write formulas without working them out. */
  asksToCalculate: boolean;
}

export const withControls = (text: string): string =>
  text.includes('_x')
    ? text.replace(/_x([\da-fA-F]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
    : text;

/** Joins the runs of a string, without the phonetic guide that Japanese text can have. */
export function stringIn(xml: Xml): string {
  let text = '';
  for (const { depth } = xml; xml.next(depth); ) {
    if (xml.is('t')) text += xml.text();
    else if (xml.is('rPh')) xml.skip();
  }
  return withControls(text);
}

interface Address {
  column: number;
  number: number;
}

/** Reads an address such as `B7` into the column's index and the row's number, and gives its end. */
function readAddress(bytes: Uint8Array, from: number, address: Address): number {
  let at = from;
  let column = 0;
  let number = 0;
  for (; bytes[at] >= 0x41; at++) column = column * 26 + (bytes[at] & 31);
  const letters = at - from;
  for (; bytes[at] >= 0x30 && bytes[at] <= 0x39; at++) number = 10 * number + bytes[at] - 0x30;
  if (letters === 0 || letters > 4 || at - from > 15 || bytes[at] >= 0x41) throw damaged('workbook');
  address.column = column - 1;
  // Some programs give a cell its column alone.
  if (at > from + letters) address.number = number;
  return at;
}

export class SheetReader implements SheetListener {
  readonly #sheet = new Sheet();
  readonly #xml: Xml;
  readonly #common: Common;
  readonly #address: Address = { column: 0, number: 0 };
  /** The indexes of formulas with the result 0, which stands in for the true one if no formula has another. */
  readonly #zeros: number[] = [];
  #calculated: boolean;

  constructor(xml: Xml, common: Common) {
    this.#xml = xml;
    this.#common = common;
    this.#calculated = !common.asksToCalculate;
  }

  #showsOf(style: number): Shows {
    return style === NO_STYLE ? 'number' : (this.#common.styles[style] ?? 'number');
  }

  #shared(index: number): Cell {
    const text = this.#common.strings[index];
    if (text === undefined) throw damaged('workbook');
    return text || null;
  }

  #cellOf(type: CellType, text: string, style: number): Cell {
    const common = this.#common;
    if (type === 'e') {
      const error = this.#sheet.error();
      return common.literal ? null : error;
    }
    if (text === '') return null;
    if (type === 'n') return storedNumber(text, this.#showsOf(style), common, this.#sheet);
    if (type === 's') return this.#shared(Number(text));
    if (type === 'inlineStr') return text;
    if (type === 'str') return withControls(text);
    if (type === 'b') return truthText(text === '1' || text === 'true');
    const lacksZone = !common.literal && /T[\d:.]+$/.test(text);
    return /^\d\d:/.test(text) ? text : dateText(Date.parse(lacksZone ? `${text}Z` : text));
  }

  takeNumber(column: number, type: CellType, style: number, number: number): void {
    const shows = this.#showsOf(style);
    this.#sheet.put(column, type === 's' ? this.#shared(number) : shownAs(shows, number, this.#common, this.#sheet));
  }

  takeText(column: number, type: CellType, style: number, text: string, isFormula: boolean): void {
    const sheet = this.#sheet;
    let cell = this.#cellOf(type, text, style);
    if (isFormula && text === '' && type === 'n') {
      sheet.uncalculated++;
      if (!this.#common.literal) cell = '#N/A';
    } else if (isFormula && text === '0' && cell !== null) this.#zeros.push(sheet.cellCount);
    else if (isFormula && text !== '') this.#calculated = true;
    sheet.put(column, cell);
  }

  textOf(type: CellType, from: number, to: number): string {
    const text = this.#xml.textBetween(from, to);
    return type === 'inlineStr' ? withControls(text) : text;
  }

  endRow(number: number, hidden: boolean): void {
    this.#address.number = number;
    this.#sheet.endRow(number, hidden);
  }

  #readCell(): void {
    const xml = this.#xml;
    const written = xml.placeOf('r');
    if (written < 0) this.#address.column++;
    else readAddress(xml.bytes, written, this.#address);
    const type = xml.oneOf('t', cellTypes) ?? 'n';
    const style = xml.count('s', NO_STYLE);
    let text = '';
    let isFormula = false;
    for (const { depth } = xml; xml.next(depth); ) {
      if (xml.is('v') && type !== 'inlineStr') text = xml.text();
      else if (xml.is('is')) text = stringIn(xml);
      else if (xml.is('f')) isFormula = true;
    }
    this.takeText(this.#address.column, type, style, text, isFormula);
  }

  #readRow(): void {
    const xml = this.#xml;
    const address = this.#address;
    address.number = xml.count('r', address.number + 1);
    address.column = -1;
    const hidden = xml.isSet('hidden');
    for (const { depth } = xml; xml.next(depth); ) if (xml.is('c')) this.#readCell();
    this.endRow(address.number, hidden);
  }

  #readMerge(): void {
    const xml = this.#xml;
    if (!/^[A-Z]{1,3}\d{1,10}:[A-Z]{1,3}\d{1,10}$/.test(xml.attribute('ref') ?? '')) return;
    const [first, last] = [{ ...this.#address }, { ...this.#address }];
    readAddress(xml.bytes, readAddress(xml.bytes, xml.placeOf('ref'), first) + 1, last);
    this.#sheet.merges.push({ top: first.number, bottom: last.number, left: first.column, right: last.column });
  }

  read(): Sheet {
    const [xml, sheet] = [this.#xml, this.#sheet];
    xml.each((name) => {
      if (name === 'mergeCell') this.#readMerge();
      if (name !== 'sheetData') return;
      xml.place = scanSheet(xml.bytes, xml.place, this);
      for (const { depth } = xml; xml.next(depth); ) if (xml.is('row')) this.#readRow();
    });
    if (this.#calculated) return sheet;
    sheet.uncalculated += this.#zeros.length;
    if (!this.#common.literal) for (const index of this.#zeros) sheet.replace(index, '#N/A');
    return sheet;
  }
}
