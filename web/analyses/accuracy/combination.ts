import type { Combination, Estimate } from '../../../wasm/src/index.ts';
import { listed } from '../../../wasm/src/table/wording.ts';
import { boundsColumns } from '../../blocks/columns.ts';
import { factOf } from '../../blocks/facts.ts';
import type { Remark } from '../../blocks/types.ts';
import type { Dataset, Samples } from '../../data/dataset.ts';
import { measurement, probability, range } from '../../ui/format.ts';
import type { Engine } from '../../worker/engine.ts';
import { groupSizes } from '../basis.ts';
import { stripFigure } from '../dataFigure.ts';
import type { Form } from '../form.ts';
import { probabilityThat, remarks } from '../phrases.ts';
import type { Blocks, Plan, Solution } from '../types.ts';
import { atCutoff } from './atCutoff.ts';
import { binaryTest } from './binaryTest.ts';
import { completeRows } from './completeRows.ts';
import { OVERLAID, overlayFigure, rocFigure } from './curves.ts';
import { turned } from './direction.ts';
import { shortestFormula, written } from './formula.ts';
import { combinationMethod } from './method.ts';
import { askPrevalence, byYouden } from './rule.ts';
import { askStudy, type Study } from './study.ts';

const SCORE = 'the score';
const FITTED = 'The weights were fitted to these data, so even the lower value is optimistic.';
const SEARCHED = 'The search is not exhaustive here, and may have missed a better combination.';

interface Fit extends Pick<Combination, 'weights' | 'alone' | 'crossValidated'> {
  names: string[];
  coefficients: number[];
  score: Estimate;
  measure: string;
  chance: number;
}

function* weightBlocks(
  { names, coefficients, weights, alone, score, measure, chance }: Fit,
  caveats: string[],
): Blocks {
  const rows = [{ name: 'The score, as fitted', ...score }, ...names.map((name, k) => ({ name, ...alone[k] }))];
  yield {
    kind: 'figure',
    id: 'alone',
    title: 'The score, and each marker alone',
    x: measure,
    caveats,
    chart: { type: 'intervals', rows, reference: { label: 'Chance', value: chance } },
  };
  yield {
    kind: 'table',
    id: 'weights',
    title: 'The score, and each marker alone',
    note: 'Coefficients apply to the results as they are. Weights apply to them scaled from 0 to 1, and so can be compared.',
    caveats,
    rows: rows.length,
    marked: (row) => row === 0,
    columns: [
      { name: 'Marker', value: (row) => rows[row].name },
      { name: 'Coefficient', value: (row) => coefficients[row - 1] ?? null, format: measurement },
      { name: 'Weight', value: (row) => weights[row - 1] ?? null },
      ...boundsColumns((row) => rows[row], measure),
    ],
  };
}

/** Says where the combination is no gain. */
function verdict({ names, coefficients, alone, crossValidated }: Fit, top: number): Remark | undefined {
  const used = names.filter((_, k) => coefficients[k] !== 0);
  if (used.length === 1) return { text: `No combination found does better than ${used[0]} alone.`, tone: 'caution' };
  if (crossValidated === null || crossValidated > alone[top].empirical) return undefined;
  return { text: `Cross-validated, the score does no better than ${names[top]} alone.`, tone: 'caution' };
}

