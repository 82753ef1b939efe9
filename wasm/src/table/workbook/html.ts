import { checkSize } from '../limits.ts';
import type { ReadLog } from '../notices.ts';
import { foreign } from '../refusals.ts';
import { textIn } from '../text/scan/bytes.ts';
import { HtmlTable } from './htmlTable.ts';
import { eachTag, type TagHandlers } from './htmlTags.ts';
import type { Book, Sheet } from './sheet.ts';

// Each table of a page is a sheet. Only tags and text are looked at: nothing is run, drawn or fetched.

const rowGroups = new Set(['thead', 'tbody', 'tfoot']);
const unseen = new Set(['script', 'style', 'title', 'xml', 'template', 'comment', 'noscript']);
const lineBreaks = new Set(['br', 'p', 'div', 'li', 'hr', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6']);

const isHidden = (attributes: Map<string, string>): boolean =>
  attributes.has('hidden') || /display\s*:\s*none/i.test(attributes.get('style') ?? '');

class Page implements TagHandlers {
  readonly sheets: Sheet[] = [];
  /** The tables that have begun and not ended, with the innermost last. */
  readonly unclosed: HtmlTable[] = [];
  hasOtherText = false;
  hasFrames = false;
  /** The element being passed over. */
  #unseen = '';
  #endsInDigit = false;
  #isRaised = false;

  open(name: string, attributes: Map<string, string>): void {
    if (name === 'table') this.#unseen = '';
    if (this.#unseen) return;
    // Browsers would show the rows outside any table as mere text.
    if (name === 'tr' && this.unclosed.length === 0) this.#startTable();
    const table = this.unclosed.at(-1);
    if (name === 'td' || name === 'th') table?.startCell(attributes);
    else if (name === 'tr') table?.startRow(isHidden(attributes));
    else if (name === 'table') this.#startTable();
    else if (unseen.has(name)) this.#unseen = name;
    else if (name === 'frameset') this.hasFrames = true;
    else if (name === 'sup') this.#isRaised = this.#endsInDigit;
    else this.#part(name);
    if (name === 'td' || name === 'th') this.#endsInDigit = false;
  }

  #startTable(): void {
    const table = new HtmlTable();
    this.unclosed.push(table);
    checkSize('tables', this.sheets.push(table.sheet));
  }

  #part(name: string): void {
    if (rowGroups.has(name)) this.unclosed.at(-1)?.endGroup();
    else if (lineBreaks.has(name)) this.unclosed.at(-1)?.write('\n');
  }

  close(name: string): void {
    if (this.#unseen) {
      if (name === this.#unseen) this.#unseen = '';
    } else if (name === 'td' || name === 'th') this.unclosed.at(-1)?.endCell();
    else if (name === 'tr') this.unclosed.at(-1)?.endRow();
    else if (name === 'table') this.unclosed.pop()?.endGroup();
    else if (name === 'body' || name === 'html') this.endTables();
    else if (name === 'sup') this.#isRaised = false;
    else this.#part(name);
  }

  text(written: string): void {
    if (this.#unseen) return;
    // An exponent or the mark of a footnote must not join the digits before it.
    const text = (this.#isRaised && /^\s*[\d−+-]/.test(written) ? '^' : '') + written.replace(/[\t\n\f]/g, ' ');
    this.#isRaised = false;
    if (this.unclosed.at(-1)?.write(text)) this.#endsInDigit = /\d ?$/.test(text.slice(-2));
    else this.hasOtherText ||= text.trim() !== '';
  }

  endTables(): void {
    for (const table of this.unclosed.splice(0)) table.endGroup();
  }
}

export function openHtml(bytes: Uint8Array, log: ReadLog): Book {
  const page = new Page();
  eachTag(textIn(bytes), page);
  if (page.unclosed.length > 0)
    log.doubt({ id: 'unclosedTable', text: 'The HTML ends within its table, so the last rows may be cut off.' });
  page.endTables();
  const sheets = page.sheets.filter(({ isEmpty }) => !isEmpty);
  if (sheets.length === 0) throw foreign(page.hasFrames ? 'frameset' : 'webPage');
  if (page.hasOtherText) log.note('outsideTable', 'Left out the text that stands outside the HTML table.');
  const tabs = sheets.map((sheet, n) => ({ name: `Table ${n + 1}`, hidden: false, large: false, read: () => sheet }));
  // Pages use tables for their headings and layout too.
  const main = tabs.reduce((most, tab) => (tab.read().cellCount > most.read().cellCount ? tab : most));
  return { file: 'html', tabs, main };
}
