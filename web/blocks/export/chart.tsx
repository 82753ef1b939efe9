import { signal } from '@preact/signals';
import { render } from 'preact';
import { type Captions, FrameContext } from '../../charts/frame.ts';
import { type Chart, draw } from '../../charts/index.ts';
import type { Clip } from '../../ui/clipboard.ts';
import { notateDrawn } from '../notation/drawn.ts';
import { type Notation, notated } from '../notation/text.ts';
import type { FigureBlock } from '../types.ts';
import { type ExportFrame, exportFrame, wellFormed } from './frame.ts';
import { escaped } from './html.ts';
import { TEXT_WIDTH } from './officePage.ts';
import { withResolution } from './png.ts';

const DPI = 300;
const CSS_DPI = 96;
const SQUARE_CHARTS = new Set<Chart['type']>(['roc', 'rocOverlay', 'latticePath', 'heatMaps']);

/** The legend entries that the user has switched, by figure. They outlast a tab, so that a report shows the same. */
export const toggledEntries = signal<Record<string, ReadonlySet<string>>>({});

/** A figure as the user has it on the page. */
export const frameOf = (
  block: FigureBlock,
  name: string,
  captions: Record<string, Captions>,
  notation: Notation = {},
): ExportFrame => ({ ...exportFrame(block, captions[name], notation), toggled: toggledEntries.value[name] });

/** Draws the chart afresh, with the light colours written out. */
export function standalone(chart: Chart, frame: ExportFrame): SVGSVGElement {
  const paper = Object.assign(document.createElement('div'), { className: 'paper', hidden: true });
  document.body.append(paper);
  render(<FrameContext.Provider value={frame}>{draw(chart)}</FrameContext.Provider>, paper);
  const svg = paper.querySelector('svg')?.cloneNode(true) as SVGSVGElement;
  const colours = getComputedStyle(paper);
  for (const element of [svg, ...svg.querySelectorAll('*')]) {
    for (const name of ['fill', 'stroke']) {
      const variable = /^var\((.+)\)$/.exec(element.getAttribute(name) ?? '');
      if (variable) element.setAttribute(name, colours.getPropertyValue(variable[1]).trim());
    }
  }
  notateDrawn(svg, frame.notation, frame.measures);
  render(null, paper);
  paper.remove();
  return svg;
}

/** A figure leaves a gap on the page that has no room for it, so it is kept to about a third of a page. */
export function forPrinter({ chart, note }: FigureBlock, frame: ExportFrame): Element[] {
  const svg = standalone(chart, { ...frame, tallest: SQUARE_CHARTS.has(chart.type) ? 260 : 170 });
  // A chart with many rows shrinks for as long as its text stays legible.
  svg.style.maxHeight = `clamp(110mm, ${0.65 * svg.viewBox.baseVal.height}px, 225mm)`;
  return [
    svg,
    Object.assign(document.createElement('p'), { className: 'hint', textContent: notated(note ?? '', frame.notation) }),
  ];
}

export const toSvg = (svg: SVGSVGElement): Blob =>
  new Blob([wellFormed(new XMLSerializer().serializeToString(svg))], { type: 'image/svg+xml' });

export async function toPng(svg: SVGSVGElement): Promise<Blob> {
  const { width, height } = svg.viewBox.baseVal;
  const image = Object.assign(new Image(), { src: URL.createObjectURL(toSvg(svg)) });
  await image.decode();
  const canvas = new OffscreenCanvas(Math.round((width * DPI) / CSS_DPI), Math.round((height * DPI) / CSS_DPI));
  const context = canvas.getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.fillStyle = 'white';
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  return withResolution(new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer()), DPI);
}

/** Describes a chart for readers who cannot see it. */
export const altText = ({ title, x, y, subtitle = [], notation }: ExportFrame): string =>
  [`Chart: ${title}`, x && `Horizontal axis: ${x}`, y && `Vertical axis: ${y}`, ...subtitle]
    .flatMap((part) => (part ? notated(part, notation).replace(/\.?$/, '.') : []))
    .join(' ');

export async function toPictureClip(chart: Chart, frame: ExportFrame): Promise<Clip> {
  const png = await toPng(standalone(chart, frame));
  const address = await new Promise((resolve, reject) => {
    const reader = Object.assign(new FileReader(), { onload: () => resolve(reader.result), onerror: reject });
    reader.readAsDataURL(png);
  });
  return { png, html: `<img src="${address}" width="${(TEXT_WIDTH * 4) / 3}" alt="${escaped(altText(frame))}">` };
}
