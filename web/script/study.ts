import { NpiError } from '../../wasm/src/error.ts';
import { load, type Npi } from '../../wasm/src/index.ts';
import { named, quoted } from '../../wasm/src/wording.ts';
import type { Results } from '../analyses/results.ts';
import { type Planned, run } from '../analyses/run.ts';
import type { Engine } from '../analyses/types.ts';
import type { Report } from '../blocks/export/report.ts';
import { type Block, keyOf, plainText } from '../blocks/types.ts';
import { noticesOf, type OpenTable, openTable } from '../data/openTable.ts';
import { changeOf } from '../state/changeOf.ts';
import { headOf } from '../state/reportHead.ts';
import { reviewed, startReview } from '../state/saved/misfits.ts';
import type { SettingsReview, Workspace } from '../state/saved/schema.ts';
import { hasColumn, type Seen } from '../state/saved/settingCheck.ts';
import { notationOf } from '../state/verbatim.ts';
import type { Options } from './api.d.ts';
import { type Asked, ofAnOption, ofMisfits, ofThePage, ofTheRange, wayNamed } from './questions.ts';

/** A report's tables and figures are written at the precision of the latest run, so use them before the next. */
export type Study = { notices: string[] } & ({ report: Report } | { asked: Asked });

let loaded: Promise<Npi> | undefined;

const engine = new Proxy({} as Engine, {
  get: (_, name: keyof Npi) => async (args: unknown) => {
    loaded ??= load();
    try {
      return ((await loaded)[name] as (args: unknown) => unknown)(args);
    } catch (error) {
      // Only a new engine gives the memory back.
      if (!(error instanceof NpiError) || error.code === 'memory') loaded = undefined;
      throw error;
    }
  },
});

/** Reads the data again only when an offer has changed how. */
function tablesOf({ source }: Workspace): (work: Workspace) => OpenTable {
  let last: { key: string; table: OpenTable } | undefined;
  return ({ reading }) => {
    const key = JSON.stringify(reading);
    if (last?.key !== key) last = { key, table: openTable(typeof source === 'string' ? source : source.blob, reading) };
    return last.table;
  };
}

const seenIn = ({ table, understanding, ...form }: Planned): Seen | undefined =>
  table && understanding && { ...form, table, understanding };

const lacksColumns = ({ roles, analysis }: Workspace, seen: Seen): boolean =>
  Object.values(roles[analysis]?.columns ?? {}).some((names) => names.some((name) => !hasColumn(seen, name)));

type Attempt = { planned: Planned; misfits: string[] } & ({ results: Results } | { asked: Asked });

/** Where the script has changed the work, or a column in use is gone, a setting that does not fit is asked about. */
async function attempt(
  table: OpenTable,
  work: Workspace,
  review: SettingsReview,
  isChanged: boolean,
  show: () => void,
): Promise<Attempt> {
  const outcome = await run(table, work, engine, { show });
  const { refusal, fields } = outcome;
  if (refusal?.choices.length === 0) throw new NpiError(refusal.code, refusal.argument, refusal.message);
  const seen = seenIn(outcome);
  const { misfits } = seen ? reviewed(work, review, seen) : review;
  const found = { planned: outcome, misfits: misfits.map(({ text }) => text) };
  if ('question' in outcome) return { ...found, asked: ofThePage(outcome.question, work) };
  if ('fault' in outcome) {
    const field = fields.find(({ key, fault }) => fault || key === outcome.field?.key);
    if (!field) throw new NpiError('invalid', outcome.field?.key ?? '', outcome.fault);
    return { ...found, asked: ofAnOption(outcome.fault, field.key, outcome) };
  }
  const unusable = [...new Set(misfits.flatMap(({ id, text }) => (id ? text : [])))];
  const asks = seen && unusable.length > 0 && (isChanged || lacksColumns(work, seen));
  return asks ? { ...found, asked: ofMisfits(unusable, work, seen) } : { ...found, results: outcome };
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
export async function study(opened: Workspace, options: Options): Promise<Study> {
  const { data, set = {}, choose = [], onProgress } = options;
  let work: Workspace = { ...opened, ...changeOf(opened, { options: set }) };
  const review = { ...startReview(work, []), misfits: opened.review?.misfits ?? [] };
  const isChanged = data !== undefined || Object.keys(set).length > 0;
  const [tableFor, unused, taken] = [tablesOf(work), [...choose], [] as string[]];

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
    const found = await attempt(reading(), work, review, isChanged, () => onProgress?.('Calculating the answer'));
    const { planned, misfits } = found;
    if ('results' in found) {
      const report = await reportOf(found.results, planned, work, options);
      return { report, notices: noticesWith(misfits, ...noticesOf(planned), ...remarksIn(report)) };
    }
    if (!settle(found.asked)) return { asked: found.asked, notices: noticesWith(misfits, ...noticesOf(planned)) };
  }
}
