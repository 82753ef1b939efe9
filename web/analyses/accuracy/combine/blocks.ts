import { boundsColumns, tableBy } from '../../../blocks/columns.ts';
import { measurement, probability, range } from '../../../ui/format.ts';
import { groupSizes } from '../../basis.ts';
import { stripFigure } from '../../dataFigure.ts';
import { intervalFigure } from '../../figures.ts';
import type { Blocks, Engine } from '../../types.ts';
import { atCutoff } from '../atCutoff.ts';
import { type BinaryTest, binaryTest } from '../binaryTest.ts';
import { OVERLAID, overlayFigure, rocFigure } from '../curves.ts';
import { byYouden } from '../rule.ts';
import type { Study } from '../study.ts';
import type { Fit } from './fit.ts';

const SCORE = 'the score';
const AS_FITTED = 'The score, as fitted';

const validated = ({ crossValidated, measure }: Fit): string[] =>
  crossValidated === null ? [] : [`Cross-validated ${measure} ${probability(crossValidated)}`];

const testOf = ({ order }: Study, { scored }: Fit): BinaryTest => binaryTest(scored, 0, order, false);

/** For two groups: the score's curve, and its accuracy at the best cut-off. */
export async function* curveBlocks(npi: Engine, study: Study, fit: Fit, prevalence: number | undefined): Blocks {
  const { caveats, scored, sum } = fit;
  const test = testOf(study, fit);
  const roc = await test.roc(npi, { resolution: 1000 });
  const ofScore: Study = { ...study, data: { ...scored, split: undefined }, testOf: () => test, nameOf: () => SCORE };
  const at = await atCutoff(npi, ofScore, 0, roc, { ...byYouden, prevalence });
  yield {
    ...rocFigure({ ...at, name: SCORE, roc, lines: [...validated(fit), groupSizes(scored)] }),
    id: 'score',
    caveats,
  };
  yield* at.tables({ score: `The score is ${sum}.`, ...caveats });
}

export async function* scoreBlocks(npi: Engine, fit: Fit): Blocks {
  const keyFigures = [`${fit.measure} ${range(fit.probability)}`, ...validated(fit)].join('. ');
  yield { ...(await stripFigure(npi, fit.scored, 0)), id: 'scores', keyFigures, caveats: fit.caveats };
}

function* weightBlocks(fit: Fit): Blocks {
  const { names, coefficients, weights, alone, measure, chance, caveats } = fit;
  const title = 'The score, and each marker alone';
  const rows = [{ name: AS_FITTED, ...fit.probability }, ...names.map((name, k) => ({ name, ...alone[k] }))];
  yield intervalFigure({
    id: 'alone',
    title,
    x: measure,
    caveats,
    rows,
    reference: { label: 'Chance', value: chance },
  });
  yield tableBy('Marker', rows, {
    id: 'weights',
    title,
    note: 'Coefficients apply to the results as they are. Weights apply to them scaled from 0 to 1, and so can be compared.',
    caveats,
    marked: (row) => row === 0,
    columns: [
      { name: 'Coefficient', value: (row) => coefficients[row - 1] ?? null, format: measurement },
      { name: 'Weight', value: (row) => weights[row - 1] ?? null },
      ...boundsColumns((row) => rows[row], measure),
    ],
  });
}

/** The score beside the markers that it is made of. */
export async function* markerBlocks(npi: Engine, study: Study, fit: Fit): Blocks {
  yield* weightBlocks(fit);
  if (study.names.length > 2) return;
  const tests: [string, BinaryTest][] = [
    [AS_FITTED, testOf(study, fit)],
    ...fit.ranked.slice(0, 2).map((k): [string, BinaryTest] => [fit.names[k], study.testOf(k)]),
  ];
  const curves = await Promise.all(tests.map(async ([name, test]) => ({ name, ...(await test.roc(npi, OVERLAID)) })));
  yield {
    ...overlayFigure('ROC curves of the score and the leading markers', curves),
    id: 'score-overlay',
    caveats: fit.caveats,
  };
}
