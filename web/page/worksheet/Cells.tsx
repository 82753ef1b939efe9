import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { columnLetters, parseRange, rangeText } from '../../../wasm/src/table/structure/range.ts';
import { reading, update } from '../../state/workspace.ts';
import { TextInput } from '../../ui/controls.tsx';
import { Sheet } from '../Sheet.tsx';
import { useFromTable } from './useFromTable.ts';
import { NO_WINDOW, Viewport } from './Viewport.tsx';

const COLUMN_WIDTH = 96;
const HEAD_HEIGHT = 26;

/** The cells as they stand, on which the user marks the table by a drag, or by a click on two corners. */
export function Cells({ onClose }: { onClose?(): void }): VNode | null {
  const [view, setView] = useState(NO_WINDOW);
  const [text, setText] = useState(reading.value.range ?? '');
  const [transposed, setTransposed] = useState(reading.value.transposed === true);
  const corner = useRef<string | undefined>(undefined);
  const drawn = useFromTable(
    async (api, request) => ({ from: view.column, cells: await api.cells(request, view) }),
    ...Object.values(view),
  );
  if (!drawn?.cells) return null;
  const { from, cells } = drawn;
  const area = parseRange(text);
  const fault = text.trim() !== '' && !area ? 'Enter two corners, as in B2:G31.' : undefined;
  const markTo = (cell: string): void =>
    setText(rangeText(parseRange(`${corner.current ?? cell}:${cell}`) ?? cells.extent));
  function cellProps(number: number, k: number): object {
    const [column, cell] = [from + k, `${columnLetters(from + k)}${number}`];
    const isMarked = area && number >= area.top && number <= area.bottom && column >= area.left && column <= area.right;
    return {
      'data-marked': isMarked || undefined,
      onPointerDown(): void {
        corner.current ??= cell;
        markTo(cell);
      },
      onPointerEnter: ({ buttons }: PointerEvent): void => void (buttons === 1 && corner.current && markTo(cell)),
      onPointerUp(): void {
        if (corner.current !== cell) corner.current = undefined;
      },
    };
  }
  function submit(event: Event): void {
    event.preventDefault();
    const { range: _, transposed: __, ...rest } = reading.value;
    update({
      reading: { ...rest, ...(area && { range: rangeText(area) }), ...(transposed && { transposed }) },
      opening: false,
    });
    onClose?.();
  }
  return (
    <div class="stack tight">
      <form class="step-form" aria-label="Cells" onSubmit={submit}>
        <p class="hint">Mark the cells of the table, with its names. Drag over them, or click two opposite corners.</p>
        <div class="fields">
          <TextInput
            label="Range"
            value={text}
            placeholder={rangeText(cells.extent)}
            fault={fault}
            onChange={setText}
          />
          <label class="tick">
            <input type="checkbox" checked={transposed} onChange={() => setTransposed(!transposed)} /> Turn it: the
            names run down the side
          </label>
          <div class="tools">
            {onClose && (
              <button type="button" onClick={onClose}>
                Cancel
              </button>
            )}
            <button type="submit" class="primary" disabled={fault !== undefined}>
              {area ? 'Read these cells' : 'Read all cells'}
            </button>
          </div>
        </div>
      </form>
      <Viewport
        label="All cells"
        rows={cells.extent.bottom}
        columns={cells.extent.right + 1}
        columnWidth={COLUMN_WIDTH}
        headHeight={HEAD_HEIGHT}
        drawnFrom={from}
        onView={setView}
      >
        <Sheet label="Cells as they stand" excerpt={cells} cellProps={cellProps} />
      </Viewport>
    </div>
  );
}
