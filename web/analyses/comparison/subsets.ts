import type { SubsetEvent } from '../../../wasm/src/index.ts';
import { boundsColumns, rowOf } from '../../blocks/columns.ts';
import { capitalised, count } from '../../ui/format.ts';
import { intervalFigure, MOST_PLOTTED } from '../figures.ts';
import { type Form, insist } from '../form.ts';
import { groupOptions } from '../groups.ts';
import type { Blocks, Engine } from '../types.ts';
import { answerTo, type Compared, type Rivals } from './match.ts';

async function* subsetTable(
  npi: Engine,
  { data, contestOf, beats }: Rivals,
  event: SubsetEvent['event'],
  subset: number[],
  levels: number[],
): Blocks {
  const table = await npi.compareSubsets({ ...contestOf(data), event });
  const chosen = table.masks.indexOf(subset.reduce((mask, g) => mask + 2 ** g, 0));
  const sizeOf = (mask: number): number => (mask === 0 ? 0 : 1 + sizeOf(mask & (mask - 1)));
  yield {
    kind: 'table',
    id: 'subsets',
    title: 'Every subset, by size',
    caveats: {
      event: `The probability that ${beats(`${event === 'containsBest' ? 'at least one' : 'each'} of its groups`, 'every group outside it')}.`,
    },
    rows: table.masks.length,
    marked: (row) => row === chosen,
    startAt: Math.max(0, chosen),
    columns: [
      { name: 'Subset', value: (row) => data.names.filter((_, g) => table.masks[row] & (1 << g)).join(', ') },
      { name: 'Size', value: (row) => sizeOf(table.masks[row]), format: count },
      ...boundsColumns((row) => rowOf(table, row), undefined, levels),
      { name: 'Imprecision', value: (row) => table.upper[row] - table.lower[row] },
    ],
  };
}

export function planSubset(form: Form, rivals: Rivals, selects: boolean): (npi: Engine) => Promise<Compared> {
  const { data, leads } = rivals;
  const { names } = data;
  const contest = rivals.contestOf(data);
  const event = form.select('event', 'The subset', {
    containsBest: 'One of it beats the rest',
    allBest: 'Each of it beats the rest',
  });
  const by = selects
    ? form.select('by', 'Select by', { lower: 'The lower probability', upper: 'The upper probability' })
    : 'lower';
  const level = selects ? form.share('level', `${capitalised(by)} probability of at least`, 0.5) : undefined;
  const levels = level === undefined ? [] : [level];
  const marks = levels.map((value) => ({ label: 'Level', value }));
  const check = (chosen: number[]): void =>
    insist(chosen.length > 0 && chosen.length < names.length, 'Tick at least one group, but not all.');
  const ticked = selects
    ? []
    : form.several('subset', 'Groups in the subset', groupOptions(data), names.length > 2 ? [0, 1] : [0], check);

  return async (npi) => {
    const found = level === undefined ? undefined : await npi.selectSubset({ ...contest, event, level, by });
    const subset = found?.selected?.subset ?? ticked;
    const tables = { name: 'Subsets', blocks: () => subsetTable(npi, rivals, event, subset, levels) };
    const solved =
      subset.length > 0 ? await answerTo(npi, rivals, { groups: [...names.keys()], subset, event }, levels) : undefined;

    async function* chart(): Blocks {
      const { groups } = await npi.compareEach(contest);
      const members = solved ? (subset.length > 1 ? subset : []) : [...names.keys()];
      const alone = members
        .slice(0, MOST_PLOTTED)
        .map((g) => ({ name: `${names[g]} alone`, ...groups[g], muted: true }));
      yield intervalFigure({
        id: 'subset',
        title: solved ? 'The subset, and its groups alone' : 'Each group alone',
        rows: [...(solved ? [{ name: 'The subset', ...solved.answer.of }] : []), ...alone],
        mutedLabel: alone.length > 0 ? `One group ${leads}` : undefined,
        reference: marks[0],
      });
    }
    const extent = found?.complete
      ? 'No subset, short of all the groups,'
      : `The search reached its work limit after subsets of size ${found?.searchedToSize}. Larger ones were not tried. None of those tried`;
    const answer = solved
      ? {
          ...solved.answer,
          marks,
          remarks: {
            chosenHere:
              found &&
              `This is the smallest subset whose ${by} probability reaches ${level}, chosen on these same data.`,
          },
        }
      : { sentence: `${extent} has ${by === 'lower' ? 'a lower' : 'an upper'} probability of at least ${level}.` };
    return { answer, match: solved?.match, chart, tables, sections: [] };
  };
}
