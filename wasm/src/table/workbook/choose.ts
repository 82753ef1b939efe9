import { NpiError } from '../../error.ts';
import { listed, quoted } from '../../wording.ts';
import type { ReadLog } from '../notices.ts';
import { describes, mayDescribe } from './readme.ts';
import type { Book, Sheet, Tab } from './sheet.ts';

/** How many sheets are opened to see what they hold. */
const MOST_TRIED = 100;

export interface Chosen {
  name: string;
  sheet: Sheet;
  /** The names of the sheets that have data. */
  sheets: string[];
}

/** Opens the sheets of a workbook as they are needed, and none twice. */
class Sheets {
  readonly #tabs: Tab[];
  readonly #opened = new Map<Tab, Sheet>();

  constructor(tabs: Tab[]) {
    this.#tabs = tabs;
  }

  async open(tab: Tab): Promise<Sheet> {
    const sheet = this.#opened.get(tab) ?? (await tab.read());
    this.#opened.set(tab, sheet);
    return sheet;
  }

  /** A fault in one sheet is told when that sheet is chosen. */
  peek(tab: Tab): Promise<Sheet | undefined> {
    return this.open(tab).catch((error) => {
      if (error instanceof NpiError) return undefined;
      throw error;
    });
  }

  async firstWithData(among: Tab[]): Promise<Tab | undefined> {
    for (const tab of among) if (!(await this.open(tab)).isEmpty) return tab;
    return undefined;
  }

  async namesWithData(): Promise<string[]> {
    const names: string[] = [];
    for (const [n, tab] of this.#tabs.entries()) {
      const isTrusted = (tab.large || n >= MOST_TRIED) && !this.#opened.has(tab);
      if (isTrusted || !(await this.peek(tab))?.isEmpty) names.push(tab.name);
    }
    return names;
  }

  /** The later sheet with the data that `first` only describes, if there is one. */
  async describedBy(first: Tab): Promise<Tab | undefined> {
    const later = this.#tabs.slice(this.#tabs.indexOf(first) + 1).filter(({ hidden }) => !hidden);
    let data: Tab | undefined;
    // A read-me may be followed by a codebook, which can itself pass for data.
    for (const tab of later.slice(0, MOST_TRIED)) {
      const by = data ?? first;
      const about = await this.open(by);
      if (!mayDescribe(about)) break;
      const sheet = await this.peek(tab);
      if (sheet && describes(by.name, about, tab.name, sheet)) data = tab;
    }
    return data;
  }
}

async function defaultTab({ tabs, main }: Book, all: Sheets, log: ReadLog): Promise<Tab> {
  if (main) return main;
  const shown = log.options.literal ? [] : tabs.filter(({ hidden }) => !hidden);
  const first = await all.firstWithData([...shown, ...tabs]);
  if (!first) throw new NpiError('empty', 'data', 'Every sheet of the workbook is empty.');
  if (first.hidden)
    log.mayMend(`the hidden sheet ${quoted(first.name)}`, 'hiddenSheet', `The sheet ${quoted(first.name)} is hidden.`);
  const data = await all.describedBy(first);
  const what = `the sheet ${quoted(first.name)}, which seems only to describe the data`;
  return data && log.mayMend(what, 'readMeSheet', `Passed over ${what}.`) ? data : first;
}

/** The sheet that was asked for, or else the first that is shown, has data, and is not a read-me. */
export async function chooseSheet(book: Book, log: ReadLog): Promise<Chosen> {
  const { tabs } = book;
  const all = new Sheets(tabs);
  const wanted = log.options.sheet;
  const chosen = await (wanted === undefined
    ? defaultTab(book, all, log)
    : all.firstWithData(tabs.filter(({ name }) => name === wanted)));
  const sheets = await all.namesWithData();
  if (!chosen) {
    const choices = sheets.map((sheet) => ({ label: sheet, options: { sheet } }));
    throw new NpiError('invalid', 'sheet', `No sheet with data is called ${quoted(wanted ?? '')}.`, choices);
  }
  const hidden = new Set(tabs.filter((tab) => tab.hidden).map(({ name }) => name));
  const others = sheets
    .filter((name) => name !== chosen.name)
    .map((name) => quoted(name) + (hidden.has(name) ? ' (hidden)' : ''));
  if (wanted === undefined && others.length > 0)
    log.note('sheet', `The sheet ${quoted(chosen.name)} was read. The workbook also has ${listed(others)}.`);
  return { name: chosen.name, sheet: await all.open(chosen), sheets };
}
