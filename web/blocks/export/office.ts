import type { Remote } from 'comlink';
import { Background } from '../../worker/background.ts';
import { notated } from '../notation/text.ts';
import type { FigureBlock } from '../types.ts';
import { altText, frameOf, standalone, toPng } from './chart.tsx';
import { manuscriptOf, type Picture } from './manuscript.ts';
import type { OfficeApi } from './office.worker.ts';
import type { Report } from './report.ts';
import { bookOf } from './sheets.ts';
import { pause } from './table.ts';

/** Two such figures, with their captions, fill a page. */
const TALLEST_DRAWING = 340;

/** The libraries that write Word and Excel files run in a worker, for as long as one file takes. */
async function inWorker(signal: AbortSignal, write: (api: Remote<OfficeApi>) => Promise<Blob>): Promise<Blob> {
  const { default: OfficeWorker } = await import('./office.worker.ts?worker&inline');
  signal.throwIfAborted();
  const worker = new Background<OfficeApi>(() => new OfficeWorker({ name: 'office' }));
  signal.addEventListener('abort', () => worker.stop());
  return worker.run(write).finally(() => worker.stop());
}

export async function toWord(report: Report, signal: AbortSignal): Promise<Blob> {
  async function pictureOf(figure: FigureBlock): Promise<Picture> {
    await pause();
    signal.throwIfAborted();
    const frame = frameOf(figure, `${report.analysis}-${figure.id}`, report.captions, report.notation);
    const title = frame.title || figure.title;
    // The title stands in the caption, where it can be edited.
    const svg = standalone(figure.chart, { ...frame, title: '', tallest: TALLEST_DRAWING });
    const { width, height } = svg.viewBox.baseVal;
    return {
      png: await toPng(svg),
      aspect: height / width,
      title: notated(title, frame.notation),
      alt: altText({ ...frame, title }),
    };
  }
  const manuscript = await manuscriptOf(report, pictureOf);
  return inWorker(signal, (api) => api.toDocx(manuscript));
}

export async function toExcel(report: Report, signal: AbortSignal): Promise<Blob> {
  const book = await bookOf(report, signal);
  return inWorker(signal, (api) => api.toXlsx(book));
}
