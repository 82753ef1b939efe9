import { permute } from 'd3-array';
import type { Classification } from '../../../wasm/src/index.ts';
import { boundsColumns, tableBy } from '../../blocks/columns.ts';
import type { TableBlock } from '../../blocks/types.ts';
import type { StripPlotProps } from '../../charts/StripPlot.tsx';
import { count, probability, range } from '../../ui/format.ts';
import { anyOf, caution } from '../phrases.ts';
import type { Blocks, Engine, Finding } from '../types.ts';
import { bestSetsBySubgroup } from './bySubgroup.ts';
import { cutoffPairBlocks } from './cutoffPairs.ts';
import { turned } from './direction.ts';
import type { Boundaries } from './ownCutoffs.ts';
import type { Study } from './study.ts';
import { bestRows } from './tables.ts';

/** The cut-offs between three or more groups: the best, and those in use. */
interface OrderedCutoffs extends Required<Pick<Finding, 'facts' | 'remarks'>> {
  movers: StripPlotProps['cutoffs'];
  bySubgroup(): Promise<TableBlock[]>;
  blocks(): Blocks;
}

const CHOSEN_HERE = 'The cut-offs were chosen on these same data, so their index flatters them.';

function classificationTable({ counts, correct, youden }: Classification, names: string[], rule: string): TableBlock {
  return tableBy('Group', names, {
    id: 'classes',
    title: 'How these cut-offs class the groups',
    note: `${rule}. The Youden index is ${range(youden)} (empirical ${probability(youden.empirical)}).`,
    columns: [
      ...names.map((name, k) => ({ name, group: 'Classed as', value: (row: number) => counts[row][k], format: count })),
      ...boundsColumns((row) => correct[row], 'Probability of the correct class'),
    ],
  });
}

export async function orderedCutoffs(
  npi: Engine,
  study: Study,
  k: number,
  boundaries: Boundaries,
): Promise<OrderedCutoffs> {
  const { data, names, markers, directions } = study;
  const groups = study.groupsOf(k);
  const named = (cutoff: number): string => boundaries.named(k, cutoff);
  const { best, bestCount, leavingOut } = await npi.orderedCutoffs({ groups });
  const { cutoffs, own, chosenHere, movers, ...use } = await boundaries.inUse(npi, k, best[0]?.cutoffs ?? []);
  const used = cutoffs && { ...(await npi.classify({ groups, cutoffs })), rule: boundaries.ruleOf(k, cutoffs) };
  const label = own
    ? 'Your cut-offs'
    : bestCount > 1
      ? `The first of ${count(bestCount)} best sets of cut-offs`
      : 'Best cut-offs by the lower Youden index';
  return {
    facts: used
      ? [
          { label, value: used.rule },
          { label: `Youden index, out of ${names.length}`, value: range(used.youden) },
        ]
      : [],
    remarks: {
      tooFewResults:
        best.length === 0 &&
        caution('There are too few different results to place a cut-off between every two groups.'),
      betterWithoutClass:
        best.length > 0 &&
        leavingOut &&
        caution(
          `Never classing anyone as ${anyOf(permute(names, leavingOut.leftOut))} does better than any of these cut-offs: its Youden index is ${range(leavingOut.youden)}.`,
        ),
      ...use.remarks,
      chosenHere: chosenHere && CHOSEN_HERE,
    },
    movers,
    bySubgroup: async () =>
      cutoffs ? bestSetsBySubgroup(npi, study, k, cutoffs, (at) => boundaries.ruleOf(k, at)) : [],
    async *blocks() {
      if (used)
        yield { ...classificationTable(used, names, used.rule), caveats: { chosenHere: chosenHere && CHOSEN_HERE } };
      if (best.length === 0) return;
      const { byEmpirical, byUpper } = await npi.orderedCutoffs({ groups, everyIndex: true });
      const { rows, note } = bestRows({ Lower: { best, bestCount }, Empirical: byEmpirical, Upper: byUpper });
      yield tableBy('Index', rows, {
        id: 'cutoffs',
        title: 'Best cut-offs by each Youden index',
        note,
        caveats: { chosenHere: CHOSEN_HERE },
        columns: [
          ...names.slice(1).map((name, i) => ({
            name: `${names[i]} / ${name}`,
            group: 'Cut-off',
            value: (row: number) =>
              data.kind === 'categories' || markers[k].limits
                ? named(rows[row].cutoffs[i])
                : turned(rows[row].cutoffs[i], directions.falling[k]),
            format: (_: number, row: number) => named(rows[row].cutoffs[i]),
          })),
          ...boundsColumns((row) => rows[row].youden, 'Youden index'),
        ],
      });
      if (names.length === 3) yield* cutoffPairBlocks(npi, groups, names, named);
    },
  };
}
