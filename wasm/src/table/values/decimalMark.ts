import { NpiError } from '../../error.ts';
import { quoted } from '../../wording.ts';
import { type Cells, COMMA, DOUBTFUL_COMMA, DOUBTFUL_POINT, POINT, TEXT, UNMARKED } from '../storage/cells.ts';
import type { DecimalMark, Format } from '../types.ts';
import { otherMark, parseNumber } from './numbers.ts';
import { textOf } from './value.ts';

interface Evidence {
  '.': number;
  ',': number;
  /** A cell such as `1,234`, which either mark would read. */
  doubtful?: string;
}

/** What the scanner tells of plain numbers, for a number in any dress. */
function kindOf(text: string): number {
  if (!text.includes('.') && !text.includes(',')) return UNMARKED;
  const [point, comma] = [parseNumber(text.trim(), '.'), parseNumber(text.trim(), ',')];
  if (point !== undefined && comma !== undefined) return text.includes(',') ? DOUBTFUL_COMMA : DOUBTFUL_POINT;
  return point === comma ? UNMARKED : point === undefined ? COMMA : POINT;
}

const ENOUGH = 1000;

function evidenceIn(cells: Cells): Evidence {
  const { kinds, places, texts } = cells;
  if (!cells.mayHold(POINT, COMMA, DOUBTFUL_POINT, DOUBTFUL_COMMA) && texts.every((text) => kindOf(text) === UNMARKED))
    return { '.': 0, ',': 0 };
  const known = new Uint8Array(texts.length);
  let points = 0;
  let commas = 0;
  let doubtful = -1;
  let isComma = false;
  for (let i = 0; i < kinds.length && points <= ENOUGH && commas <= ENOUGH; i++) {
    let kind = kinds[i];
    if (kind === TEXT) kind = known[places[i]] ||= kindOf(texts[places[i]]);
    if (kind < POINT) continue;
    if (kind === POINT) points++;
    else if (kind === COMMA) commas++;
    else if (!isComma) {
      doubtful = i;
      isComma = kind === DOUBTFUL_COMMA;
    }
  }
  return { '.': points, ',': commas, doubtful: doubtful < 0 ? undefined : textOf(cells.at(doubtful)) };
}

/** A column's own numbers decide its decimal mark, and failing that the other columns' do. */
export function detectDecimals(columns: Cells[], { separator }: Format): DecimalMark[] {
  const all = columns.map(evidenceIn);
  const used = (['.', ','] as const).filter((mark) => all.some((evidence) => evidence[mark] > 0));
  return all.map((evidence) => {
    if (evidence['.'] + evidence[','] > 0) return evidence[','] > evidence['.'] ? ',' : '.';
    const text = evidence.doubtful;
    if (used.length === 1 || text === undefined) return used[0] ?? '.';
    if (text.includes('.') && separator !== 'semicolon' && used.length === 0) return '.';
    const mark = text.includes(',') ? ',' : '.';
    const other = otherMark(mark);
    const [fraction, thousands] = [parseNumber(text, mark), parseNumber(text, other)];
    const name = mark === ',' ? 'comma' : 'point';
    throw new NpiError(
      'ambiguous',
      'decimal',
      `${quoted(text)} can be ${fraction}, with a decimal ${name}, or ${thousands}, with a thousands mark. Choose one.`,
      [
        { label: `Decimal ${name} (${fraction})`, options: { decimal: mark } },
        { label: `Thousands mark (${thousands})`, options: { decimal: other } },
      ],
    );
  });
}
