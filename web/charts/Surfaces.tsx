import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { Canvas } from './Canvas.tsx';
import { type Frame, FrameContext, useFrame } from './frame.ts';
import { type Panel, panelGrid } from './HeatMaps.tsx';
import { Lines } from './Lines.tsx';
import { Marks, pathOf, ramp } from './marks.tsx';
import { type Corner, facesOf, type View, viewFrom } from './projection.ts';
import { textWidth } from './text.ts';

/** In degrees. It stands outside the chart so that an export shows the same view. */
const angles = signal({ azimuth: 38, elevation: 26 });

function turn(azimuth: number, elevation: number): void {
  const now = angles.value;
  angles.value = {
    azimuth: (now.azimuth + azimuth + 360) % 360,
    elevation: Math.max(18, Math.min(55, now.elevation + elevation)),
  };
}

const darkened = (colour: string, factor: number): string =>
  colour.replace(/\d+/g, (channel) => String(Math.round(Number(channel) * factor)));

/** The floor and the two far walls of the unit cube, and the axes along its near and left edges. */
function Cube({ view, frame, size }: { view: View; frame: Frame; size: number }): VNode {
  const { project, near } = view;
  const [farX, farY] = [1 - near[0], 1 - near[1]];
  const line = (...corners: Corner[]): string => pathOf(corners.map(project));
  const walls = [0, 0.5, 1].map((z) => line([near[0], farY, z], [farX, farY, z], [farX, near[1], z])).join('');
  const posts: Corner[] = [
    [near[0], farY, 0],
    [farX, farY, 0],
    [farX, near[1], 0],
  ];
  const leftmost = project(posts[0])[0] < project(posts[2])[0] ? posts[0] : posts[2];
  const floorAxis = (text: string, at: (t: number, out: number) => Corner): VNode => {
    const middle = project(at(0.5, 0));
    const away = project(at(0.5, 1)).map((value, k) => value - middle[k]);
    const [dx, dy] = away.map((value) => value / Math.hypot(...away));
    const half = textWidth(text) / 2;
    const titleX = Math.max(half, Math.min(size - half, middle[0] + dx * (14 + half)));
    return (
      <g text-anchor="middle">
        <g fill="var(--muted)">
          {[0, 1].map((t) => {
            const [x, y] = project(at(0.07 + t * 0.86, 0));
            return <Lines key={t} lines={[String(t)]} scale="unit" x={x + dx * 9} y={y + 3 + dy * 9} />;
          })}
        </g>
        <Lines lines={[text]} x={titleX} y={middle[1] + 12 + dy * 18} />
      </g>
    );
  };
  const outward = (end: number, out: number): number => end + (2 * end - 1) * out;
  const [topX, topY] = project([leftmost[0], leftmost[1], 1]);
  return (
    <g>
      <path d={walls + posts.map(([x, y]) => line([x, y, 0], [x, y, 1])).join('')} fill="none" stroke="var(--line)" />
      <path
        d={line(posts[0], [near[0], near[1], 0], posts[2]) + line(leftmost, [leftmost[0], leftmost[1], 1])}
        fill="none"
        stroke="var(--muted)"
      />
      {floorAxis(frame.x ?? '', (t, out) => [t, outward(near[1], out), 0])}
      {floorAxis(frame.y ?? '', (t, out) => [outward(near[0], out), t, 0])}
      <g text-anchor="end" fill="var(--muted)">
        {[0.5, 1].map((z) => (
          <Lines key={z} lines={[String(z)]} scale="unit" x={topX - 4} y={project([leftmost[0], leftmost[1], z])[1]} />
        ))}
      </g>
      <text transform={`translate(${topX - 26},${topY + size * 0.24}) rotate(-90)`} text-anchor="middle">
        {frame.z}
      </text>
    </g>
  );
}

/** Titles that are too long for the cube's edges stand above it, and letters in their place. */
function withRoomForTitles(frame: Frame, room: number): Frame {
  const { x = '', y = '', z = '', subtitle = [] } = frame;
  if ([x, y, z].every((title) => textWidth(title) <= room)) return frame;
  return { ...frame, x: '(a)', z: '(b)', y: '(c)', subtitle: [`(a) ${x}; (b) ${z}; (c) ${y}`, ...subtitle] };
}

/** Shaded views of step surfaces, which turn together. */
export function Surfaces({ panels }: { panels: Panel[] }): VNode {
  const given = useFrame();
  const { across, each: size } = panelGrid(given.width, panels.length);
  const frame = withRoomForTitles(given, size * 0.17);
  const { azimuth, elevation } = angles.value;
  const view = useMemo(() => viewFrom(azimuth, elevation, size), [azimuth, elevation, size]);
  const height = size * 0.86 + 44;
  const chart = (
    <FrameContext.Provider value={frame}>
      <Canvas height={Math.ceil(panels.length / across) * height}>
        {panels.map((panel, p) => (
          <g key={panel.name} transform={`translate(${(p % across) * size},${Math.floor(p / across) * height + 16})`}>
            <text x={size * 0.54} text-anchor="middle" font-weight="bold">
              {panel.name}
            </text>
            <Cube view={view} frame={frame} size={size} />
            <Marks label={`${panel.name} surface`}>
              {facesOf(panel, view).map(({ corners, height: z, light }) => {
                const colour = darkened(ramp(0.12 + z * 0.62), light);

                return (
                  <path
                    d={`${pathOf(corners.map(view.project))}Z`}
                    fill={colour}
                    stroke={colour}
                    stroke-width={0.8}
                    stroke-linejoin="round"
                  />
                );
              })}
            </Marks>
          </g>
        ))}
      </Canvas>
    </FrameContext.Provider>
  );
  if (!frame.live) return chart;
  const press = (event: KeyboardEvent): void => {
    const steps: Record<string, [number, number]> = {
      ArrowLeft: [10, 0],
      ArrowRight: [-10, 0],
      ArrowUp: [0, 5],
      ArrowDown: [0, -5],
    };
    if (!(event.key in steps)) return;
    event.preventDefault();
    turn(...steps[event.key]);
  };
  return (
    <div
      class="turntable"
      role="application"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: an application takes the arrow keys
      tabIndex={0}
      aria-label="ROC surfaces. Arrow keys turn them."
      onKeyDown={press}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={(event) =>
        event.currentTarget.hasPointerCapture(event.pointerId) && turn(-event.movementX * 0.6, event.movementY * 0.3)
      }
    >
      {chart}
    </div>
  );
}
