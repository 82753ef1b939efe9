import { effect } from '@preact/signals';
import { toExcel, toWord } from '../blocks/export/office.ts';
import type { Report } from '../blocks/export/report.ts';
import { notation } from '../state/notation.ts';
import { busy, showTab, status } from '../state/pipeline.ts';
import { inReport, METHOD, reportsWaiting, results, tab } from '../state/results.ts';
import { analysisId, captions, reportPlan } from '../state/workspace.ts';
import { announcement } from '../ui/announcement.ts';
import { download } from '../ui/download.ts';
import { reportHead } from './ReportHead.tsx';

function untilIdle(): Promise<void> {
  let stop = (): void => {};
  return new Promise<void>((resolve) => {
    stop = effect(() => void (busy.value || resolve()));
  }).then(() => stop());
}

/** Computes every tab that is ticked. Where the work as it stands has no results, it says why and gives nothing. */
export async function wholeReport(): Promise<Report | undefined> {
  reportsWaiting.value++;
  try {
    await showTab(tab.value);
    while (busy.value) await untilIdle();
    const now = status.value;
    const { answer, method, sections } = results.value;
    if (now.phase === 'done' && answer && method)
      return {
        ...reportHead(),
        analysis: analysisId.value,
        answer: answer.content,
        method,
        withoutMethod: !inReport(METHOD),
        notation: notation.value,
        excerptSize: reportPlan.value,
        sections: sections
          .filter(({ name }) => inReport(name))
          .map(({ name, blocks }) => ({ name, blocks: blocks.map(({ content }) => content) })),
        captions: captions.value,
      };
    const cause = 'message' in now ? now.message : 'There are no results yet.';
    announcement.value = { text: `No report was made. ${cause}`, failed: true };
    return undefined;
  } finally {
    reportsWaiting.value--;
  }
}

export async function downloadWord(): Promise<void> {
  const report = await wholeReport();
  if (report) await download(`${report.analysis}-report.docx`, (signal) => toWord(report, signal));
}

export async function downloadExcel(): Promise<void> {
  const report = await wholeReport();
  if (report) await download(`${report.analysis}-tables.xlsx`, (signal) => toExcel(report, signal));
}
