import type { FutureCutoffs } from '../../../../wasm/src/index.ts';
import { boundsColumns, rowOf, tableBy } from '../../../blocks/columns.ts';
import type { FigureBlock, TableBlock } from '../../../blocks/types.ts';
import { LOWER_TO_UPPER } from '../../../charts/BandChart.tsx';
import { measurement } from '../../../ui/format.ts';
import { bandFigure } from '../../figures.ts';
import { turned } from '../direction.ts';
import type { InUse } from '../ownCutoffs.ts';
import type { Study } from '../study.ts';
import { bestRows } from '../tables.ts';

const ALL_MET = 'All targets are met';

export function bestTable({ byLower, byUpper }: FutureCutoffs, ruleOf: (cutoffs: number[]) => string): TableBlock {
  const { rows, note } = bestRows({ Lower: byLower, Upper: byUpper });
  return tableBy('By', rows, {
    id: 'future-best',
    title: 'Best cut-offs by the lower and the upper probability',
    note,
    columns: [
      { name: 'Rule', value: (row) => ruleOf(rows[row].cutoffs) },
      ...boundsColumns((row) => rows[row].probability, ALL_MET),
    ],
  });
}

/** The probability at every cut-off between two groups. It is drawn where the cut-offs are plain numbers. */
export function* everyCutoff(
  study: Study,
  k: number,
  table: NonNullable<FutureCutoffs['table']>,
  movers: InUse['movers'],
): Iterable<FigureBlock | TableBlock> {
  const falling = study.directions.falling[k];
  const ascending = (column: Float64Array): Float64Array => (falling ? column.toReversed() : column);
  const at = ascending(table.cutoff).map((cutoff) => turned(cutoff, falling));
  const band = { lower: ascending(table.lower), upper: ascending(table.upper) };
  const test = study.testOf(k);
  const side = (row: number): string => test.side({ value: at[row] });
  const about = { id: 'future-cutoffs', title: 'Every cut-off for the next patients' };
  const domain: [number, number] = [at[0], at[at.length - 1]];
  if (study.data.kind === 'numbers' && at.length > 1 && domain.every(Number.isFinite))
    yield bandFigure({
      ...about,
      x: `Positive if ${study.nameOf(k) || 'the result'} is ${falling ? 'below' : 'above'}`,
      y: 'Probability that all targets are met',
      axis: { domain },
      at,
      bands: [{ name: LOWER_TO_UPPER, ...band }],
      name: (row) => `Positive if ${side(row)}`,
      movers: movers && { ...movers, stops: Array.from(at), name: measurement },
    });
  yield {
    kind: 'table',
    ...about,
    rows: at.length,
    columns: [{ name: 'Positive if', value: side }, ...boundsColumns((row) => rowOf(band, row), ALL_MET)],
  };
}
