import { max, maxIndex } from 'd3-array';
import type { Comparison } from '../../../wasm/src/index.ts';
import { counted } from '../../../wasm/src/wording.ts';
import { boundsColumns, empiricalAs, tableBy } from '../../blocks/columns.ts';
import type { Caveats, FigureBlock } from '../../blocks/types.ts';
import { bandOf } from '../../charts/BandChart.tsx';
import { MOST_SERIES } from '../../charts/marks.tsx';
import type { Dataset, Lives } from '../../data/dataset.ts';
import { spoken } from '../../data/labels.ts';
import type { Option } from '../../ui/controls.tsx';
import { capitalised, count, range } from '../../ui/format.ts';
import { rankedBy, whyFirst } from '../comparison/ranking.ts';
import { bandFigure, intervalFigure } from '../figures.ts';
import type { Form } from '../form.ts';
import { askGroup } from '../groups.ts';
import { NEXT_ONE } from '../nextM.ts';
import { probabilityThat, standing } from '../phrases.ts';
import type { Engine, Solver } from '../types.ts';
import { askAxisEnd, axisEnd, curveSection, timesOf } from './curves.ts';
import { askTime, quantileIn, timeAxis, timeIn, timeMover } from './times.ts';

const INCIDENCE = 'Cumulative incidence';
const MOST_UNSEEN = 20;
const MOST_FACTS = 3;

