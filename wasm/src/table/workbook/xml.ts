import { damaged } from '../refusals.ts';
import { utf16Of } from '../text/decode.ts';
import { asciiBetween, SPACE } from '../text/scan/bytes.ts';

const entities = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

function unescaped(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:#(x[\da-f]{1,6}|\d{1,7})|([a-z]{2,4}));/gi, (whole, code, name) => {
    const point = Number(`0${code}`);
    return point <= 0x10ffff ? String.fromCodePoint(point) : (entities.get(name) ?? whole);
  });
}

const OPEN = 0x3c;
const CLOSE = 0x3e;
const SLASH = 0x2f;
const COLON = 0x3a;
const EQUALS = 0x3d;
const QUOTE = 0x22;
const APOSTROPHE = 0x27;
const EXCLAMATION = 0x21;
const QUESTION = 0x3f;

const truths = ['1', 'true'];
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** A part of a workbook may also be in UTF-16. */
export function rootIn(bytes: Uint8Array): Xml {
  const encoding = utf16Of(bytes.subarray(0, 40));
  return new Xml(encoding ? new TextEncoder().encode(new TextDecoder(encoding).decode(bytes)) : bytes).enter();
}

/**
 * Steps through the elements of a document without building it, and makes no string until one is asked for.
 * Names are taken without their prefix.
 */
export class Xml {
  readonly bytes: Uint8Array;
  /** How many elements are open. */
  depth = 0;
  #at: number;
  #closesItself = false;
  #text: string | undefined;
  // Of the element last entered: where its tag and its name lie, and three places for each attribute, which are
  // the end of its name and the two ends of its value.
  #start = 0;
  #nameFrom = 0;
  #nameTo = 0;
  readonly #places: number[] = [];
  #placeCount = 0;

  constructor(bytes: Uint8Array, at = 0) {
    this.bytes = bytes;
    this.#at = at;
  }

  /** Gives readers that have just entered the current element. */
  bookmark(): () => Xml {
    const start = this.#start;
    return () => new Xml(this.bytes, start).enter();
  }

  get place(): number {
    return this.#at;
  }

  /** Goes on from a later place within the same element. */
  set place(place: number) {
    this.#at = place;
  }

  /** With its entities replaced. */
  textBetween(from: number, to: number): string {
    return unescaped(this.#between(from, to));
  }

  #between(from: number, to: number): string {
    return asciiBetween(this.bytes, from, to) ?? decoder.decode(this.bytes.subarray(from, to));
  }

