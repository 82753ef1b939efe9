import { listed } from '../../../../wasm/src/wording.ts';
import { factOf, type Remark } from '../../../blocks/types.ts';
import type { Dataset, Samples } from '../../../data/dataset.ts';
import { capitalised, probability, range } from '../../../ui/format.ts';
import type { Form } from '../../form.ts';
import { caution, listedNames, probabilityThat, standing } from '../../phrases.ts';
import type { Engine, Plan, Solution } from '../../types.ts';
import { combinationMethod } from '../method.ts';
import { askPrevalence } from '../rule.ts';
import { askStudy } from '../study.ts';
import { curveBlocks, markerBlocks, scoreBlocks } from './blocks.ts';
import { completeRows } from './completeRows.ts';
import { FITTED, type Fit, fitOf, SEARCHED } from './fit.ts';

/** Says where the combination is no gain. */
function verdict({ names, coefficients, alone, crossValidated, ranked: [top] }: Fit): Remark | undefined {
  const used = names.filter((_, k) => coefficients[k] !== 0);
  if (used.length === 1) return caution(`No combination found does better than ${used[0]} alone.`);
  if (crossValidated === null || crossValidated > alone[top].empirical) return undefined;
  return caution(`Cross-validated, the score does no better than ${names[top]} alone.`);
}

/** The weighted sum of the markers that is likeliest to put the next results in order. */
export function planCombination(form: Form, all: Dataset<Samples>): Plan {
  const data = completeRows(all);
  const study = askStudy(form, data, () => 0);
  const two = data.names.length === 2;
  const signs = form.select('signs', 'Each marker counts', {
    stated: 'In its stated direction',
    any: 'In either direction',
  });
  const anySign = signs === 'any';
  const prevalence = two ? askPrevalence(form) : undefined;

  async function solve(npi: Engine): Promise<Solution> {
    const fit = await fitOf(npi, study, data, anySign);
    const { names, probability: score, sum, alone, crossValidated, folds, exact, measure, chance } = fit;
    const [top] = fit.ranked;
    const contrary = (await study.rank(npi)).ranked.filter((marker) => marker.contrary);
    const lower = names.filter((_, k) => study.directions.falling[k]);
    const unused = names.filter((_, k) => fit.coefficients[k] === 0);
    const pointing = (last: string): string =>
      anySign
        ? 'the sign of each weight was chosen by the data'
        : `higher results are taken to point to ${last}${lower.length > 0 ? `, except for ${listed(lower)}` : ''}`;
    return {
      answer: {
        ...probabilityThat(
          two
            ? `the next score for ${study.names[1]} is above the next for ${study.names[0]}`
            : `the next scores come in the order ${study.names.join(' < ')}`,
          score,
          [chance],
        ),
        markers: [...data.markers.keys()],
        measure,
        subject: `${measure} of the score`,
        caveats: { score: `The score is ${sum}.`, ...fit.caveats },
        barLabel: `${measure} ${range(score, [chance])}`,
        marks: [{ label: 'Chance', value: chance }],
        facts: [
          { label: 'Score', value: sum },
          factOf(`Empirical ${measure}`, {
            Fitted: probability(score.empirical),
            'Cross-validated': crossValidated === null ? 'too few rows' : probability(crossValidated),
            [`${names[top]} alone`]: probability(alone[top].empirical),
          }),
        ],
        remarks: {
          fitted: caution(`${FITTED}${crossValidated === null ? '' : ' Report the cross-validated value.'}`),
          noGain: verdict(fit),
          pointsOtherWay:
            !anySign &&
            contrary.length > 0 &&
            caution(
              `${listedNames(contrary, 4)} ${contrary.length > 1 ? 'point' : 'points'} the other way in these data, and so can add little.`,
              { label: 'Allow either direction', options: { signs: 'any' } },
            ),
          direction: two
            ? `${study.names[1]} is the positive group, and ${pointing('it')}.`
            : `${capitalised(pointing(study.names[study.names.length - 1]))}.`,
          noWeight: unused.length > 0 && `${listed(unused, 9)} got no weight.`,
          folds: crossValidated !== null && standing(`The cross-validation has ${folds} folds.`),
          searched: !exact && SEARCHED,
        },
        again: fit.again,
      },
      summary: () => (two ? curveBlocks(npi, study, fit, prevalence) : scoreBlocks(npi, fit)),
      sections: [
        { name: 'Markers', blocks: () => markerBlocks(npi, study, fit) },
        two && { name: 'Data', blocks: () => scoreBlocks(npi, fit) },
      ],
    };
  }
  return { method: combinationMethod, solve, data };
}
