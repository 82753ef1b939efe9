import type { RepeatedTest, Reproducibility } from '../../../wasm/src/index.ts';
import type { ReferenceId } from '../../blocks/references.ts';
import type { Fact, Remarks } from '../../blocks/types.ts';
import type { Data, Origin } from '../../data/dataset.ts';
import { DataFault } from '../../data/question.ts';
import { count } from '../../ui/format.ts';
import type { Form } from '../form.ts';
import { askTwoGroups } from '../groups.ts';
import { caution } from '../phrases.ts';
import type { Engine } from '../types.ts';

export type Sourced<Of extends Data> = Of & { origin: Origin };

/** What is set against what. A high statistic speaks for `subject`. */
export interface Comparison {
  /** What is compared in two groups, or ''. */
  what: string;
  subject: string;
  other: string;
  /** Both are groups. Otherwise `other` is a fixed value. */
  ofGroups?: boolean;
}

/** One test on the data at hand, and the words for it. */
export interface Design<Of extends Data = Data> extends Comparison {
  /** As it starts a sentence. */
  name: string;
  /** The statistic, for an axis. */
  statistic: string;
  /** The arguments for these data, or for a subgroup's. */
  argsOf(data: Of): RepeatedTest;
  /** "50 and 45 values" */
  sizes(result: Reproducibility): string;
  facts(result: Reproducibility): Fact[];
  remarks(result: Reproducibility): Remarks;
  /** Its null law is symmetric, so every usual two-sided p is the same. */
  symmetric?: boolean;
  cites?: ReferenceId[];
  /** The two-sided p-value that another analysis gives for the same data, by summing the less likely outcomes. */
  summedP?(npi: Engine): Promise<number>;
}

/** "Treated higher than Control" */
export const claim = ({ what, subject, other }: Comparison, way: string): string =>
  what ? `${what} ${way} in ${subject} than in ${other}` : `${subject} ${way} than ${other}`;

/** The same in short: "higher in Treated", or "higher than 5". */
export const toward = ({ subject, other, ofGroups }: Comparison, way: string): string =>
  ofGroups ? `${way} in ${subject}` : `${way} than ${other}`;

/** The two groups of a test, and what to say if there are more, or if they could be pairs. */
export function askPair(form: Form, data: Sourced<Data>): { pair: [number, number]; cautions: Remarks } {
  const { length } = data.names;
  if (length < 2)
    throw new DataFault('This test needs two groups, and there is one. Add another, or choose a different test.');
  const { roles } = data.origin;
  const isTallied = data.kind === 'events' && !data.outcomes;
  const sideBySide = roles.layout === 'wide' && !isTallied && length === 2 && data.sizes[0] === data.sizes[1];
  return {
    pair: length > 2 ? askTwoGroups(form, data, ['First group', 'Second group']) : [0, 1],
    cautions: {
      oneOfSeveralPairs:
        length > 2 &&
        caution(
          `This tests two of the ${count(length)} groups, as if no other pair had been looked at. It is no test of all of them, and p is not adjusted.`,
        ),
      unpaired: sideBySide && {
        text: 'The two columns are taken as different subjects.',
        action: {
          label: 'Each row is a pair',
          options: { test: data.kind === 'numbers' ? 'pairedSignedRank' : 'pairedSign' },
          choices: { roles },
        },
      },
    },
  };
}

export function requireAtMost(size: number, most: number, what: string): void {
  if (size > most) throw new DataFault(`This test takes ${count(most)} ${what} at most, and there are ${count(size)}.`);
}
