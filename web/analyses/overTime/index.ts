import { NpiError } from '../../../wasm/src/error.ts';
import { counted } from '../../../wasm/src/wording.ts';
import type { Remark } from '../../blocks/types.ts';
import type { Choices } from '../../data/choices.ts';
import type { Dataset } from '../../data/dataset.ts';
import { type TimeAxis, type Timeline, timeText, type Unordered } from '../../data/overTime/timeline.ts';
import type { Action } from '../../data/question.ts';
import { pStatement } from '../../ui/format.ts';
import { caution } from '../phrases.ts';
import type { Blocks, Engine, Section } from '../types.ts';
import { sizeOf } from './size.ts';
import { quietVerdict, seriesBlocks, unorderedBlocks } from './tab.ts';
import { CLEAR, clearest, isClear, type Tested, testAll } from './tests.ts';
import { periodText, subjectOf } from './words.ts';

export const OVER_TIME = 'Over time';

/** The column in the role In order of, and the way to the data in its order. */
export interface Ordered {
  column: string;
  choices: Choices;
  timeline(markers: number[]): Promise<Timeline | Unordered>;
}

/** The markers and, if not all, the groups that an answer is about. */
interface Scope {
  markers: number[];
  groups?: number[];
}

export interface DriftCheck {
  /** For the Method. */
  method: string;
  /** What the answer must add, if anything. The work starts with the first call of this or of the section. */
  remark(): Promise<Remark | undefined>;
  section: Section;
}

/** A second cut takes the place of the first. */
function laterRows(
  { series: { onlyLater, halves } }: Tested,
  axis: TimeAxis,
  { filter = [] }: Choices,
): Action | undefined {
  const others = filter.filter((each) => !(each.column === axis.column && 'afterLooking' in each));
  const label = `Use only the later rows, from ${timeText(axis, halves[1].from)}`;
  return onlyLater && { label, choices: { filter: [...others, onlyLater] } };
}

async function driftInWords(
  npi: Engine,
  test: Tested,
  tests: Tested[],
  axis: TimeAxis,
  data: Dataset,
): Promise<string> {
  const { series, rising, figure, adjusted } = test;
  const { measure, halves } = await sizeOf(npi, test, data);
  const [earlier, later] = series.halves.map(
    (half, k) => `${halves[k]} for ${k === 0 ? `${axis.column} ` : ''}${periodText(axis, half)}`,
  );
  const verb = series.kind === 'lifetimes' ? `grow ${rising ? 'longer' : 'shorter'}` : rising ? 'rises' : 'falls';
  const p = `${tests.length > 1 ? 'adjusted ' : ''}${pStatement(adjusted as number)}`;
  const others = tests.filter(isClear).length - 1;
  const more = others > 0 ? ` ${counted(others, 'other series drifts', 'other series drift')} too.` : '';
  return `${series.acrossGroups ? 'Across the groups,' : 'The data drift:'} ${subjectOf(series)} ${verb} with ${axis.column}. The ${measure} is ${earlier}, and ${later} (${figure}, ${p}).${more}`;
}

function methodOf({ kind }: Dataset, column: string): string {
  const test =
    kind === 'lifetimes'
      ? 'the log-rank test of the earlier half of the units against the later'
      : `${kind === 'events' ? '' : 'Kendall’s τ-b with its normal test, or for yes/no results by '}the Cochran–Armitage test of trend over periods`;
  return `The check for steady drift with ${column} is made ${kind === 'pairs' ? 'on the differences' : 'in each group'} by ${test}, at a level of ${CLEAR} with Bonferroni’s adjustment. It cannot show that the assumption holds.`;
}

interface Examined {
  remark?: Remark;
  blocks(): Blocks;
}

const unchecked = (column: string, why: Unordered): Examined => ({
  remark: { text: `Drift with ${column} was not checked; the tab ${OVER_TIME} says why.` },
  blocks: () => unorderedBlocks(why),
});

async function examine(npi: Engine, data: Dataset, ordered: Ordered, { markers, groups }: Scope): Promise<Examined> {
  const timeline = await ordered.timeline(markers);
  if ('question' in timeline) return unchecked(ordered.column, timeline);
  const { axis, series } = timeline;
  const inScope = series.filter(({ group }) => group === undefined || (groups?.includes(group) ?? true));
  const tests = await testAll(npi, inScope);
  const worst = clearest(tests);
  const found = worst && (await driftInWords(npi, worst, tests, axis, data));
  const remark =
    worst && !worst.series.acrossGroups
      ? caution(
          `${found} The answer assumes no drift, so it may not hold for the next results.`,
          laterRows(worst, axis, ordered.choices),
        )
      : undefined;
  const text = found
    ? `${found} The answer takes each period as a group of its own.`
    : quietVerdict(tests, axis.column);
  return {
    remark,
    async *blocks() {
      yield { kind: 'note', id: 'drift', ...(remark ?? { text, tone: 'finding' }) };
      yield* seriesBlocks(npi, timeline, tests, data);
    },
  };
}

/** The check of exchangeability over time, which is the same in every analysis. Its refusals do not cost the answer. */
export function checkDrift(npi: Engine, data: Dataset, ordered: Ordered, scope: Scope): DriftCheck {
  let examined: Promise<Examined> | undefined;
  const once = (): Promise<Examined> =>
    (examined ??= examine(npi, data, ordered, scope).catch((error) => {
      if (!(error instanceof NpiError) || error.code === 'memory') throw error;
      return unchecked(ordered.column, { question: { text: error.message, offers: [] } });
    }));
  return {
    method: methodOf(data, ordered.column),
    remark: async () => (await once()).remark,
    section: {
      name: OVER_TIME,
      async *blocks() {
        yield* (await once()).blocks();
      },
    },
  };
}
