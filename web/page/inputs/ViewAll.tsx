import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Excerpt } from '../../data/excerpt.ts';
import { prepared } from '../../state/pipeline.ts';
import { count } from '../../ui/format.ts';
import { tableWorker } from '../../worker/table.ts';
import { rolesInUse } from './Columns.tsx';
import { Sheet } from './Sheet.tsx';

/** These heights must agree with those of `.viewport` in sheet.css. */
const ROW_HEIGHT = 24;
const HEAD_HEIGHT = 64;
/** Browsers cap the height of an element, so past this a pixel scrolls by more than its share. */
const MOST_PIXELS = 6_000_000;
const COLUMNS = 40;

/** Only the rows in view are fetched from the worker and drawn. */
function WholeTable(): VNode | null {
  const { table, request, understanding } = prepared.value;
  const box = useRef<HTMLElement>(null);
  const [view, setView] = useState({ row: 0, rows: 0 });
  const [column, setColumn] = useState(0);
  const [excerpt, setExcerpt] = useState<Excerpt | undefined>(undefined);
  const total = table?.rows ?? 0;
  function follow(): void {
    const { scrollTop, scrollHeight, clientHeight } = box.current as HTMLElement;
    const rows = Math.max(1, Math.floor((clientHeight - HEAD_HEIGHT) / ROW_HEIGHT));
    setView({
      rows,
      row: Math.round(Math.min(1, scrollTop / Math.max(1, scrollHeight - clientHeight)) * Math.max(0, total - rows)),
    });
  }
  useEffect(() => {
    const observer = new ResizeObserver(follow);
    observer.observe(box.current as HTMLElement);
    return () => observer.disconnect();
  }, []);
  useEffect(() => {
    let wanted = true;
    if (request)
      tableWorker
        .run(async (api) => api.excerpt(request, { ...view, column, columns: COLUMNS }))
        .then(
          (found) => wanted && setExcerpt(found),
          () => wanted && setExcerpt(undefined),
        );
    return () => {
      wanted = false;
    };
  }, [request, view.row, view.rows, column]);

  const width = table?.columns.length ?? 0;
  const settled = understanding?.open === undefined;
  const roleOf = (name: string): string | undefined =>
    rolesInUse()
      .find(({ id }) => settled && understanding?.roles.columns[id]?.includes(name))
      ?.label.replace(/ columns?$|(?<=Marker)s$/, '');
  const turn = (label: string, to: number): VNode => (
    <button type="button" disabled={to < 0 || to >= width} onClick={() => setColumn(to)}>
      {label}
    </button>
  );
  return (
    <>
      <div class="heading">
        <h2 id="whole-table">The table as it was read</h2>
        <span class="hint" aria-live="polite">
          {`Rows ${count(view.row + 1)}–${count(Math.min(total, view.row + view.rows))} of ${count(total)}`}
          {width > COLUMNS &&
            `, columns ${count(column + 1)}–${count(Math.min(width, column + COLUMNS))} of ${count(width)}`}
        </span>
        <form class="tools" method="dialog">
          {width > COLUMNS && turn('Earlier columns', column - COLUMNS)}
          {width > COLUMNS && turn('Later columns', column + COLUMNS)}
          <button type="submit">Close</button>
        </form>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: scrolling needs the focus */}
      <section ref={box} class="viewport" tabIndex={0} aria-label="All rows" onScroll={follow}>
        <div style={{ height: `${Math.min(MOST_PIXELS, total * ROW_HEIGHT + HEAD_HEIGHT + ROW_HEIGHT)}px` }}>
          {excerpt && <Sheet label="Whole table" excerpt={excerpt} roleOf={roleOf} />}
        </div>
      </section>
    </>
  );
}

export function ViewAll(): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const [open, setOpen] = useState(false);
  useEffect(() => {
    if (open) dialog.current?.showModal();
  }, [open]);
  return (
    <>
      <button type="button" onClick={() => setOpen(true)}>
        View all
      </button>
      <dialog ref={dialog} class="whole-table" aria-labelledby="whole-table" onClose={() => setOpen(false)}>
        {open && <WholeTable />}
      </dialog>
    </>
  );
}
