import type { VNode } from 'preact';
import { LINE_HEIGHT } from './text.ts';

interface LinesProps {
  lines: string[];
  x: number;
  /** The middle of the first line, or with `centred` of them all. */
  y: number;
  centred?: boolean;
  leading?: number;
  /** It is a number on a scale: that of an axis, or one from 0 to 1. */
  scale?: 'x' | 'y' | 'unit';
}

/** Text of several lines, as SVG has none. Its class lets an export read them as one. */
export function Lines({ lines, x, y, centred, leading = LINE_HEIGHT, scale }: LinesProps): VNode {
  const first = centred ? y - ((lines.length - 1) * leading) / 2 : y;
  return (
    <g class="lines" data-scale={scale}>
      {lines.map((line, i) => (
        <text key={`${i} ${line}`} x={x} y={first + i * leading} dy="0.35em">
          {line}
        </text>
      ))}
    </g>
  );
}
