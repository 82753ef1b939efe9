import { damaged } from '../text/decode.ts';

const entities: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

function unescaped(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:#(x[\da-f]{1,6}|\d{1,7})|([a-z]{2,4}));/gi, (whole, code, name) => {
    const point = Number(`0${code}`);
    return point <= 0x10ffff ? String.fromCodePoint(point) : (entities[name] ?? whole);
  });
}

const tag = /<(\/?)(?:[\w.-]+:)?([\w.-]+)((?:[^<>"']|"[^<"]*"|'[^<']*')*)>/y;
const patterns = new Map<string, RegExp>();

/** Steps through the elements of a document without building it. Names are taken without their prefix. */
export class Xml {
  /** Of the element last entered. */
  name = '';
  readonly #source: string;
  #at: number;
  #attributes = '';
  #depth = 0;
  #closesItself = false;
  #text: string | undefined;

  constructor(source: string, at = 0) {
    this.#source = source;
    this.#at = at;
  }

  #past(end: string): number {
    const at = this.#source.indexOf(end, this.#at);
    if (at < 0) throw damaged('workbook');
    this.#at = at + end.length;
    return at;
  }

  /** Passes one tag, and tells whether it opened an element. */
  #step(): boolean {
    if (this.#closesItself) {
      this.#closesItself = false;
      this.#depth--;
      return false;
    }
    const [source, from] = [this.#source, this.#at];
    const start = this.#past('<');
    if (this.#text !== undefined) this.#text += unescaped(source.slice(from, start));
    if (source[start + 1] === '!' || source[start + 1] === '?') {
      const isText = source.startsWith('<![CDATA[', start);
      const end = this.#past(isText ? ']]>' : source.startsWith('<!--', start) ? '-->' : '>');
      if (isText && this.#text !== undefined) this.#text += source.slice(start + 9, end);
      return false;
    }
    tag.lastIndex = start;
    const match = tag.exec(source);
    if (!match) throw damaged('workbook');
    this.#at = tag.lastIndex;
    this.#depth += match[1] ? -1 : 1;
    if (match[1]) return false;
    this.name = match[2];
    this.#attributes = match[3];
    this.#closesItself = match[3].endsWith('/');
    return true;
  }

  /** Enters the next element, which at the start is the root. */
  enter(): this {
    while (!this.#step());
    return this;
  }

  /** Calls `visit` on entering each element within the current one, except for those that `visit` itself passes. */
  each(visit: (name: string) => void): void {
    const depth = this.#depth;
    while (this.#depth >= depth) if (this.#step()) visit(this.name);
  }

  /** Passes the rest of the current element. */
  skip(): void {
    this.each(() => {});
  }

  /** The same, giving its text. `standsFor` can give the text of an element within. */
  text(standsFor?: (name: string) => string): string {
    this.#text = '';
    this.each((name) => {
      const before = this.#text;
      this.#text = before + (standsFor?.(name) ?? '');
    });
    const text = this.#text;
    this.#text = undefined;
    return text;
  }

  attribute(name: string): string | undefined {
    if (!this.#attributes.includes(name)) return undefined;
    let pattern = patterns.get(name);
    if (!pattern) {
      pattern = new RegExp(`[\\s:]${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`);
      patterns.set(name, pattern);
    }
    const match = pattern.exec(this.#attributes);
    return match ? unescaped(match[1] ?? match[2]) : undefined;
  }

  isSet(name: string): boolean {
    const value = this.attribute(name);
    return value === '1' || value === 'true';
  }
}
