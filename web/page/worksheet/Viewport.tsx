import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Window } from '../../data/excerpt.ts';

/** These agree with sheet.css. */
const ROW_HEIGHT = 24;
const STUB_WIDTH = 64;
/** Browsers cap the height of an element, so past this a pixel scrolls by more than its share. */
const MOST_PIXELS = 6_000_000;
/** So many columns are all drawn. Of more, those in view and a few on each side, which the Tab key can reach. */
const ALL_AT_ONCE = 40;
const BEYOND_VIEW = 3;

export const NO_WINDOW: Window = { row: 0, rows: 0, column: 0, columns: 0 };

interface ViewportProps {
  label: string;
  rows: number;
  columns: number;
  columnWidth: number;
  headHeight: number;
  /** The first column of the table that is drawn. */
  drawnFrom: number;
  /** A column to bring into view. */
  sought?: { column: number };
  onView(window: Window): void;
  children: ComponentChildren;
}

/** A box that scrolls as if it held a whole table, and tells which part of that is in view. */
export function Viewport(props: ViewportProps): VNode {
  const { label, rows, columns, columnWidth, headHeight, drawnFrom, sought, onView, children } = props;
  const box = useRef<HTMLElement>(null);
  function follow(): void {
    const { scrollTop, scrollLeft, scrollHeight, clientHeight, clientWidth } = box.current as HTMLElement;
    const fitting = Math.max(1, Math.floor((clientHeight - headHeight) / ROW_HEIGHT));
    const share = Math.min(1, scrollTop / Math.max(1, scrollHeight - clientHeight));
    const isWide = columns > ALL_AT_ONCE;
    onView({
      rows: fitting,
      row: Math.round(share * Math.max(0, rows - fitting)),
      column: isWide ? Math.max(0, Math.floor(scrollLeft / columnWidth) - BEYOND_VIEW) : 0,
      columns: isWide ? Math.ceil(clientWidth / columnWidth) + 2 * BEYOND_VIEW : columns,
    });
  }
  useLayoutEffect(() => {
    const observer = new ResizeObserver(follow);
    observer.observe(box.current as HTMLElement);
    return () => observer.disconnect();
  }, [rows, columns]);
  useLayoutEffect(() => {
    const { current } = box;
    if (sought && current)
      current.scrollLeft = STUB_WIDTH + (sought.column + 0.5) * columnWidth - (current.clientWidth + STUB_WIDTH) / 2;
  }, [sought]);
  const style = {
    height: `${Math.min(MOST_PIXELS, rows * ROW_HEIGHT + headHeight + 1)}px`,
    width: `${STUB_WIDTH + columns * columnWidth}px`,
    paddingLeft: `${drawnFrom * columnWidth}px`,
    '--column': `${columnWidth}px`,
    '--head': `${headHeight}px`,
  };
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: scrolling needs the focus
    <section ref={box} class="viewport" tabIndex={0} aria-label={label} onScroll={follow}>
      <div style={style}>{children}</div>
    </section>
  );
}