  #holds(text: string, from: number): boolean {
    const { bytes } = this;
    for (let i = 0; i < text.length; i++) if (bytes[from + i] !== text.charCodeAt(i)) return false;
    return true;
  }

  #seek(byte: number, from: number): number {
    const { bytes } = this;
    for (let at = from; at < bytes.length; at++) if (bytes[at] === byte) return at;
    throw damaged('workbook');
  }

  /** Passes a comment, a declaration or a CDATA section. */
  #passAside(start: number): void {
    const isText = this.#holds('<![CDATA[', start);
    const ending = isText ? ']]>' : this.#holds('<!--', start) ? '-->' : '>';
    let end = start;
    do end = this.#seek(ending.charCodeAt(0), end + 1);
    while (!this.#holds(ending, end));
    if (isText && this.#text !== undefined) this.#text += this.#between(start + 9, end);
    this.#at = end + ending.length;
  }

  #open(start: number): void {
    const { bytes } = this;
    const places = this.#places;
    let at = start + 1;
    let nameFrom = at;
    for (let byte = bytes[at]; byte > SPACE && byte !== CLOSE && byte !== SLASH; byte = bytes[++at])
      if (byte === COLON) nameFrom = at + 1;
    if (at === nameFrom) throw damaged('workbook');
    this.#start = start;
    this.#nameFrom = nameFrom;
    this.#nameTo = at;
    let count = 0;
    for (let byte = bytes[at]; byte !== CLOSE; byte = bytes[++at]) {
      if (byte > CLOSE) continue;
      if (byte === OPEN || at >= bytes.length) throw damaged('workbook');
      if (byte !== QUOTE && byte !== APOSTROPHE) continue;
      let nameTo = at - 1;
      while (bytes[nameTo - 1] === EQUALS || bytes[nameTo - 1] <= SPACE) nameTo--;
      places[count++] = nameTo;
      places[count++] = at + 1;
      at = this.#seek(byte, at + 1);
      places[count++] = at;
    }
    this.#placeCount = count;
    this.#closesItself = bytes[at - 1] === SLASH;
    this.#at = at + 1;
    this.depth++;
  }

  /** Passes one tag, and tells whether it opened an element. */
  #step(): boolean {
    if (this.#closesItself) {
      this.#closesItself = false;
      this.depth--;
      return false;
    }
    const start = this.#seek(OPEN, this.#at);
    if (this.#text !== undefined && start > this.#at) this.#text += this.textBetween(this.#at, start);
    const first = this.bytes[start + 1];
    if (first === SLASH) {
      this.#at = this.#seek(CLOSE, start + 2) + 1;
      this.depth--;
    } else if (first === EXCLAMATION || first === QUESTION) this.#passAside(start);
    else {
      this.#open(start);
      return true;
    }
    return false;
  }

  /** Enters the next element, which at the start is the root. */
  enter(): this {
    while (!this.#step());
    return this;
  }

  /** Enters the next element within the one that is open at this depth. False once that has ended. */
  next(depth: number): boolean {
    while (this.depth >= depth) if (this.#step()) return true;
    return false;
  }

  /** Calls `visit` on entering each element within the current one, except for those that `visit` itself passes. */
  each(visit: (name: string) => void): void {
    for (const { depth } = this; this.next(depth); ) visit(this.name);
  }

  /** Passes the rest of the current element. */
  skip(): void {
    for (const { depth } = this; this.next(depth); );
  }

  /** The same, giving its text. `standsFor` can give the text of an element within. */
  text(standsFor?: (name: string) => string): string {
    this.#text = '';
    for (const { depth } = this; this.next(depth); ) this.#text += standsFor?.(this.name) ?? '';
    const text = this.#text;
    this.#text = undefined;
    return text;
  }

  /** Of the element last entered. */
  get name(): string {
    return this.#between(this.#nameFrom, this.#nameTo);
  }

  is(name: string): boolean {
    return this.#nameTo - this.#nameFrom === name.length && this.#holds(name, this.#nameFrom);
  }

  #indexOf(attribute: string): number {
    for (let n = 0; n < this.#placeCount; n += 3) {
      const from = this.#places[n] - attribute.length;
      const before = this.bytes[from - 1];
      if ((before <= SPACE || before === COLON) && this.#holds(attribute, from)) return n;
    }
    return -1;
  }

  /** Where the attribute's value starts in `bytes`, or −1. A quotation mark ends it. */
  placeOf(attribute: string): number {
    const n = this.#indexOf(attribute);
    return n < 0 ? -1 : this.#places[n + 1];
  }

  attribute(name: string): string | undefined {
    const n = this.#indexOf(name);
    return n < 0 ? undefined : this.textBetween(this.#places[n + 1], this.#places[n + 2]);
  }

  /** An attribute that counts something. */
  count(name: string, otherwise: number): number {
    const n = this.#indexOf(name);
    if (n < 0 || this.#places[n + 1] === this.#places[n + 2]) return otherwise;
    let count = 0;
    for (let at = this.#places[n + 1]; at < this.#places[n + 2]; at++) {
      const digit = this.bytes[at] - 0x30;
      if (digit < 0 || digit > 9 || count > 1e14) throw damaged('workbook');
      count = 10 * count + digit;
    }
    return count;
  }

  /** The attribute's value, if it is one of these. */
  oneOf<Value extends string>(name: string, values: readonly Value[]): Value | undefined {
    const n = this.#indexOf(name);
    if (n < 0) return undefined;
    const from = this.#places[n + 1];
    for (const value of values)
      if (this.#places[n + 2] - from === value.length && this.#holds(value, from)) return value;
    return undefined;
  }

  isSet(name: string): boolean {
    return this.oneOf(name, truths) !== undefined;
  }
}
