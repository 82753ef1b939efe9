import { NpiError } from '../../wasm/src/error.ts';
import type { Input } from '../../wasm/src/table/types.ts';
import { named, quoted } from '../../wasm/src/wording.ts';
import type { Results } from '../analyses/results.ts';
import type { Planned } from '../analyses/run.ts';
import type { Report } from '../blocks/export/report.ts';
import { type Block, keyOf, plainText } from '../blocks/types.ts';
import { noticesOf, type OpenTable, openTable } from '../data/openTable.ts';
import { changeOf } from '../state/changeOf.ts';
import { headOf } from '../state/reportHead.ts';
import { startReview } from '../state/saved/misfits.ts';
import type { Workspace } from '../state/saved/schema.ts';
import { notationOf } from '../state/verbatim.ts';
import type { Options } from './api.d.ts';
import { attempt } from './attempt.ts';
import type { Opened } from './open.ts';
import { type Asked, ofTheRange, wayNamed } from './questions.ts';

/** A report's tables and figures are written at the precision of the latest run, so use them before the next. */
export type Study = { notices: string[] } & ({ report: Report } | { asked: Asked });

/** Reads the data again only when an offer has changed how. */
function tablesOf(input: Input): (work: Workspace) => OpenTable {
  let last: { key: string; table: OpenTable } | undefined;
  return ({ reading }) => {
    const key = JSON.stringify(reading);
    if (last?.key !== key) last = { key, table: openTable(input, reading) };
    return last.table;
  };
}

async function sectionsOf({ sections }: Results, work: Workspace, options: Options): Promise<Report['sections']> {
  const names = sections.map(({ name }) => name);
  const unknown = options.sections?.filter((name) => !names.includes(name)) ?? [];
  if (unknown.length > 0)
    throw new NpiError(
      'invalid',
      'sections',
      `These results have no section ${named(unknown)}. They have ${named(names, Infinity)}.`,
    );
  const omitted = work.report?.[work.analysis]?.omitted;
  const wanted = sections.filter(({ name }) => options.sections?.includes(name) ?? !omitted?.includes(name));
  const computed: Report['sections'] = [];
  for (const [i, section] of wanted.entries()) {
    options.onProgress?.(`Calculating ${section.name} (${i + 1} of ${wanted.length})`);
    const blocks = new Map<string, Block>();
    for await (const block of section.blocks()) blocks.set(keyOf(block), block);
    computed.push({ name: section.name, blocks: [...blocks.values()] });
  }
  return computed;
}

async function reportOf(results: Results, planned: Planned, work: Workspace, options: Options): Promise<Report> {
  const sections = await sectionsOf(results, work, options);
  return {
    ...headOf(work, planned, planned.fields),
    analysis: work.analysis,
    answer: results.answer,
    method: results.method,
    sections,
    captions: work.captions,
    notation: notationOf(work, planned, planned.fields),
  };
}

const remarksIn = ({ sections }: Report): string[] =>
  sections.flatMap(({ name, blocks }) =>
    blocks.flatMap((block) => (block.kind === 'note' ? `${name}: ${plainText(block.text)}` : [])),
  );

/** Runs the work as the page would, with the labels in `choose` in place of clicks. */
export async function study({ work: opened, input }: Opened, options: Options): Promise<Study> {
  const { data, set = {}, choose = [], onProgress } = options;
  let work: Workspace = { ...opened, ...changeOf(opened, { options: set }) };
  const review = { ...startReview(work, []), misfits: opened.review?.misfits ?? [] };
  const [tableFor, unused, taken] = [tablesOf(input), [...choose], [] as string[]];

  function settle(asked: Asked): boolean {
    const at = unused.findIndex((label) => wayNamed(asked, label));
    const way = at >= 0 && wayNamed(asked, unused.splice(at, 1)[0]);
    if (!way) return false;
    taken.push(`${asked.text} Chosen: ${quoted(way.label)}.`);
    work = way.work;
    return true;
  }
  const noticesWith = (misfits: string[], ...others: string[]): string[] => [
    ...new Set([
      ...misfits.map((text) => `A setting could not be used. ${text}`),
      ...taken,
      ...unused.map((label) => `${quoted(label)} was not chosen, since no question offered it.`),
      ...others,
    ]),
  ];

  function reading(): OpenTable {
    onProgress?.('Reading the data');
    return tableFor(work);
  }
  const ofRange = data && (await ofTheRange(reading(), work));
  if (ofRange && !settle(ofRange)) return { asked: ofRange, notices: noticesWith([]) };
  for (;;) {
    const found = await attempt(reading(), work, review, options);
    const { planned, misfits } = found;
    if ('results' in found) {
      const report = await reportOf(found.results, planned, work, options);
      return { report, notices: noticesWith(misfits, ...noticesOf(planned), ...remarksIn(report)) };
    }
    if (!settle(found.asked)) return { asked: found.asked, notices: noticesWith(misfits, ...noticesOf(planned)) };
  }
}
