import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { announcement } from '../ui/announcement.ts';
import { CopyButton } from '../ui/CopyButton.tsx';
import { DownloadButton } from '../ui/DownloadButton.tsx';
import { count, figures } from '../ui/format.ts';
import { ScrollBox } from '../ui/ScrollBox.tsx';
import { cancellable } from '../ui/sideWork.ts';
import { tableWorker } from '../worker/table.ts';
import { type Column, shown } from './columns.ts';
import { useSetting } from './context.ts';
import { toCsv } from './export/delimited.ts';
import { excerpt } from './export/excerpt.ts';
import { toClip, toHtml } from './export/html.ts';
import { toLatex } from './export/latex.ts';
import { onReportPage } from './export/officePage.ts';
import { asShown, isBounds, kindOf, runsOf, type SortedTable } from './export/table.ts';
import { notatedTable } from './notation/table.ts';
import { OnPaper } from './OnPaper.tsx';
import { caveatsOf, type TableBlock } from './types.ts';

const PAGE = 15;
const MOST_SORTED_AS_TEXT = 20_000;

function sortKeys(column: Column, rows: number): Float64Array {
  const keys = new Float64Array(rows);
  if (kindOf(column, rows) !== 'text') {
    return keys.map((_, row) => {
      const value = column.value(row) ?? Number.NaN;
      return isBounds(value) ? value.lower : Number(value);
    });
  }
  // Tables this long come in a natural order.
  if (rows > MOST_SORTED_AS_TEXT) return keys;
  const texts = Array.from({ length: rows }, (_, row) => String(column.value(row) ?? ''));
  const { compare } = new Intl.Collator('en', { numeric: true });
  for (const [rank, row] of [...texts.keys()].sort((a, b) => compare(texts[a], texts[b])).entries()) keys[row] = rank;
  return keys;
}

function Cell({ column, row, side }: { column: Column; row: number; side?: string }): VNode {
  const value = column.value(row);
  if (!isBounds(value)) return <td class={side}>{shown(column, value, row)}</td>;
  const [lower, upper] = figures([value.lower, value.upper]);
  return (
    <td class="bounds" style={{ '--strength': value.lower }}>
      {lower}
      <br />
      {upper}
    </td>
  );
}

function GroupHeadings({ columns }: { columns: Column[] }): VNode {
  return (
    <tr class="groups">
      {runsOf(columns).map(({ group, start, span }) =>
        group ? (
          <th key={start} colSpan={span} scope="colgroup">
            <span>{group}</span>
          </th>
        ) : (
          <td key={start} colSpan={span} />
        ),
      )}
    </tr>
  );
}

async function latexFile(table: SortedTable, signal: AbortSignal): Promise<Blob> {
  const { file, standIns } = await toLatex(table, signal);
  if (standIns)
    announcement.value = {
      text: 'pdflatex lacks some letters of this table, and will set a transliteration or their code points. XeLaTeX and LuaLaTeX set the letters themselves, given a font that has them.',
    };
  return file;
}

/** A sortable, paged table, whose exports hold all its rows. */
export function DataTable(block: TableBlock): VNode {
  const { id, title, rows, columns, marked, startAt = 0, note } = block;
  const [sort, setSort] = useState<{ by: number; descending: boolean } | undefined>(undefined);
  const [order, setOrder] = useState<Uint32Array | undefined>(undefined);
  const [turnedTo, setPage] = useState<number | undefined>(undefined);
  const sorted = sort && columns[sort.by];
  useEffect(() => {
    if (!sorted) return undefined;
    let wanted = true;
    void cancellable('Sorting…', () => tableWorker.run(async (api) => api.sortedOrder(sortKeys(sorted, rows))))
      .catch(() => undefined)
      .then((found) => wanted && (found ? setOrder(found) : setSort(undefined)));
    return () => {
      wanted = false;
    };
  }, [sorted, rows]);
  useEffect(() => setPage(undefined), [rows]);

  const rowAt = (place: number): number =>
    sorted && order?.length === rows ? order[sort.descending ? rows - 1 - place : place] : place;
  const pages = Math.ceil(rows / PAGE);
  const page = Math.max(0, Math.min(turnedTo ?? (sorted ? 0 : Math.floor(startAt / PAGE)), pages - 1));
  const visible = Array.from({ length: Math.min(PAGE, rows - page * PAGE) }, (_, i) => rowAt(page * PAGE + i));
  const table: SortedTable = { ...block, rowAt };
  const sides = columns.map((column) => (kindOf(column, rows) === 'text' ? 'text' : undefined));
  const { analysis, excerptSize, notation } = useSetting();
  const exported = (): SortedTable => notatedTable(table, notation);
  const file = `${analysis}-${id}`;
  const turn = (label: string, symbol: string, to: number): VNode => (
    <button type="button" aria-label={`${label} page`} aria-disabled={to === page} onClick={() => setPage(to)}>
      {symbol}
    </button>
  );
  return (
    <div class="data-table">
      <OnPaper
        fill={(paper) => {
          paper.innerHTML = toHtml(onReportPage(asShown(notatedTable(excerpt(table, excerptSize), notation))));
        }}
      />
      <h3>{title}</h3>
      <ScrollBox label={title}>
        <table aria-label={title}>
          <thead>
            {columns.some(({ group }) => group) && <GroupHeadings columns={columns} />}
            <tr>
              {columns.map((column, k) => (
                <th
                  key={`${k} ${column.name}`}
                  scope="col"
                  class={sides[k]}
                  aria-sort={sort?.by === k ? (sort.descending ? 'descending' : 'ascending') : undefined}
                >
                  <button
                    type="button"
                    onClick={() => {
                      setSort((now) => ({ by: k, descending: now?.by === k && !now.descending }));
                      setPage(0);
                    }}
                  >
                    {column.name}
                  </button>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {visible.map((row) => (
              <tr key={row} class={marked?.(row) ? 'marked' : undefined}>
                {columns.map((column, k) => (
                  <Cell key={`${k} ${column.name}`} column={column} row={row} side={sides[k]} />
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </ScrollBox>
      {pages > 1 && (
        <div class="pager">
          {turn('First', '«', 0)}
          {turn('Previous', '‹', Math.max(0, page - 1))}
          <span aria-live="polite">{`Rows ${count(page * PAGE + 1)}–${count(page * PAGE + visible.length)} of ${count(rows)}`}</span>
          {turn('Next', '›', Math.min(pages - 1, page + 1))}
          {turn('Last', '»', pages - 1)}
        </div>
      )}
      <div class="below">
        <p class="hint">{[note, ...caveatsOf(block)].filter(Boolean).join(' ')}</p>
        <div class="tools">
          <CopyButton
            label="Copy"
            parts={['text', 'html']}
            about={title}
            content={(signal) => toClip(exported(), signal)}
          />
          <DownloadButton
            format="CSV"
            about={title}
            file={`${file}.csv`}
            content={(signal) => toCsv(notatedTable(table, { ...notation, apa: false }), signal)}
          />
          <DownloadButton
            format="LaTeX"
            about={title}
            file={`${file}.tex`}
            content={(signal) => latexFile(exported(), signal)}
          />
        </div>
      </div>
    </div>
  );
}
