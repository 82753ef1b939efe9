import { checkShape } from '../limits.ts';
import type { Merge } from '../storage/rows.ts';
import type { Cell } from '../types.ts';
import { parseNumber } from '../values/numbers.ts';
import { Sheet } from './sheet.ts';

/** As the HTML standard has it. */
const MOST_COLUMNS_SPANNED = 1000;

/** Excel and LibreOffice keep the digits that a cell does not show. A date has a number too, but is nothing like it. */
function cellOf(text: string, stored: number): Cell {
  const isRounded = (mark: '.' | ','): boolean => {
    const shown = parseNumber(text, mark);
    return shown !== undefined && Math.abs(shown - stored) <= Math.max(0.5, Math.abs(stored) / 20);
  };
  return Number.isFinite(stored) && (isRounded('.') || isRounded(',') || /^#+$/.test(text)) ? stored : text || null;
}

/** Places the cells of one table. A row or a cell ends where the next begins, since its closing tag may be left out. */
export class HtmlTable {
  readonly sheet = new Sheet();
  /** For each column, the last merged cell that reached it. */
  readonly #spans: (Merge | undefined)[] = [];
  #number = 0;
  #row: { column: number; hidden: boolean } | undefined;
  #cell: { column: number; text: string; stored: number } | undefined;
  /** The merged cells of the present group of rows. */
  #merges: Merge[] = [];

  startRow(hidden: boolean): void {
    this.endRow();
    this.#number++;
    this.#row = { column: 0, hidden };
  }

  startCell(attributes: Map<string, string>): void {
    this.endCell();
    if (!this.#row) this.startRow(false);
    const [row, top] = [this.#row as { column: number }, this.#number];
    let left = row.column;
    while ((this.#spans[left]?.bottom ?? 0) >= top) left++;
    const [wide, tall] = ['colspan', 'rowspan'].map((name) => Number.parseInt(attributes.get(name) ?? '1', 10));
    row.column = left + (wide > 1 ? Math.min(wide, MOST_COLUMNS_SPANNED) : 1);
    // A span of 0 rows runs to the end of their group.
    const merge = { top, bottom: tall === 0 ? Infinity : top + (tall > 1 ? tall - 1 : 0), left, right: row.column - 1 };
    if (merge.right > left || merge.bottom > top) this.#merges.push(merge);
    if (merge.bottom > top) for (let k = left; k < row.column; k++) this.#spans[k] = merge;
    checkShape(top - 1, this.#spans.length);
    this.#cell = {
      column: left,
      text: '',
      stored: Number(attributes.get('x:num') || attributes.get('sdval') || 'NaN'),
    };
  }

  /** False if no cell is open to take the text. */
  write(text: string): boolean {
    if (this.#cell) this.#cell.text += text;
    return this.#cell !== undefined;
  }

  endCell(): void {
    if (!this.#cell) return;
    const { column, text, stored } = this.#cell;
    this.sheet.put(
      column,
      cellOf(
        text
          .replace(/ {2,}/g, ' ')
          .replace(/ ?\n ?/g, '\n')
          .trim(),
        stored,
      ),
    );
    this.#cell = undefined;
  }

  endRow(): void {
    this.endCell();
    if (this.#row) this.sheet.endRow(this.#number, this.#row.hidden);
    this.#row = undefined;
  }

  /** No cell spans rows beyond its own head, body or foot of the table. */
  endGroup(): void {
    this.endRow();
    for (const merge of this.#merges) {
      merge.bottom = Math.min(merge.bottom, this.#number);
      this.sheet.merges.push(merge);
    }
    this.#merges = [];
  }
}
