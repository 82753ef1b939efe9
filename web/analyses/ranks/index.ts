import type { RankBounds } from '../../../wasm/src/index.ts';
import { counted } from '../../../wasm/src/wording.ts';
import { isPrecise, measurement, tinyProbability } from '../../ui/format.ts';
import { ofWhat, whichGroup } from '../groups.ts';
import { here } from '../options.ts';
import { between, caution, standing } from '../phrases.ts';
import { linkTo } from '../reproducibility/link.ts';
import type { Analysis, Engine, Repeat, Solution } from '../types.ts';
import { boundsTable } from './boundsTable.ts';
import { askDesign, askNeed } from './designs.ts';
import { examples } from './examples.ts';
import { method } from './method.ts';
import { type Ranked, rankOptions } from './samples.ts';

const verdicts = {
  noneRejects: 'no admissible test rejects',
  allReject: 'every admissible test rejects',
  depends: 'the bounds do not decide',
};

function pValues(result: RankBounds): Repeat {
  const { lower, pValueAtMost, wilcoxon } = result.twoSided ?? result;
  return { lower, upper: pValueAtMost, empirical: wilcoxon ?? undefined };
}

export const ranks: Analysis<Ranked> = {
  name: 'Rank test bounds',
  question: 'What would any reasonable rank test conclude?',
  examples,
  options: { ...rankOptions, ...here('design') },
  need: askNeed,
  pose: (sketch) =>
    sketch.groups.length === 2 &&
    sketch.results > 2 &&
    `Who tends to have the larger values${ofWhat(sketch)}, ${whichGroup(sketch)}?`,
  comparing: { design: 'two' },
  plan(form, data) {
    const design = askDesign(form, data);
    const level = form.share('level', 'Significance level', 0.05);
    const signed = design.centre !== undefined;
    const test = `Exact Wilcoxon ${signed ? 'signed-rank' : 'rank-sum'} p`;

    async function solve(npi: Engine): Promise<Solution> {
      const result = await design.bounds(npi, data, level);
      const { zeros, pointsAgainst } = result;
      const { log10, verdict } = result.twoSided ?? result;
      const of = pValues(result);
      const isTurned = design.twoSided && pointsAgainst;
      const nearer = isTurned ? await design.bounds(npi, data, level, true) : result;
      const { paths } = nearer;
      const side = design.sides[Number(pointsAgainst)];
      const caveats = { side: design.twoSided && `This is the side to which the data lean: ${side}.` };
      const oneSided = {
        label: `One-sided, if chosen beforehand: ${side}`,
        value: [
          ...new Set([
            tinyProbability(nearer.lower, nearer.log10.lower),
            tinyProbability(nearer.pValueAtMost, nearer.log10.pValueAtMost),
          ]),
        ].join(' to '),
      };
      const figures =
        of.lower > 1e-300
          ? [isPrecise(of) ? 'of ' : '', ...between(of, [level])]
          : [
              'between ',
              { strong: tinyProbability(of.lower, log10.lower) },
              ' and ',
              { strong: tinyProbability(of.upper, log10.pValueAtMost) },
            ];
      return {
        answer: {
          sentence: [
            `Any admissible rank test of whether ${design.alternative} has a ${design.twoSided ? 'two' : 'one'}-sided p-value `,
            ...figures,
            `. At the level ${level}, `,
            { strong: verdicts[verdict ?? 'depends'] },
            '.',
          ],
          of,
          subject: `${design.twoSided ? 'Two' : 'One'}-sided p-values for whether ${design.alternative}`,
          measure: 'p-value',
          bandLabel: 'Range of p-values',
          empiricalLabel: test,
          marks: [{ label: 'Level', value: level }],
          facts: design.twoSided ? [oneSided] : [],
          remarks: {
            againstAlternative:
              pointsAgainst &&
              !design.twoSided &&
              caution(
                'These data point against this alternative. A direction that is chosen after seeing them needs a two-sided test.',
                { label: 'Test both ways', options: { direction: 'either' } },
              ),
            doubling: design.twoSided && standing('A two-sided p-value is twice the smaller one-sided one.'),
            nullHypothesis:
              design.centre === undefined
                ? standing('The null hypothesis is that both samples have one distribution.')
                : `The null hypothesis is a distribution that is symmetric about ${measurement(design.centre)}, so skewness alone can make a test reject.`,
            notNpi: standing(
              'These are significance bounds, not NPI probabilities. They assume a monotone likelihood ratio.',
            ),
            zeros: zeros && `Dropped ${counted(zeros, 'difference')} of zero.`,
            ties: paths.lower.some((step, i) => step !== paths.upper[i]) && 'Ties widen the bounds.',
            wide:
              of.upper - of.lower > 0.5 &&
              paths.lower.length >= 20 &&
              'The bounds drift apart as samples grow, and here they are wide: choose one test in advance.',
            reproducibility: linkTo('Wilcoxon’s test', data, { ...design.repeat, level: form.write(level) }),
          },
          again: async (subgroup: Ranked) => pValues(await design.bounds(npi, subgroup, level)),
        },
        summary: () => [
          {
            kind: 'figure',
            id: 'path',
            title: 'The ordering as a lattice path',
            ...(isTurned ? { x: design.axes.y, y: design.axes.x } : design.axes),
            caveats,
            note: `One step for each value, from the ${signed ? 'largest size' : 'smallest'}. L is the share of all paths that never rise above it, and 1 − U of those that never fall below.`,
            chart: { type: 'latticePath', paths, signed },
          },
        ],
        sections: [{ name: 'Bounds', blocks: () => [{ ...boundsTable(nearer, test), caveats }] }],
      };
    }
    return { method, solve };
  },
};
