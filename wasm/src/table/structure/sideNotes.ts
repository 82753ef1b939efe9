import { listed, quoted } from '../../wording.ts';
import type { ReadLog } from '../notices.ts';
import type { Cells } from '../storage/cells.ts';
import { type Rows, textsIn } from '../storage/rows.ts';
import { isBlank, isValue, textOf } from '../values/value.ts';
import { statisticNamed } from './statistics.ts';

/** Neighbouring columns with no empty one among them. */
interface Block {
  start: number;
  columns: Cells[];
  /** The indexes of the rows in which it has something. */
  used: number[];
}

const MOST_ROWS = 100;
const heading =
  /^(key|legend[ae]?|légende|leyenda|cod(es|ing|ebook)|notes?|notas|hinweise?|anmerkungen|примечани[ея]|凡例|备注|범례):?$/i;
const definition = /^\S.{0,20}?(\s?=\s?|: | [–—] )\p{L}/u;

function blocksOf({ columns, numbers }: Rows): Block[] {
  const blocks: Block[] = [];
  let open: Block | undefined;
  columns.forEach((column, start) => {
    if (column.isEmpty) open = undefined;
    else if (open) open.columns.push(column);
    else {
      open = { start, columns: [column], used: [] };
      blocks.push(open);
    }
  });
  if (blocks.length < 2) return [];
  for (const block of blocks)
    for (let i = 0; i < numbers.length; i++) if (block.columns.some((column) => !column.isBlank(i))) block.used.push(i);
  return blocks;
}

function textsOf(column: Cells): string[] {
  const texts: string[] = [];
  for (let i = column.nextFilled(); i < column.length; i = column.nextFilled(i + 1)) texts.push(textOf(column.at(i)));
  return texts;
}

/** Numbers, identifiers, or labels that repeat or that the table uses too. */
function isDataColumn(column: Cells, known: Set<string>): boolean {
  const [name, ...cells] = textsOf(column);
  if (cells.length === 0) return isValue(name);
  const labels = cells.filter((cell) => !isValue(cell) && !/^\S*\d$/.test(cell) && !statisticNamed(cell));
  if (cells.every((cell) => statisticNamed(cell))) return false;
  return (
    labels.length <= cells.length / 3 ||
    new Set(labels).size < labels.length * 0.7 ||
    labels.filter((label) => known.has(label)).length > labels.length / 2
  );
}

function isSideNote(block: Block, main: Block): boolean {
  const { columns, used } = block;
  if (used.length > MOST_ROWS) return false;
  const texts = columns.flatMap(textsOf);
  const beside = used.filter((i) => main.columns.some((column) => !column.isBlank(i)));
  // Titles, notes and the labels of summary rows have rules of their own.
  if (beside.length === 0 || texts.every((text) => statisticNamed(text))) return false;
  const announced = heading.test(texts[0]) || texts.filter((text) => definition.test(text)).length > texts.length / 2;
  if (announced && (used.length < main.used.length || !texts.slice(1).every(isValue))) {
    if (!columns.every((column) => textsOf(column).slice(1).every(isValue))) return true;
  }
  if (beside.length > main.used.length * 0.75) return false;
  // On the left, scattered labels head the groups.
  if (block.start < main.start && used[used.length - 1] - used[0] > used.length) return false;
  const known = new Set(main.columns.flatMap((column) => textsIn(column.slice(0, 1000))));
  const top = textsIn(columns.map((column) => column.at(used[0])));
  if (top.some((name) => statisticNamed(name)?.sure && !known.has(name))) return true;
  const repeatsHeader = columns.length === main.columns.length && top.every((name) => known.has(name));
  // A name with nothing below it is a group that has no results yet.
  const onlyNames = used.length === 1 && used[0] === main.used[0] && top.every((name) => name.split(' ').length < 4);
  return !repeatsHeader && !onlyNames && !columns.every((column) => isDataColumn(column, known));
}

/** Leaves out a key or notes that stand beside the table, across an empty column. */
export function removeSideNotes(rows: Rows, log: ReadLog): void {
  const blocks = blocksOf(rows);
  if (blocks.length === 0 || blocks.length > 50) return;
  const weight = ({ columns }: Block): number =>
    columns.flatMap(textsOf).reduce((sum, text) => sum + (isValue(text) ? 2 : 1), 0);
  if (blocks.every(({ used }) => used.length > MOST_ROWS)) return;
  const long = blocks.find(({ used }) => used.length > MOST_ROWS);
  const main = long ?? blocks.reduce((best, block) => (weight(block) > weight(best) ? block : best));
  const touched = new Set<number>();
  for (const { columns, used } of blocks.filter((block) => block !== main && isSideNote(block, main))) {
    const lines = used.map((i) => quoted(textsIn(columns.map((column) => column.at(i))).join(' ')));
    if (!log.mayMend(`${lines[0]} beside the table`, 'sideNotes', `Left out beside the table: ${listed(lines, 3)}.`))
      continue;
    for (const i of used) {
      for (const column of columns) rows.set(i, column, null);
      touched.add(i);
    }
  }
  rows.remove([...touched].filter((i) => rows.at(i).every(isBlank)).sort((a, b) => a - b));
}
