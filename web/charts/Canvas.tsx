import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { useFrame } from './frame.ts';
import { Lines } from './Lines.tsx';
import { HiddenContext, type LegendEntry, layLegend } from './legend.tsx';
import type { Point } from './marks.tsx';
import { keyStep, nearest, type Probe } from './probe.ts';
import { FONT, FONT_SIZE, LINE_HEIGHT, wrapped } from './text.ts';

interface CanvasProps {
  height: number;
  legend?: LegendEntry[];
  probe?: Probe;
  /** The chart holds controls of its own. */
  interactive?: boolean;
  children: ComponentChildren;
}

const TITLE_LEADING = 18;

/** The SVG of every chart: title, legend, drawing, and a cursor with its readout. */
export function Canvas({ height, legend = [], probe, interactive, children }: CanvasProps): VNode {
  const frame = useFrame();
  const { width, title = '', subtitle = [], live } = frame;
  const [cursor, setCursor] = useState<number | undefined>(undefined);
  const pointer = useRef<Point | undefined>(undefined);
  useEffect(() => {
    if (probe && cursor !== undefined) setCursor(pointer.current ? nearest(probe, pointer.current) : probe.start);
  }, [probe?.fetch === undefined]);
  const titleLines = wrapped(title, width - 2, 'bold 14px');
  const subtitleLines = subtitle.flatMap((text) => wrapped(text, width - 2));
  const underTitle = titleLines.length * TITLE_LEADING + 2;
  const legendTop = underTitle + subtitleLines.length * LINE_HEIGHT + 2;
  const { drawn, buttons, hidden, bottom: top } = layLegend(legend, frame, legendTop);
  const margin = live ? 0 : 12;
  const [fullWidth, fullHeight] = [width + 2 * margin, Math.ceil(top + height) + 2 * margin];
  const at = probe && cursor !== undefined && cursor < probe.count ? cursor : undefined;
  const spot = at === undefined ? undefined : probe?.position(at);

  const svg = (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      viewBox={`${-margin} ${-margin} ${fullWidth} ${fullHeight}`}
      width={fullWidth}
      height={fullHeight}
      role={interactive && live ? 'group' : 'img'}
      aria-label={title || 'Chart'}
      font-family={FONT}
      font-size={FONT_SIZE}
      fill="var(--ink)"
    >
      {!live && <rect x={-margin} y={-margin} width={fullWidth} height={fullHeight} fill="var(--page)" />}
      <g font-size={14} font-weight="bold">
        <Lines lines={titleLines} x={0} y={10} leading={TITLE_LEADING} />
      </g>
      <g fill="var(--muted)">
        <Lines lines={subtitleLines} x={0} y={underTitle + 8} />
      </g>
      {drawn}
      <g transform={`translate(0,${top})`}>
        <HiddenContext.Provider value={hidden}>{children}</HiddenContext.Provider>
        {spot && (
          <circle class="cursor" cx={spot[0]} cy={spot[1]} r={7} fill="none" stroke="var(--ink)" stroke-width={1.5} />
        )}
      </g>
    </svg>
  );
  if (!live) return svg;
  if (!probe || (probe.count === 0 && !probe.fetch))
    return (
      <div class="chart">
        {svg}
        {buttons}
      </div>
    );

  const point = (event: PointerEvent): void => {
    const box = (event.currentTarget as HTMLElement).getBoundingClientRect();
    const y = event.clientY - box.top - top;
    pointer.current = [event.clientX - box.left, y];
    probe.fetch?.();
    setCursor(y < 0 ? undefined : nearest(probe, pointer.current));
  };
  const press = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') setCursor(undefined);
    const step = keyStep(event.key, probe);
    if (step === undefined) return;
    event.preventDefault();
    setCursor((now) => Math.max(0, Math.min(probe.count - 1, (now ?? probe.start ?? 0) + step)));
  };
  // The readout keeps to the side that the cursor leaves free.
  const place = spot && {
    [spot[0] > width / 2 ? 'left' : 'right']: 0,
    ...(spot[1] > height / 2 ? { top: `${top}px` } : { bottom: '44px' }),
  };
  return (
    <div class="chart">
      <div
        class="probe"
        role="application"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: an application takes the arrow keys
        tabIndex={0}
        aria-label={`${title}. Arrow keys read its values.`}
        onPointerMove={point}
        onPointerDown={point}
        onPointerLeave={(event) => event.pointerType === 'mouse' && setCursor(undefined)}
        onKeyDown={press}
        onFocus={() => {
          probe.fetch?.();
          setCursor((now) => now ?? probe.start ?? 0);
        }}
        onBlur={() => setCursor(undefined)}
      >
        {svg}
      </div>
      {buttons}
      <div class="readout" aria-live="polite" style={place}>
        {at !== undefined && probe.describe(at)}
      </div>
    </div>
  );
}
