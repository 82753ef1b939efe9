import type { Trials } from '../../../wasm/src/index.ts';
import { counted } from '../../../wasm/src/wording.ts';
import type { Events } from '../../data/dataset.ts';
import type { Need } from '../../data/need.ts';
import { askQuestion, comparisonOptions } from '../comparison/index.ts';
import { ofWhat, whichGroup } from '../groups.ts';
import { exposure, outcome, shapes } from '../needs.ts';
import { askFutureSize } from '../nextM.ts';
import { anywhere, here } from '../options.ts';
import type { Analysis } from '../types.ts';
import { examples } from './examples.ts';
import { method } from './method.ts';
import { planOneGroup } from './oneGroup.ts';
import { crossesOccasions, TO_MCNEMAR } from './pairs.ts';
import { planSeveralGroups } from './severalGroups.ts';
import { noneCounted } from './words.ts';

export const need: Need<'events'> = {
  kinds: ['events'],
  shapes: shapes(exposure, outcome, { trials: 0, rows: -6, countsByRow: 3, countsByColumn: 3 }),
};

export const proportions: Analysis<Events> = {
  name: 'Proportions',
  question: 'Which group will have the most events in the next m trials?',
  examples,
  options: { ...comparisonOptions, ...anywhere('m', 'missing', 'outcomes'), ...here('trend') },
  need: () => ({ ...need, pairsIn: TO_MCNEMAR }),
  pose: (sketch) =>
    sketch.results === 2 &&
    (sketch.groups.length > 1
      ? `Who will have more events${ofWhat(sketch)}, ${whichGroup(sketch)}?`
      : `How many events${ofWhat(sketch)} will there be?`),
  comparing: { question: 'each' },
  plan(form, data) {
    const asked = askQuestion(form, data, 'How many will one group have?');
    const m = askFutureSize(form, { label: 'Future trials, m', fallback: 10 });
    const keep =
      data.missing > 0 &&
      form.select('missing', 'Missing outcomes', {
        unknown: 'Could have gone either way',
        ignored: 'Leave out (missing at random)',
      }) === 'unknown';
    const trialsOf = ({ trials }: Events): Trials[] =>
      keep ? trials : trials.map((group) => ({ ...group, missing: 0 }));
    const solve =
      asked.question === 'one'
        ? planOneGroup(form, data, asked.group, m, trialsOf)
        : planSeveralGroups(form, asked.question, data, m, trialsOf);
    const { all = [], success } = data.outcomes ?? {};
    const other = all.length === 2 ? all.find((name) => name !== success) : undefined;
    const remarks = {
      noneCounted: noneCounted(data),
      crossesOccasions: crossesOccasions(data, 'This comparison'),
      outcome: success && {
        text: `The outcome “${data.event}” is counted.`,
        action:
          other === undefined ? undefined : { label: `Count ${other} instead`, choices: { roles: { success: other } } },
      },
      missingOutcomes:
        data.missing > 0 &&
        `${counted(data.missing, 'missing outcome')} ${keep ? 'could have gone either way, which widens the range' : 'left out'}.`,
    };
    return { method, solve, remarks };
  },
};
