import type { Trials } from '../../../wasm/src/index.ts';
import { boundsColumns, rowOf } from '../../blocks/columns.ts';
import { LOWER_TO_UPPER } from '../../charts/BandChart.tsx';
import type { Dataset, Events } from '../../data/dataset.ts';
import { capitalised, count } from '../../ui/format.ts';
import { bandFigure } from '../figures.ts';
import type { Form } from '../form.ts';
import { probabilityThat } from '../phrases.ts';
import { linkTo } from '../reproducibility/link.ts';
import type { Solver } from '../types.ts';
import { OUTCOMES_EXAMPLE, parseOutcomes } from './outcomes.ts';
import { countedIn, nextTrials } from './words.ts';

export function planOneGroup(
  form: Form,
  data: Dataset<Events>,
  g: number,
  m: number,
  trialsOf: (data: Events) => Trials[],
): Solver {
  const { values, words, last } =
    form.text('outcomes', 'How many', `at least ${Math.ceil(m / 2)}`, (text) => parseOutcomes(text, m), {
      hint: `For example ${OUTCOMES_EXAMPLE}.`,
    }) ?? parseOutcomes('0', m);
  const [name, what] = [data.names[g], countedIn(data)];
  return async (npi) => {
    const again = (of: Events) => npi.bernoulli({ ...trialsOf(of)[g], m, outcomes: values });
    const distribution = () => npi.bernoulliDistribution({ ...trialsOf(data)[g], m });
    return {
      answer: {
        ...probabilityThat(
          `${name} has ${words} ${countedIn(data, last !== 1)} in ${nextTrials(m)}`,
          await again(data),
        ),
        remarks: { reproducibility: linkTo('the binomial test', data, { test: 'binomial', group: data.labels[g] }) },
        again,
      },
      async *summary() {
        const atMost = await distribution();
        yield bandFigure({
          id: 'distribution',
          title: `${capitalised(what)} of ${name} in ${nextTrials(m)}`,
          x: `Number of ${what}, y`,
          y: 'Probability of at most y',
          axis: { domain: [0, m], kind: 'whole' },
          at: atMost.lower.map((_, y) => y),
          bands: [{ name: LOWER_TO_UPPER, ...atMost }],
          steps: true,
          name: (y) => `At most ${count(y)}`,
        });
      },
      sections: [
        {
          name: 'Distribution',
          async *blocks() {
            const atMost = await distribution();
            yield {
              kind: 'table',
              id: 'distribution',
              title: `Probability of at most y ${what}`,
              rows: m + 1,
              columns: [{ name: 'y', value: (y) => y, format: count }, ...boundsColumns((y) => rowOf(atMost, y))],
            };
          },
        },
      ],
    };
  };
}
