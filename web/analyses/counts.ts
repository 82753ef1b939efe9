import type { CountRange, FutureCounts } from '../../wasm/src/index.ts';
import { boundsColumns, type Column, rowOf } from '../blocks/columns.ts';
import type { FigureBlock, TableBlock } from '../blocks/types.ts';
import { LOWER_TO_UPPER } from '../charts/BandChart.tsx';
import { capitalised, count } from '../ui/format.ts';
import { bandFigure } from './figures.ts';
import { type Form, insist } from './form.ts';
import { bulkOf } from './future/line.ts';
import { askHolds } from './nextM.ts';
import { anywhere } from './options.ts';
import { probabilityThat, standing } from './phrases.ts';
import type { Finding } from './types.ts';

// How many of the next m: the options, the answer and the exhibits that ratings and lifetimes share.

const sides = { atMost: 'at most', atLeast: 'at least' };
type Side = keyof typeof sides;

export const countOptions = anywhere('bound', 'number', 'holds');

export const countsIn = ({ from, to }: Pick<CountRange, 'from' | 'to'>): string =>
  from === to ? count(from) : `${count(from)} to ${count(to)}`;

export interface CountQuestion {
  level: number;
  /** `event` gets the number in words, as in "at most 3", and whether that is 1. */
  answer<Of>(
    found: FutureCounts,
    event: (howMany: string, isOne: boolean) => string,
    countsOf: (subgroup: Of) => Promise<FutureCounts>,
  ): Finding;
  figure(found: FutureCounts, title: string, what: string): FigureBlock;
  table(found: FutureCounts, title: string): TableBlock;
  /** The event of the answer, in each row's own counts. */
  columns(found: FutureCounts, ofRow: (row: number) => FutureCounts): Column[];
}

export function askCount(form: Form, m: number, usual: Side): CountQuestion {
  const side = form.select('bound', 'How many', { atMost: 'At most', atLeast: 'At least' }, usual);
  const typed = form.optional('number', 'Number', 'automatic', (value) =>
    insist(Number.isInteger(value) && value >= 0 && value <= m, `Enter a whole number from 0 to ${count(m)}.`),
  );
  const level = askHolds(form);
  // A number that is certain to hold would say nothing.
  const numberIn = ({ range }: FutureCounts): number =>
    typed ?? (side === 'atMost' ? Math.min(m - 1, range.to) : Math.max(1, range.from));
  return {
    level,
    answer(found, event, countsOf) {
      const y = numberIn(found);
      const { sentence, ...about } = probabilityThat(
        event(`${sides[side]} ${count(y)}`, y === 1),
        rowOf(found[side], y),
      );
      const { from, to } = found.range;
      return {
        ...about,
        sentence: [
          ...sentence,
          ` The number is ${from === to ? '' : 'from '}`,
          { strong: countsIn(found.range) },
          ` with a lower probability of at least ${level}.`,
        ],
        remarks: {
          countRange: standing(
            'A range of numbers includes its ends, and each end leaves out at most half of what its lower probability allows.',
          ),
        },
        async again(subgroup) {
          const own = await countsOf(subgroup as never);
          return { ...rowOf(own[side], y), note: `The number is ${countsIn(own.range)}.` };
        },
        eachRow: `Each row has the probability that ${event(`${sides[side]} ${count(y)}`, y === 1)}, and its own range of numbers with a lower probability of at least ${level}.`,
      };
    },
    figure(found, title, what) {
      const y = numberIn(found);
      const [first, end] = bulkOf(found.atMost.upper, found.atLeast.upper);
      const at = Array.from({ length: end - first }, (_, i) => first + i);
      const { lower, upper } = found[side];
      return bandFigure({
        id: 'count',
        title,
        x: `Number of ${what}, y`,
        y: `Probability of ${sides[side]} y`,
        axis: { domain: [first, end - 1], kind: 'whole' },
        at,
        bands: [{ name: LOWER_TO_UPPER, lower: lower.subarray(first, end), upper: upper.subarray(first, end) }],
        name: (i) => `${capitalised(sides[side])} ${count(at[i])}`,
        movers:
          y >= first && y < end
            ? {
                label: 'The number in the answer',
                values: [{ label: 'The number', at: y }],
                stops: at,
                name: count,
                move: (_, to) => form.set({ number: String(to) }),
              }
            : undefined,
      });
    },
    columns: (found, ofRow) =>
      boundsColumns(
        (row) => rowOf(ofRow(row)[side], numberIn(found)),
        `Probability of ${sides[side]} ${count(numberIn(found))}`,
      ),
    table: (found, title) => ({
      kind: 'table',
      id: 'count',
      title,
      rows: m + 1,
      startAt: numberIn(found),
      marked: (y) => y === numberIn(found),
      columns: [
        { name: 'y', value: (y) => y, format: count },
        ...boundsColumns((y) => rowOf(found.atMost, y), 'Probability of at most y'),
        ...boundsColumns((y) => rowOf(found.atLeast, y), 'Probability of at least y'),
      ],
    }),
  };
}