/** What will end the next lifetime? */
export function planCauses(form: Form, data: Dataset<Lives>): Solver {
  const group = askGroup(form, data);
  const seen = data.causes.map(spoken(data.status?.column ?? '', data.causes));
  const options = data.causes.map((label, j): Option => [label, seen[j]]);
  const chosen = form.one('cause', 'Cause', options, { other: 'The likeliest' });
  const unseen = form.rarely(() => form.whole('unseen', 'Further causes, not yet seen', 0, 0, MOST_UNSEEN));
  const time = askTime(form, data, 'endedBy', 'By the time', 'whenever it ends');
  const end = askAxisEnd(form, data, time) ?? axisEnd(data, time);
  const names = unseen > 0 ? [...seen, unseen > 1 ? 'Each cause not yet seen' : 'The cause not yet seen'] : seen;
  const where = data.names.length > 1 ? ` in ${data.names[group]}` : '';
  const within = time === undefined ? '' : ` at ${timeIn(data, time)} or earlier`;
  const modesIn = ({ byCause, groups }: Lives) => ({
    modes: [...byCause[group], ...Array.from({ length: unseen }, () => [])],
    censored: groups[group].censored,
  });

  /** Each cause's range, and its cumulative incidence at the time asked, or else at the last. */
  async function chancesIn(npi: Engine, of: Lives): Promise<Comparison[]> {
    if (time === undefined) return (await npi.competingRisks(modesIn(of))).modes;
    const { modes } = await npi.incidence({ ...modesIn(of), at: [time] });
    return modes.map(([{ lower, upper, empirical }]) => ({ lower, upper, empirical: empirical ?? undefined }));
  }

  async function overTime(npi: Engine, shown: number[], last: number, caveats: Caveats): Promise<FigureBlock> {
    const { failures, censored } = data.groups[group];
    const times = new Float64Array(failures.length + censored.length);
    times.set(failures);
    times.set(censored, failures.length);
    // A censoring raises the upper values only once it is past.
    const at = timesOf(times, end).flatMap((each) => [each, each + 1e-9 * end]);
    const { modes } = await npi.incidence({ ...modesIn(data), at });
    return bandFigure({
      id: 'incidence',
      title: `The probability that each cause has ended the next lifetime${where}, by each time`,
      x: timeAxis(data, data.origin.values[0]),
      note: 'Shaded bands run from lower to upper, and are no confidence bands.',
      caveats: {
        ...caveats,
        someCauses: shown.length < seen.length && `${shown.length} of the ${count(seen.length)} causes are drawn.`,
      },
      axis: { domain: [0, end] },
      at,
      bands: shown.map((j) => ({
        ...bandOf(modes[j], seen[j]),
        estimate: modes[j].map(({ empirical }, i) => (at[i] <= last ? (empirical ?? Number.NaN) : Number.NaN)),
      })),
      estimateLabel: INCIDENCE,
      steps: true,
      name: (i) => `${i % 2 ? 'Just after' : 'By'} ${timeIn(data, at[i - (i % 2)])}`,
      movers: time === undefined ? undefined : timeMover(form, data, 'endedBy', 'The time asked', time, end),
    });
  }

  return async (npi) => {
    const modes = await chancesIn(npi, data);
    const ranked = rankedBy(modes.slice(0, seen.length));
    const cause = chosen >= 0 ? chosen : ranked[0];
    const { failures, censored } = data.groups[group];
    const last = Math.max(max(failures) ?? 0, max(censored) ?? 0);
    const empiricalLabel = `${INCIDENCE} (at ${timeIn(data, time ?? last)})`;
    const tallies = names.map((_, j) => data.byCause[group][j]?.filter((each) => each <= (time ?? last)).length ?? 0);
    const commonest = maxIndex(tallies);
    const caveats = { unseen: unseen > 0 && `Allowing for ${counted(unseen, 'cause')} not yet seen.` };
    const about = { id: 'causes', title: `What will end the next lifetime${where}${within}`, caveats };
    return {
      answer: {
        ...probabilityThat(`the next lifetime${where} is ended by ${seen[cause]}${within}`, modes[cause]),
        caveats,
        empiricalLabel,
        cites: ['aalenJohansen'],
        facts: ranked
          .filter((j) => j !== cause)
          .slice(0, MOST_FACTS)
          .map((j) => ({ label: `By ${seen[j]}`, value: range(modes[j]) })),
        remarks: {
          ...caveats,
          ranksHighest:
            chosen < 0 &&
            `${whyFirst(seen, modes, ranked, 'causes', `ends the next lifetime${within}`)}${tallies[commonest] > tallies[cause] ? ` ${seen[commonest]} was seen more often, but each counts by how few were then at risk.` : ''}`,
          independentCauses: standing(
            `This takes the causes as independent, which such data cannot check, and the next unit as followed ${within ? 'to that time' : 'until it fails'}.`,
          ),
          classicalMethods: standing(
            'The cumulative incidence is the classical estimate of Aalen and Johansen (1978).',
          ),
        },
        async again(subgroup) {
          const { lower, upper, empirical } = (await chancesIn(npi, subgroup as Lives))[cause];
          // Without a time, each subgroup's incidence would be at a last time of its own.
          return { lower, upper, empirical: time === undefined ? undefined : empirical };
        },
      },
      async *summary() {
        const shown = [...new Set([cause, ...ranked])].slice(0, MOST_SERIES).sort((a, b) => a - b);
        yield await overTime(npi, shown, last, caveats);
        const { modes: errors } = await npi.incidence({ ...modesIn(data), at: [time ?? last] });
        yield tableBy('Cause', names, {
          ...about,
          note: 'The standard error is that of the cumulative incidence.',
          marked: (j) => j === cause,
          columns: [
            { name: capitalised(`${data.ending}s`), value: (j) => tallies[j], format: count },
            ...boundsColumns((j) => modes[j]).map(empiricalAs(empiricalLabel)),
            { name: 'Standard error', value: (j) => errors[j][0].standardError },
          ],
        });
      },
      sections: [
        {
          name: 'Each cause',
          blocks: () => [
            intervalFigure({
              ...about,
              note: within ? undefined : 'What lies beyond the last time widens every range.',
              rows: names.map((name, j) => ({ name, ...modes[j] })),
              empiricalLabel,
            }),
          ],
        },
        {
          name: 'Any cause',
          async *blocks() {
            const { curve, lowerAtRows, quantiles } = await npi.competingRisks({ ...modesIn(data), lowerAtRows: true });
            yield {
              kind: 'figure',
              id: 'any-cause',
              title: `The probability that the next lifetime${where} outlasts every cause`,
              x: timeAxis(data, data.origin.values[0]),
              y: 'Survival probability',
              keyFigures: `NPI median ${quantileIn(data, quantiles[0])}.`,
              caveats,
              note: 'With the causes told apart, the lower curve lies a little below the life table’s, where they count as one.',
              chart: {
                type: 'survival',
                groups: [
                  { name: where ? data.names[group] : 'All', label: 'Lower to upper probability', curve, lowerAtRows },
                ],
                end: axisEnd(data),
              },
            };
          },
        },
        curveSection(npi, data, NEXT_ONE),
      ],
    };
  };
}
