import { NpiError } from '../../wasm/src/error.ts';
import { load, type Npi } from '../../wasm/src/index.ts';
import { quoted } from '../../wasm/src/wording.ts';
import { analyses } from '../analyses/index.ts';
import { optionOf } from '../analyses/options.ts';
import type { Results } from '../analyses/results.ts';
import { type Planned, run } from '../analyses/run.ts';
import type { Engine } from '../analyses/types.ts';
import type { OpenTable } from '../data/openTable.ts';
import { reviewed } from '../state/saved/misfits.ts';
import { keysOf } from '../state/saved/optionChecks.ts';
import type { SettingsReview, Workspace } from '../state/saved/schema.ts';
import { hasColumn, type Seen, seenIn } from '../state/saved/settingCheck.ts';
import type { Options } from './api.d.ts';
import { type Asked, afresh, isAccepted, ofAnOption, ofMisfits, ofThePage } from './questions.ts';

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

const lacksColumns = ({ roles, analysis }: Workspace, seen: Seen): boolean =>
  Object.values(roles[analysis]?.columns ?? {}).some((names) => names.some((name) => !hasColumn(seen, name)));

/** Saved work keeps the options of its other questions, but whoever sets one means it to act. */
const idleOptions = (keys: string[], { analysis }: Workspace, { fields }: Seen): string[] =>
  keys
    .filter((key) => optionOf(analyses[analysis].options, key) && !fields.flatMap(keysOf).includes(key))
    .map((key) => `${quoted(key)} is not an option of this question, and is ignored.`);

/** `misfits` are the settings that could not be used, unless they are what is asked about. */
export type Attempt = { planned: Planned; misfits: string[] } & ({ results: Results } | { asked: Asked });

/**
 * One run. The page answers under a warning where a setting does not fit. Here that is a question if the script has
 * changed the data or the options, or if a column in use is gone.
 */
export async function attempt(
  table: OpenTable,
  work: Workspace,
  review: SettingsReview,
  { data, set = {}, onProgress }: Options,
): Promise<Attempt> {
  const planned = await run(table, work, engine, { show: () => onProgress?.('Calculating the answer') });
  const { refusal, fields } = planned;
  if (refusal?.choices.length === 0) throw new NpiError(refusal.code, refusal.argument, refusal.message);
  const seen = seenIn(planned);
  const misfits = (seen ? reviewed(work, review, seen) : review).misfits.map(({ text }) => text);
  const lacks = seen && lacksColumns(work, seen);
  const asking = (asked: Asked, misfits: string[]): Attempt => ({
    planned,
    misfits,
    asked: data && lacks ? { ...asked, ways: [...asked.ways, ...afresh(work)] } : asked,
  });
  if ('question' in planned) return asking(ofThePage(planned.question, work), misfits);
  if ('fault' in planned) {
    const field = fields.find(({ key, fault }) => fault || key === planned.field?.key);
    if (!field) throw new NpiError('invalid', planned.field?.key ?? '', planned.fault);
    return asking(ofAnOption(planned.fault, field.key, planned), misfits);
  }
  const keys = Object.keys(set);
  if (!seen || isAccepted(work) || !(data || lacks || keys.length > 0)) return { planned, misfits, results: planned };
  const unusable = [...new Set([...misfits, ...idleOptions(keys, work, seen)])];
  return unusable.length > 0 ? asking(ofMisfits(unusable, work, seen), []) : { planned, misfits, results: planned };
}
