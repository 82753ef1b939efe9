import type { Bounds } from '../../../wasm/src/index.ts';
import type { Dataset, Samples } from '../../data/dataset.ts';
import { count } from '../../ui/format.ts';
import type { Form } from '../form.ts';
import { askTwoGroups } from '../groups.ts';
import { askFutureSize, askRank, rankWords } from '../nextM.ts';
import { probabilityThat, tiesRemark, tiesToward } from '../phrases.ts';
import type { Solver } from '../types.ts';
import { valuesName } from './group.ts';
import { ranksToSweep, ranksUpTo, type Sweep, sweepBlocks, sweepFigure, sweepTable } from './sweep.ts';
import { askTwoRanks, futureValue } from './terms.ts';

export function planTwoGroups(form: Form, data: Dataset<Samples>): Solver {
  const { names } = data;
  const [x, y] = askTwoGroups(form, data, ['Lower group', 'Higher group']);
  const mX = askFutureSize(form, { key: 'm', label: `Future values of ${names[x]}` });
  const r = askRank(form, mX, `Which value of ${names[x]}`, 'median');
  const mY = askFutureSize(form, { key: 'secondM', label: `Future values of ${names[y]}` });
  const s = askRank(form, mY, `Which value of ${names[y]}`, 'median', { letter: 's' });
  const matchIn = ({ markers: [{ groups }] }: Samples) => ({
    groups: [groups[x], groups[y]],
    m: [mX, mY],
    subset: [1],
  });
  return async (npi) => {
    const again = (of: Samples) => npi.compareOrderStatistics({ ...matchIn(of), r: [r, s] });
    const sweep =
      (about: Omit<Sweep, 'at' | 'series'>, last: number, ranks: (rank: number) => number[]) =>
      async (): Promise<Sweep> => {
        const at = ranksToSweep(last, matchIn(data).groups);
        const { probabilities } = await npi.sweepOrderStatistics({
          ...matchIn(data),
          steps: at.map((rank) => ({ r: ranks(rank) })),
        });
        return { ...about, at, series: [{ results: probabilities.flat() }] };
      };
    const both = (to: number): void => form.set({ rank: 'other', r: String(to), secondRank: 'other', s: String(to) });
    const byR = sweep(
      {
        id: 'by-r',
        title: `The r-th of ${names[x]} is below the r-th of ${names[y]}`,
        name: 'Rank r',
        asked: r === s ? { at: r, move: both } : undefined,
      },
      Math.min(mX, mY),
      (rank) => [rank, rank],
    );
    const byS = sweep(
      {
        id: 'by-s',
        title: `The ${rankWords(r, mX)} of ${names[x]} is below the s-th of ${names[y]}`,
        name: 'Rank s',
        asked: { at: s, move: (to) => form.set({ secondRank: 'other', s: String(to) }) },
      },
      mY,
      (rank) => [r, rank],
    );
    return {
      answer: {
        ...probabilityThat(
          `${futureValue(r, mX, valuesName(data, x))} is below ${futureValue(s, mY, valuesName(data, y))}`,
          await again(data),
        ),
        remarks: { ties: tiesToward('below') },
        again,
      },
      summary: sweepBlocks(byR, sweepFigure),
      sections: [
        { name: 'By both ranks', blocks: sweepBlocks(byR, sweepTable) },
        { name: 'By the second rank', blocks: sweepBlocks(byS, sweepFigure, sweepTable) },
      ],
    };
  };
}

/** As shares of m, those of Figure 3 in Coolen, Coolen-Maturi and Alqifari (2018). */
const FIRST_RANKS = [0.05, 0.1, 0.25, 0.5, 0.75];

export function planSpread(form: Form, data: Dataset<Samples>): Solver {
  const { names, sizes } = data;
  const [x, y] = askTwoGroups(form, data, ['Wider group', 'Narrower group']);
  const { m, r, s } = askTwoRanks(form, true);
  const samplesIn = ({ markers: [{ groups }] }: Samples) => ({ outer: groups[x], inner: groups[y], m });
  return async (npi) => {
    const again = (of: Samples) => npi.enclosure({ ...samplesIn(of), r, s });
    const event = `among the next ${count(m)} values of each group, the ${rankWords(r, m)} of ${valuesName(data, x)} is below that of ${names[y]} and the ${rankWords(s, m)} is above that of ${names[y]}`;
    async function sweep(): Promise<Sweep> {
      const at = ranksUpTo(Math.floor(m / 2), Math.max(5, Math.min(100, 1e8 / (sizes[x] + sizes[y]) ** 2)));
      const results: Bounds[] = [];
      for (const rank of at) results.push(await npi.enclosure({ ...samplesIn(data), r: rank, s: m + 1 - rank }));
      const move = (to: number): void =>
        form.set({ rank: 'other', r: String(to), secondRank: 'other', s: String(m + 1 - to) });
      return {
        id: 'spread',
        title: `${names[x]} spreads around ${names[y]}, by the r-th smallest and r-th largest of ${count(m)}`,
        name: 'Rank r',
        at,
        series: [{ results }],
        asked: r + s === m + 1 ? { at: r, move } : undefined,
      };
    }
    // Each pair of ranks takes time quadratic in the data, so fewer are taken as those grow.
    async function byBothRanks(): Promise<Sweep> {
      const at = ranksUpTo(m, Math.max(6, Math.min(100, 2e7 / (sizes[x] + sizes[y]) ** 2))).slice(1);
      const firsts = [...new Set([r, ...FIRST_RANKS.map((share) => Math.ceil(share * m))])]
        .filter((first) => first < m)
        .sort((a, b) => a - b);
      const series: Sweep['series'] = [];
      for (const first of firsts) {
        const results: (Bounds | null)[] = [];
        for (const second of at)
          results.push(second > first ? await npi.enclosure({ ...samplesIn(data), r: first, s: second }) : null);
        series.push({ name: `r = ${count(first)}`, results });
      }
      const title = `The r-th of ${names[x]} is below the r-th of ${names[y]}, and its s-th above their s-th, out of ${count(m)}`;
      return { id: 'spread-by-r-and-s', title, name: 'Rank s', at, series };
    }
    return {
      answer: {
        ...probabilityThat(event, await again(data)),
        remarks: { ties: tiesRemark('“below” and “above”', '“at least as low” and “at least as high”') },
        again,
      },
      summary: sweepBlocks(sweep, sweepFigure),
      sections: [
        { name: 'By rank', blocks: sweepBlocks(sweep, sweepTable) },
        { name: 'By r and s', blocks: sweepBlocks(byBothRanks, sweepFigure, sweepTable) },
      ],
    };
  };
}
