import type { RepeatedTest } from '../../../wasm/src/index.ts';
import { counted, listed } from '../../../wasm/src/wording.ts';
import type { Data, Dataset } from '../../data/dataset.ts';
import { sharesFigure, stripFigure } from '../dataFigure.ts';
import type { Form } from '../form.ts';
import { ofWhat } from '../groups.ts';
import { byLabelIn, here } from '../options.ts';
import { rankOptions } from '../ranks/samples.ts';
import type { Analysis, Engine, Solution } from '../types.ts';
import { answerTo, inSubgroup, type Outcome } from './answer.ts';
import { curveFigure, curveTable } from './curve.ts';
import { type Design, toward } from './design.ts';
import { oneSample, paired } from './differences.ts';
import { examples } from './examples.ts';
import { methodOf } from './method.ts';
import { binomial, fisher } from './rates.ts';
import { twoSamples, typedRanks } from './samples.ts';
import { endingsTable, levelsTable } from './tables.ts';
import { askNeed, askTest, type Tested } from './tests.ts';

const alternatives = {
  binomial: { larger: 'above', smaller: 'below' },
  sign: { larger: 'positive', smaller: 'negative' },
  signedRank: { larger: 'positive', smaller: 'negative' },
  rankSum: { larger: 'yLarger', smaller: 'xLarger' },
  fisher: { larger: 'yLarger', smaller: 'xLarger' },
};

function askDesign(form: Form, data: Dataset<Tested>): Design {
  const test = askTest(form, data);
  if (data.kind === 'events') return test === 'fisher' ? fisher(form, data) : binomial(form, data);
  if (data.kind === 'pairs') return paired(form, data, test === 'pairedSign' ? 'sign' : 'signedRank');
  if (test === 'sign' || test === 'signedRank') return oneSample(form, data, test);
  return test === 'ranks' ? typedRanks(form, data) : twoSamples(form, data);
}

/** A test takes only the known outcomes, so the others are among what is left out. */
function withoutMissing(data: Dataset): Dataset {
  if (data.kind !== 'events' || data.missing === 0) return data;
  const leftOut = [counted(data.missing, 'missing outcome'), ...data.origin.leftOut];
  return { ...data, origin: { ...data.origin, leftOut } };
}

export const reproducibility: Analysis<Tested> = {
  name: 'Reproducibility',
  question: 'Would a repeat of this experiment reach the same conclusion?',
  examples,
  options: {
    ...rankOptions,
    test: { holds: 'here', open: 'proposed' },
    ...byLabelIn('values', 'neutral'),
    ...here('proportion'),
  },
  need: askNeed,
  pose: (sketch) =>
    sketch.layout === 'crossed'
      ? 'Would a repeat of McNemar’s test on these pairs agree?'
      : sketch.groups.length === 2 &&
        `Would a repeat of the test${ofWhat(sketch)} ${sketch.by ? `by ${sketch.by}` : `between ${listed(sketch.groups)}`} agree?`,
  comparing: { test: 'proposed' },
  plan(form, data) {
    const design = askDesign(form, data);
    const direction = form.select('direction', 'Alternative', {
      either: 'Either way (two-sided)',
      larger: toward(design, 'Higher'),
      smaller: toward(design, 'Lower'),
    });
    const level = form.share('level', 'Significance level', 0.05);
    form.require(level <= 0.5, 'Enter a level of 0.5 at most.');

    function argsOf(of: Data, at = level): RepeatedTest {
      const args = design.argsOf(of);
      const alternative = direction === 'either' ? 'twoSided' : alternatives[args.test][direction];
      return { ...args, alternative, level: at } as RepeatedTest;
    }

    async function solve(npi: Engine): Promise<Solution> {
      const outcome: Outcome = { design, direction, level, result: await npi.reproducibility(argsOf(data)) };
      const curve = () => npi.reproducibilityCurve(argsOf(data));
      return {
        answer: {
          ...answerTo(outcome, await design.summedP?.(npi)),
          again: async (subgroup) => inSubgroup(outcome, await npi.reproducibility(argsOf(subgroup))),
        },
        async *summary() {
          yield curveFigure(outcome, await curve());
        },
        sections: [
          {
            name: 'Repeat',
            async *blocks() {
              yield endingsTable(outcome);
              yield curveTable(outcome, await curve());
            },
          },
          { name: 'By level', blocks: () => [levelsTable(outcome, (at) => npi.reproducibility(argsOf(data, at)))] },
          data.kind === 'categories' && { name: 'Data', blocks: () => [sharesFigure(data)] },
          data.kind === 'numbers' && { name: 'Data', blocks: () => [stripFigure(npi, data, 0)] },
        ],
      };
    }
    return { method: methodOf(design.argsOf(data).test), solve, data: withoutMissing(data) };
  },
};
