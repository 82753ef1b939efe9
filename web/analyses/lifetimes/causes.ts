import { counted } from '../../../wasm/src/wording.ts';
import { boundsColumns, empiricalAs, tableBy } from '../../blocks/columns.ts';
import type { Dataset, Lives } from '../../data/dataset.ts';
import { spoken } from '../../data/labels.ts';
import type { Option } from '../../ui/controls.tsx';
import { count, range } from '../../ui/format.ts';
import { intervalFigure } from '../figures.ts';
import type { Form } from '../form.ts';
import { askGroup } from '../groups.ts';
import { probabilityThat } from '../phrases.ts';
import type { Engine, Solver } from '../types.ts';
import { axisEnd, curveSection } from './curves.ts';
import { quantileIn, timeAxis } from './times.ts';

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
  const names = unseen > 0 ? [...seen, unseen > 1 ? 'Each cause not yet seen' : 'The cause not yet seen'] : seen;
  const where = data.names.length > 1 ? ` in ${data.names[group]}` : '';
  const risksIn = (npi: Engine, { byCause, groups }: Lives) =>
    npi.competingRisks({
      modes: [...byCause[group], ...Array.from({ length: unseen }, () => [])],
      censored: groups[group].censored,
      lowerAtRows: true,
    });

  return async (npi) => {
    const { modes, curve, lowerAtRows, quantiles } = await risksIn(npi, data);
    const ranked = [...seen.keys()].sort((a, b) => modes[b].lower - modes[a].lower || modes[b].upper - modes[a].upper);
    const cause = chosen >= 0 ? chosen : ranked[0];
    const caveats = { unseen: unseen > 0 && `Allowing for ${counted(unseen, 'cause')} not yet seen.` };
    const about = { id: 'causes', title: `What will end the next lifetime${where}`, caveats };
    return {
      answer: {
        ...probabilityThat(`the next lifetime${where} is ended by ${seen[cause]}`, modes[cause]),
        caveats,
        empiricalLabel: INCIDENCE,
        facts: ranked
          .filter((j) => j !== cause)
          .slice(0, MOST_FACTS)
          .map((j) => ({ label: `By ${seen[j]}`, value: range(modes[j]) })),
        remarks: {
          ...caveats,
          ranksHighest: chosen < 0 && `${seen[cause]} is in the answer because it ranks highest on these data.`,
          independentCauses:
            'This takes the causes as independent, which such data cannot check, and the next unit as followed until it fails.',
        },
        again: async (subgroup) => (await risksIn(npi, subgroup as Lives)).modes[cause],
      },
      *summary() {
        yield intervalFigure({
          ...about,
          note: 'The cumulative incidence is that at the last time. What lies beyond it widens every range.',
          rows: names.map((name, j) => ({ name, ...modes[j] })),
          empiricalLabel: INCIDENCE,
        });
        yield tableBy('Cause', names, {
          ...about,
          marked: (j) => j === cause,
          columns: [
            { name: 'Failures', value: (j) => data.byCause[group][j]?.length ?? 0, format: count },
            ...boundsColumns((j) => modes[j]).map(empiricalAs(INCIDENCE)),
          ],
        });
      },
      sections: [
        {
          name: 'Any cause',
          blocks: () => [
            {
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
            },
          ],
        },
        curveSection(npi, data),
      ],
    };
  };
}
