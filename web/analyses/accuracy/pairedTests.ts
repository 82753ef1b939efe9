import { confidenceColumns } from '../../blocks/columns.ts';
import { MOST_SERIES } from '../../charts/marks.tsx';
import { confidence, count, pValue } from '../../ui/format.ts';
import type { Blocks, Engine } from '../types.ts';
import { withinLimits } from '../withinLimits.ts';
import { samplesOf } from './binaryTest.ts';
import { OVERLAID, overlayFigure } from './curves.ts';
import { type Ranking, rankingBlocks } from './markers.ts';
import type { Study } from './study.ts';

const LEVEL = 0.05;
const MOST_STATED = 4;

/** Only these tests may call one marker better than another. */
async function* pairedTests(npi: Engine, { data, markers: all, order, directions }: Study): Blocks {
  const markers = (data.kind === 'numbers' && data.completeMarkers) || all;
  const sizes = markers[0].groups.map(({ length }) => length);
  if (Math.min(...sizes) < 2 || (data.kind === 'numbers' && data.unmatched)) return;
  const { pairs } = await npi.pairedDelong({
    markers: markers.map((marker, k) => samplesOf(marker, order, directions.falling[k])),
    level: confidence,
  });
  const better = pairs
    .filter(({ holmPValue }) => holmPValue !== null && holmPValue <= LEVEL)
    .map(({ first, second, difference }) => (difference.estimate > 0 ? [first, second] : [second, first]))
    .map(([a, b]) => `${markers[a].name} is better than ${markers[b].name}`);
  const how = `By paired DeLong tests at the level ${LEVEL}${pairs.length > 1 ? `, with Holm’s adjustment for ${count(pairs.length)} pairs` : ''}`;
  const more = better.length > MOST_STATED ? `; ${count(better.length - MOST_STATED)} more pairs differ` : '';
  yield {
    kind: 'note',
    id: 'better',
    tone: 'finding',
    text:
      better.length > 0
        ? `${how}, ${better.slice(0, MOST_STATED).join('; ')}${more}.`
        : `${how}, no marker’s AUC differs from another’s beyond chance.`,
  };
  yield {
    kind: 'table',
    id: 'delong',
    title: 'Classical, not NPI: paired DeLong tests',
    note: `On the ${count(sizes[0] + sizes[1])} rows that have every marker. Two-sided. The intervals are not adjusted for the number of pairs.${pairs.some(({ pValue }) => pValue === null) ? ' A blank test has a standard error of 0.' : ''}`,
    rows: pairs.length,
    columns: [
      { name: 'Markers', value: (row) => `${markers[pairs[row].first].name} minus ${markers[pairs[row].second].name}` },
      { name: 'Difference in AUC', value: (row) => pairs[row].difference.estimate },
      ...confidenceColumns((row) => pairs[row].difference),
      { name: 'z', value: (row) => pairs[row].z },
      { name: 'p', value: (row) => pairs[row].pValue, format: pValue },
      { name: 'p, by Holm', value: (row) => pairs[row].holmPValue, format: pValue },
    ],
  };
}

/** Several markers of two groups: their ranking, their curves, and the tests between them. */
export async function* markerBlocks(npi: Engine, study: Study, ranking: Ranking): Blocks {
  yield* rankingBlocks(ranking, study.directions, 0.5);
  const leading = ranking.ranked.slice(0, MOST_SERIES);
  yield overlayFigure(
    'ROC curves of the markers',
    await Promise.all(leading.map(async ({ name, k }) => ({ name, ...(await study.testOf(k).roc(npi, OVERLAID)) }))),
    leading.length < study.markers.length ? `The ${MOST_SERIES} markers with the highest lower AUC.` : undefined,
  );
  yield* withinLimits('the paired DeLong tests', pairedTests(npi, study));
}
