import { pipeline } from 'node:stream/promises';
import type { Report } from '../../blocks/export/report.ts';
import { oneLine } from '../../blocks/export/table.ts';
import { statementsOf } from '../answer.ts';
import { openWork } from '../open.ts';
import { study } from '../study.ts';
import { help, misuse, type Request, requestOf } from './arguments.ts';
import { inputOf } from './input.ts';
import { causeOf, questionLines, showProgress, tell } from './terminal.ts';

const EXIT = { answer: 0, error: 1, question: 2 };

/** A reader that has had enough, as `head` has, is no error. */
const print = (pieces: Iterable<string>): Promise<void> =>
  pipeline(pieces, process.stdout, { end: false }).catch((error) => {
    if (error.code !== 'EPIPE') throw error;
  });

/** A paragraph for a file or a program, and a line for each statement for the eye. */
const inText = (report: Report): string =>
  `${statementsOf(report)
    .map(oneLine)
    .join(process.stdout.isTTY ? '\n' : ' ')}\n`;

// What draws charts and writes workbooks is loaded only if it is wanted.
async function carryOut(request: Request): Promise<number> {
  const { set, choose, sections, out } = request;
  const { saved, data } = await inputOf(request);
  const options = { data, set, choose, sections, onProgress: showProgress };
  const found = await study(openWork(saved, options), options);
  tell(found.notices.map((text) => `Notice: ${text}`));
  if ('asked' in found) tell(questionLines(found.asked));
  else if (out) tell(await (await import('./folder.ts')).writeReport(found.report, out, request.force));
  if (request.json) await print((await import('./json.ts')).toJson(found, saved));
  else if ('report' in found) await print([inText(found.report)]);
  return 'report' in found ? EXIT.answer : EXIT.question;
}

/** `npi-calculator run`. Gives the exit status. */
export async function main(args: string[]): Promise<number> {
  try {
    const request = requestOf(args);
    if (!request.help) return await carryOut(request);
    await print([`${help}\n`]);
    return EXIT.answer;
  } catch (error) {
    const isUnnamed = (error as { argument?: string }).argument === 'analysis';
    tell([isUnnamed ? misuse(`${causeOf(error)} It goes after --analysis.`).message : causeOf(error)]);
    return EXIT.error;
  }
}
