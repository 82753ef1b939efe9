import { answerLines } from '../blocks/export/paragraph.ts';
import type { Report } from '../blocks/export/report.ts';
import type { Answer } from './api.d.ts';

/** With ordinary spaces, since the page's unbreakable ones would hide “n = 10” from a search. */
export const statementsOf = ({ answer }: Report): string[] =>
  answerLines(answer).map((line) => line.replaceAll('\u00a0', ' '));

export const answerOf = (report: Report): Answer => ({
  text: statementsOf(report).join(' '),
  lower: report.answer.of?.lower ?? null,
  upper: report.answer.of?.upper ?? null,
});