/** The weighted sum of the markers that is likeliest to put the next results in order. */
export function planCombination(form: Form, all: Dataset<Samples>): Plan {
  const data = completeRows(all);
  const study = askStudy(form, data, () => 0);
  const { markers, directions } = study;
  const two = data.names.length === 2;
  const anySign =
    form.select('signs', 'Each marker counts', { stated: 'In its stated direction', any: 'In either direction' }) ===
    'any';
  const prevalence = two ? askPrevalence(form) : undefined;
  const [measure, chance] = two ? ['AUC', 1 / 2] : ['VUS', 1 / 6];
  const names = markers.map(({ name }) => name);

  async function solve(npi: Engine): Promise<Solution> {
    const valuesIn = (of: Samples): Float64Array[][] => markers.map((_, k) => study.groupsOf(k, of));
    const probabilityOf = async (groups: Float64Array[]): Promise<Estimate> =>
      two ? (await npi.roc({ negative: groups[0], positive: groups[1] })).auc : (await npi.rocSurface({ groups })).vus;
    const found = await npi.combineMarkers({ markers: valuesIn(data), anySign });
    const {
      formula,
      scores,
      probability: score,
    } = await shortestFormula(found.coefficients, valuesIn(data), found.probability, probabilityOf);
    const signed = (values: number[]): number[] => values.map((value, k) => turned(value, directions.falling[k]));
    const fit: Fit = {
      ...found,
      names,
      coefficients: signed(formula.coefficients),
      weights: signed(found.weights),
      score,
      measure,
      chance,
    };
    const { alone, crossValidated, folds, exact } = found;
    const byLower = [...names.keys()].sort((a, b) => alone[b].lower - alone[a].lower);
    const contrary = (await study.rank(npi)).ranked.filter((marker) => marker.contrary).map(({ name }) => name);
    const lower = names.filter((_, k) => directions.falling[k]);
    const caveats = [FITTED, ...(exact ? [] : [SEARCHED])];
    const sum = written(fit.coefficients, names);
    const validated = crossValidated === null ? [] : [`Cross-validated ${measure} ${probability(crossValidated)}`];

    const scored: Dataset<Samples> = {
      ...data,
      markers: [{ name: 'Score', groups: data.names.map((_, g) => scores[study.order.indexOf(g)]), missing: 0 }],
    };
    async function* curveBlocks(): Blocks {
      const test = binaryTest(scored, 0, [study.order[0], study.order[1]], false);
      const roc = await test.roc(npi, { resolution: 1000 });
      const ofScore: Study = { ...study, testOf: () => test, nameOf: () => SCORE };
      const at = await atCutoff(npi, ofScore, 0, roc, { ...byYouden, prevalence });
      yield {
        ...rocFigure({ ...at, name: SCORE, roc, lines: [...validated, groupSizes(data)] }),
        id: 'score',
        caveats,
      };
      yield* at.tables([`The score is ${sum}.`, ...caveats]);
    }
    async function* markerBlocks(): Blocks {
      yield* weightBlocks(fit, caveats);
      if (!two) return;
      const ofScore = await binaryTest(scored, 0, [study.order[0], study.order[1]], false).roc(npi, OVERLAID);
      const leading = byLower
        .slice(0, 2)
        .map(async (k) => ({ name: names[k], ...(await study.testOf(k).roc(npi, OVERLAID)) }));
      const curves = [{ name: 'The score, as fitted', ...ofScore }, ...(await Promise.all(leading))];
      yield {
        ...overlayFigure('ROC curves of the score and the leading markers', curves),
        id: 'score-overlay',
        caveats,
      };
    }
    const plot = async () => ({
      ...(await stripFigure(npi, scored, 0)),
      id: 'scores',
      keyFigures: [`${measure} ${range(score)}`, ...validated].join('. '),
      caveats,
    });

    return {
      answer: {
        ...probabilityThat(
          two
            ? `the next score for ${study.names[1]} is above the next for ${study.names[0]}`
            : `the next scores come in the order ${study.names.join(' < ')}`,
          score,
          [chance],
        ),
        measure,
        bandLabel: `${measure} ${range(score, [chance])}`,
        marks: [{ label: 'Chance', value: chance }],
        facts: [
          { label: 'Score', value: sum },
          factOf(`Empirical ${measure}`, {
            Fitted: probability(score.empirical),
            'Cross-validated': crossValidated === null ? 'too few rows' : probability(crossValidated),
            [`${names[byLower[0]]} alone`]: probability(alone[byLower[0]].empirical),
          }),
        ],
        remarks: remarks(
          { text: `${FITTED}${crossValidated === null ? '' : ' Report the cross-validated value.'}`, tone: 'caution' },
          verdict(fit, byLower[0]),
          !anySign &&
            contrary.length > 0 && {
              text: `${listed(contrary, 4)} ${contrary.length > 1 ? 'point' : 'points'} the other way in these data, and so can add little.`,
              tone: 'caution',
              action: { label: 'Allow either direction', options: { signs: 'any' } },
            },
          ...study.positiveRemarks,
          anySign
            ? 'The sign of each weight was chosen by the data.'
            : `Higher results are taken to point to ${study.names.at(-1)}${lower.length > 0 ? `, except for ${listed(lower)}` : ''}.`,
          crossValidated !== null && `The cross-validation has ${folds} folds.`,
          !exact && SEARCHED,
        ),
        again: (subgroup: Samples) => probabilityOf(formula.scoresOf(valuesIn(subgroup))),
      },
      async *summary() {
        if (two) yield* curveBlocks();
        else yield await plot();
      },
      sections: [
        { name: 'Markers', blocks: markerBlocks },
        two && {
          name: 'Data',
          async *blocks() {
            yield await plot();
          },
        },
      ],
    };
  }
  return { method: combinationMethod, solve, data };
}
