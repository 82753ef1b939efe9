import { sum } from 'd3-array';
import { listed } from '../../../wasm/src/wording.ts';
import { type Column, tableBy } from '../../blocks/columns.ts';
import type { FigureBlock, TableBlock } from '../../blocks/types.ts';
import { MOST_SERIES } from '../../charts/marks.tsx';
import type { Dataset, Lives } from '../../data/dataset.ts';
import type { TimeAxis, Timeline, Unordered } from '../../data/overTime/timeline.ts';
import { capitalised, count, pStatement, pValue } from '../../ui/format.ts';
import type { Blocks, Engine } from '../types.ts';
import { missesTable } from './backtest.ts';
import { type Framing, lifetimesFigure, periodTable, ratesFigure, valuesFigure } from './figures.ts';
import { sizeOf } from './size.ts';
import { CLEAR, isClear, type Tested } from './tests.ts';
import { headingOf, periodText, subjectOf } from './words.ts';

const MOST_TABULATED = 200;
const ROUGH = 'there are too few results for the test to be trusted';

function figureOf(npi: Engine, test: Tested, framing: Framing, data: Dataset): Promise<FigureBlock> {
  const { series } = test;
  if (series.kind === 'values') return valuesFigure(npi, series, framing);
  if (series.kind === 'rates') return ratesFigure(npi, series, framing);
  return lifetimesFigure(npi, series, framing, data as Dataset<Lives>);
}

function testInWords({ p, adjusted, figure, rough }: Tested): string {
  if (p === null) return 'Nothing varies, so there is no test.';
  const ofAll = adjusted === null || adjusted === p ? '' : `, adjusted ${pStatement(adjusted)}`;
  return `${capitalised(figure)}, ${pStatement(p)}${ofAll}${rough ? `, but ${ROUGH}` : ''}.`;
}

async function testTable(npi: Engine, tests: Tested[], axis: TimeAxis, data: Dataset): Promise<TableBlock> {
  const rows = tests.slice(0, MOST_TABULATED);
  const sizes = await Promise.all(rows.map((test) => sizeOf(npi, test, data)));
  const half = (name: string, k: number): Column => ({
    name,
    value: (row) => `${sizes[row].halves[k]} for ${axis.column} ${periodText(axis, rows[row].series.halves[k])}`,
  });
  const several = tests.length > 1;
  return tableBy(
    'Series',
    rows.map(({ series, rough }) => `${headingOf(series)}${rough ? ' †' : ''}`),
    {
      id: 'drift-tests',
      title: `Classical, not NPI: the test of drift with ${axis.column}`,
      note: `${several ? 'The tests are' : 'The test is'} two-sided.${several ? ' The adjustment for testing all the series is Bonferroni’s.' : ''}${rows.length < tests.length ? ` These are the ${MOST_TABULATED} with the smallest p.` : ''}`,
      caveats: { rough: rows.some(({ rough }) => rough) && `† Here ${ROUGH}.` },
      marked: (row) => isClear(rows[row]),
      columns: [
        { name: 'n', value: (row) => sum(rows[row].sizes), format: count },
        { name: 'Test', value: (row) => (rows[row].p === null ? 'nothing varies' : rows[row].figure) },
        { name: 'p', value: (row) => rows[row].p, format: pValue },
        ...(several ? [{ name: 'p, adjusted', value: (row: number) => rows[row].adjusted, format: pValue }] : []),
        { name: 'Measure', value: (row) => sizes[row].measure },
        half('Earlier half', 0),
        half('Later half', 1),
      ],
    },
  );
}

/** What is said where no drift is clear. It never says that the assumption holds. */
export function quietVerdict(tests: Tested[], column: string): string {
  const made = tests.filter(({ p }) => p !== null);
  if (made.length === 0) return `Drift with ${column} cannot be tested on these data.`;
  const unsure = made.filter(({ adjusted }) => (adjusted as number) < CLEAR);
  if (unsure.length > 0) {
    const subjects = unsure.map(({ series }) => subjectOf(series));
    return `There is a hint of drift with ${column} for ${listed(subjects, 3)}, but ${ROUGH}.`;
  }
  const level = `${made.length > 1 ? 'no adjusted p is' : 'p is not'} below ${CLEAR}`;
  return `These data show no steady drift with ${column}: ${level}. The test can miss a slight or recent drift, a cycle or a change of spread, so look at the ${tests.length > 1 ? 'charts' : 'chart'} too.`;
}

export function* unorderedBlocks({ question: { text, offers } }: Unordered): Blocks {
  yield { kind: 'note', id: 'unordered', text: `Drift was not checked. ${text}`, tone: 'caution' };
  for (const offer of offers) yield { kind: 'note', id: offer.label, text: `${offer.detail ?? ''}:`, action: offer };
}

/** The figures and tables of the tab. Where the series are too many, those with the smallest p are shown. */
export async function* seriesBlocks(npi: Engine, { axis, notes }: Timeline, tests: Tested[], data: Dataset): Blocks {
  const ranked = tests.toSorted((a, b) => (a.p ?? 2) - (b.p ?? 2));
  const most = (room: number): Tested[] => (tests.length > room ? ranked : tests);
  const drawn = most(MOST_SERIES).slice(0, MOST_SERIES);
  const cut =
    drawn.length < tests.length
      ? [`The ${drawn.length} series with the smallest p are drawn, of ${count(tests.length)}.`]
      : [];
  if (notes.length + cut.length > 0) yield { kind: 'note', id: 'times', text: [...notes, ...cut].join(' ') };
  for (const test of drawn)
    yield await figureOf(
      npi,
      test,
      { axis, id: `over-time-${tests.indexOf(test) + 1}`, keyFigures: testInWords(test) },
      data,
    );
  if (tests.length > 0) yield await testTable(npi, most(MOST_TABULATED), axis, data);
  const measured = drawn.flatMap(({ series }) => (series.kind === 'values' && !series.rated ? series : []));
  yield* missesTable(npi, measured, axis);
  const rates = drawn.flatMap(({ series }) => (series.kind === 'rates' ? series : []));
  if (rates.length > 0) yield await periodTable(npi, rates, axis);
}
