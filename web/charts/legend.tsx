import { type ComponentChildren, createContext, type VNode } from 'preact';
import { useContext } from 'preact/hooks';
import type { Frame } from './frame.ts';
import { Lines } from './Lines.tsx';
import { LINE_HEIGHT, widest, wrapped } from './text.ts';

export interface LegendEntry {
  label: string;
  symbol: VNode;
  /** Its series is hidden until the user asks for it. */
  off?: boolean;
}

export const HiddenContext = createContext<ReadonlySet<string>>(new Set());

/** The marks that the legend entry with this label hides and shows. */
export function Series({ of, children }: { of: string; children: ComponentChildren }): VNode | null {
  return useContext(HiddenContext).has(of) ? null : <g>{children}</g>;
}

const ROW = 24;
const SYMBOL = 30;

/** The legend as drawn, and the buttons that lie over it. An export lists only what it shows. */
export function layLegend(entries: LegendEntry[], { width, live, toggled, toggle }: Frame, top: number) {
  const hidden = new Set(
    entries.filter(({ label, off = false }) => off !== (toggled?.has(label) ?? false)).map(({ label }) => label),
  );
  let [x, y, bottom] = [0, top, top];
  const placed = entries
    .filter(({ label }) => live || !hidden.has(label))
    .map((entry) => {
      const lines = wrapped(entry.label, width - SYMBOL - 6);
      const size = { width: SYMBOL + widest(lines) + 4, height: ROW + (lines.length - 1) * LINE_HEIGHT };
      if (x > 0 && x + size.width > width) [x, y] = [0, bottom];
      const box = { left: x, top: y, ...size };
      x += size.width + 10;
      bottom = Math.max(bottom, y + size.height);
      return { ...entry, lines, box };
    });
  const drawn = placed.map(({ label, symbol, lines, box }) => (
    <g key={label} transform={`translate(${box.left + 1},${box.top + ROW / 2})`}>
      <g opacity={hidden.has(label) ? 0.3 : undefined}>{symbol}</g>
      <g
        fill={hidden.has(label) ? 'var(--muted)' : undefined}
        text-decoration={hidden.has(label) ? 'line-through' : undefined}
      >
        <Lines lines={lines} x={SYMBOL - 1} y={0} />
      </g>
    </g>
  ));
  const buttons = placed.map(({ label, box }) => (
    <button
      key={label}
      type="button"
      class="legend-entry"
      style={Object.fromEntries(Object.entries(box).map(([side, pixels]) => [side, `${pixels}px`]))}
      aria-label={label}
      aria-pressed={!hidden.has(label)}
      title={hidden.has(label) ? 'Show' : 'Hide'}
      onClick={() => toggle?.(label)}
    />
  ));
  return { drawn, buttons, hidden, bottom };
}
