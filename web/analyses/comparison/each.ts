import type { Comparison, Contest } from '../../../wasm/src/index.ts';
import { boundsColumns, type Column, tableBy } from '../../blocks/columns.ts';
import { count } from '../../ui/format.ts';
import { intervalFigure, MOST_PLOTTED } from '../figures.ts';
import type { Form } from '../form.ts';
import { groupOptions } from '../groups.ts';
import type { Blocks, Engine } from '../types.ts';
import { answerTo, type Compared, type Match, type Rivals } from './match.ts';
import { rankedBy, whyFirst } from './ranking.ts';

/** Lower and upper values with their imprecision, both with and without draws where the contest can have any. */
export async function columnsByDraws(
  contest: Contest,
  resultsOf: (draws: { strict?: boolean }) => Promise<Comparison[]>,
): Promise<Column[]> {
  const columnsFor = async (draws: { strict?: boolean }, group?: string): Promise<Column[]> => {
    const results = await resultsOf(draws);
    return [
      ...boundsColumns((row) => results[row], group),
      { name: 'Imprecision', group, value: (row) => results[row].upper - results[row].lower },
    ];
  };
  return contest.kind === 'orderStatistics' || contest.kind === 'lifetimes'
    ? columnsFor({})
    : [
        ...(await columnsFor({ strict: true }, 'Draws do not count')),
        ...(await columnsFor({ strict: false }, 'Draws count')),
      ];
}

async function* eachTable(npi: Engine, names: string[], contest: Contest): Blocks {
  const columns = await columnsByDraws(
    contest,
    async (draws) => (await npi.compareEach({ ...contest, ...draws })).groups,
  );
  yield tableBy('Group', names, { id: 'each', title: 'Each group against all the others', columns });
}

async function* pairBlocks(npi: Engine, { data, contestOf, beats }: Rivals): Blocks {
  const { names } = data;
  const { pairs } = await npi.comparePairs(contestOf(data));
  yield tableBy('Group', names, {
    id: 'pairs',
    title: 'Every pair',
    note: `The lower and then the upper probability that ${beats('the row’s group', 'the column’s group')}.`,
    columns: names.map((name, k) => ({ name, value: (row) => pairs[row][k] })),
  });
}

export function planEach(form: Form, rivals: Rivals): (npi: Engine) => Promise<Compared> {
  const { data, beats, leads } = rivals;
  const { names } = data;
  const contest = rivals.contestOf(data);
  const chosen = form.one('group', 'Group in the answer', groupOptions(data), { other: 'The likeliest' });
  const rival = names.length > 2 ? form.one('against', 'Against', groupOptions(data), { other: 'All the others' }) : -1;
  if (rival >= 0) form.require(rival !== chosen, 'Choose a group other than the one in the answer.');
  return async (npi) => {
    const { groups } = await npi.compareEach(contest);
    const ranked = rankedBy(groups);
    const open = ranked.filter((g) => g !== rival);
    const group = chosen >= 0 ? chosen : open[0];
    const among = rival >= 0 ? `groups other than ${names[rival]}` : 'groups';
    const asked: Match =
      rival >= 0 ? { groups: [group, rival], subset: [0] } : { groups: [...names.keys()], subset: [group] };
    const { answer, match } = await answerTo(npi, rivals, asked);
    const cut = ranked.length > MOST_PLOTTED ? ` These are the first ${MOST_PLOTTED} of ${count(ranked.length)}.` : '';
    return {
      match,
      answer: {
        ...answer,
        remarks: {
          ranksHighest:
            chosen < 0 &&
            `${whyFirst(names, groups, open, among, rival >= 0 ? `${leads} of all` : leads)} That alone is no evidence of a difference in the population.`,
        },
      },
      chart: () => [
        intervalFigure({
          id: 'each',
          title: `The probability that each group ${leads}`,
          note: `That is, ${beats('it', 'every other group')}.${cut}`,
          rows: ranked.slice(0, MOST_PLOTTED).map((g) => ({ name: names[g], ...groups[g] })),
        }),
      ],
      tables: { name: 'Each group', blocks: () => eachTable(npi, names, contest) },
      sections: [names.length > 2 && { name: 'Pairs', blocks: () => pairBlocks(npi, rivals) }],
    };
  };
}
