import { headingOf } from '../blocks/export/delimited.ts';
import { exportFrame } from '../blocks/export/frame.ts';
import type { Report } from '../blocks/export/report.ts';
import { flatColumns, notesOf } from '../blocks/export/table.ts';
import type { Block, FigureBlock, TableBlock } from '../blocks/types.ts';
import { savedSetup } from '../state/saved/format.ts';
import type { Exhibit, Figure, Question, Table } from './api.d.ts';
import { completed } from './open.ts';
import type { Asked } from './questions.ts';
import { toSvgText } from './svg.ts';

// A study in the published types.

export function questionOf({ text, context, option, ways }: Asked, saved: object): Question {
  const given = completed(saved);
  const offers = ways.map(({ label, detail, work }) => {
    const changed = Object.entries(savedSetup(work))
      .map(([key, value]) => [key, JSON.stringify(value)])
      .filter(([key, json]) => json && json !== JSON.stringify(given[key]));
    return {
      label,
      ...(detail && { detail }),
      change: Object.fromEntries(changed.map(([key, json]) => [key, JSON.parse(json)])),
    };
  });
  return { text, offers, context, ...(option && { option }) };
}

export function blocksOf<Kind extends Block['kind']>({ sections }: Report, kind: Kind) {
  return sections.flatMap(({ name, blocks }) =>
    blocks.flatMap((block) =>
      block.kind === kind ? { ...(block as Extract<Block, { kind: Kind }>), section: name } : [],
    ),
  );
}

const exhibitOf = (block: (TableBlock | FigureBlock) & { section: string }): Exhibit => ({
  id: block.id,
  section: block.section,
  title: block.title,
  notes: notesOf(block),
});

/** A table whose rows are made as they are wanted, since there may be millions. */
export interface LazyTable extends Omit<Table, 'rows'> {
  length: number;
  rowAt(row: number): Table['rows'][number];
}

export const tablesOf = (report: Report): LazyTable[] =>
  blocksOf(report, 'table').map((block) => {
    const columns = flatColumns(block);
    return {
      ...exhibitOf(block),
      columns: columns.map(headingOf),
      length: block.rows,
      rowAt: (row) => columns.map(({ value }) => value(row) ?? null),
    };
  });

export const figuresOf = (report: Report): Figure[] =>
  blocksOf(report, 'figure').map((block) => {
    const frame = exportFrame(block, report.captions[`${report.analysis}-${block.id}`], report.notation ?? {});
    return { ...exhibitOf(block), title: frame.title || block.title, svg: toSvgText(block.chart, frame) };
  });
