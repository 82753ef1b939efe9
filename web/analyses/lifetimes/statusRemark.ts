import { max, sum } from 'd3-array';
import { counted, listed, quoted } from '../../../wasm/src/wording.ts';
import type { Remark } from '../../blocks/types.ts';
import { type Meaning, withStatus } from '../../data/choices.ts';
import type { Dataset, Lives, Status } from '../../data/dataset.ts';
import { labelName } from '../../data/datasets/lifetimes/status.ts';
import { meaningOf } from '../../data/vocabulary/endings.ts';
import { count } from '../../ui/format.ts';

/** Whether failures are the fewer, and yet hold more of the longest times than chance would give once in a thousand. */
function looksReversed({ groups }: Lives): boolean {
  const failures = sum(groups, (group) => group.failures.length);
  const censored = sum(groups, (group) => group.censored.length);
  if (failures > censored) return false;
  const lastSeen = max(groups, (group) => max(group.censored)) ?? 0;
  const later = sum(groups, (group) => group.failures.filter((time) => time > lastSeen).length);
  let chance = 1;
  for (let i = 0; i < later; i++) chance *= (failures - i) / (failures + censored - i);
  return chance < 0.001;
}

function statusRemark(data: Dataset<Lives>, { column, codes, byConvention }: Status): Remark & { text: string } {
  const those = (meaning: Meaning): Status['codes'] => codes.filter((code) => code.meaning === meaning);
  const named = (meaning: Meaning): string =>
    listed(those(meaning).map(({ label, size }) => `${quoted(labelName(label))} (${count(size)})`)) || 'nothing';
  const [failures, censored] = [those('failure'), those('censored')];
  const verb = (some: unknown[]): string => (some.length > 1 ? 'count' : 'counts');
  const reversed = byConvention && looksReversed(data);
  const isPlain = codes.every(({ label, meaning }) => meaningOf(label) === meaning);
  const other = { failure: 'censored', censored: 'failure', unknown: 'unknown' } as const;
  const switched = new Map(codes.map(({ label, meaning }) => [label, other[meaning]]));
  return {
    text: `In ${column}, ${named('failure')} ${verb(failures)} as a failure, and ${named('censored')} as censored.${reversed ? ' The longest times are all failures, as if the codes were the other way round.' : ''}`,
    // Studies use 1 and 2 both ways, far more than 0 and 1.
    tone:
      reversed || (byConvention && censored[0]?.label === '1') || failures.length === 0
        ? 'caution'
        : isPlain
          ? 'standing'
          : undefined,
    action:
      failures.length <= 1 && censored.length <= 1
        ? { label: 'Switch them', choices: withStatus(data.origin.settled ?? {}, column, switched) }
        : undefined,
  };
}

function withoutStatus(data: Dataset<Lives>): Remark & { text: string } {
  const censored = sum(data.groups, (group) => group.censored.length);
  if (data.censoredSince && censored === 0) return { text: 'No time is censored.', tone: 'standing' };
  return {
    text: data.censoredSince
      ? `${counted(censored, 'time counts', 'times count')} as censored, since ${data.censoredSince}. The others are failures.`
      : 'Every time counts as a failure: no status column is in use, and no time is written like 12+.',
    tone: !data.censoredSince && data.origin.values.length > 0 ? 'caution' : 'standing',
  };
}

/** What was taken as a failure, and what as censored. Its counts are those of the table, whatever the stop. */
export function readingRemark(data: Dataset<Lives>, isStopped: boolean): Remark {
  const remark = data.status ? statusRemark(data, data.status) : withoutStatus(data);
  const wholeStudy = isStopped ? ' These counts are of the whole study, without the stop.' : '';
  return { ...remark, text: remark.text + wholeStudy };
}
