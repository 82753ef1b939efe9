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

/** The sheet that was asked for, or else the first that is shown, has data, and is not a read-me. */
export function chooseSheet({ tabs, main }: Book, log: ReadLog): Chosen {
  const opened = new Map<Tab, Sheet>();
  const open = (tab: Tab): Sheet => {
    const sheet = opened.get(tab) ?? tab.read();
    opened.set(tab, sheet);
    return sheet;
  };
  // A fault in one sheet is told when that sheet is chosen.
  const peek = (tab: Tab): Sheet | undefined => {
    try {
      return open(tab);
    } catch (error) {
      if (error instanceof NpiError) return undefined;
      throw error;
    }
  };
  const hasData = (tab: Tab): boolean => !open(tab).isEmpty;
  const namesWithData = (): string[] =>
    tabs
      .filter((tab, n) => ((tab.large || n >= MOST_TRIED) && !opened.has(tab)) || !peek(tab)?.isEmpty)
      .map(({ name }) => name);

  const wanted = log.options.sheet;
  if (wanted !== undefined) {
    const tab = tabs.find((other) => other.name === wanted && hasData(other));
    if (tab) return { name: wanted, sheet: open(tab), sheets: namesWithData() };
    const choices = namesWithData().map((sheet) => ({ label: sheet, options: { sheet } }));
    throw new NpiError('invalid', 'sheet', `No sheet with data is called ${quoted(wanted)}.`, choices);
  }

  const shown = tabs.filter(({ hidden }) => !hidden);
  const firstShown = log.options.literal ? undefined : shown.find(hasData);
  let chosen = main ?? firstShown ?? tabs.find(hasData);
  if (!chosen) throw new NpiError('empty', 'data', 'Every sheet of the workbook is empty.');
  const first = chosen;
  if (first.hidden)
    log.mayMend(`the hidden sheet ${quoted(first.name)}`, 'hiddenSheet', `The sheet ${quoted(first.name)} is hidden.`);
  if (!main && mayDescribe(open(first))) {
    const later = shown.filter((tab) => tabs.indexOf(tab) > tabs.indexOf(first)).slice(0, MOST_TRIED);
    const isDescribed = (tab: Tab, by: Tab): boolean => {
      const sheet = peek(tab);
      return sheet !== undefined && mayDescribe(open(by)) && describes(by.name, open(by), tab.name, sheet);
    };
    let data: Tab | undefined;
    // A read-me may be followed by a codebook, which can itself pass for data.
    for (const tab of later) {
      if (isDescribed(tab, data ?? first)) data = tab;
      if (data && !mayDescribe(open(data))) break;
    }
    const what = `the sheet ${quoted(first.name)}, which seems only to describe the data`;
    if (data && log.mayMend(what, 'readMeSheet', `Passed over ${what}.`)) chosen = data;
  }
  const sheets = namesWithData();
  const hidden = new Set(tabs.filter((tab) => tab.hidden).map(({ name }) => name));
  const others = sheets
    .filter((name) => name !== chosen.name)
    .map((name) => quoted(name) + (hidden.has(name) ? ' (hidden)' : ''));
  if (others.length > 0)
    log.note('sheet', `The sheet ${quoted(chosen.name)} was read. The workbook also has ${listed(others)}.`);
  return { name: chosen.name, sheet: open(chosen), sheets };
}
