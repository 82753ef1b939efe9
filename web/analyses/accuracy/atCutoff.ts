import { counted, listed } from '../../../wasm/src/wording.ts';
import type { Caveats, Fact, Remarks, TableBlock } from '../../blocks/types.ts';
import { confidence, range } from '../../ui/format.ts';
import { withCaveats } from '../figures.ts';
import { caution } from '../phrases.ts';
import type { Engine } from '../types.ts';
import type { Cut, Roc } from './binaryTest.ts';
import { accuracyBySubgroup, bestBySubgroup } from './bySubgroup.ts';
import { accuracyTable, correctionNote, type Measured, measureFacts, prevalenceNote, twoByTwo } from './measures.ts';
import { ownCut } from './ownCutoff.ts';
import type { Rule } from './rule.ts';
import type { Study } from './study.ts';

export const CHOSEN_HERE = 'The cut-off was chosen on these same data, so its figures flatter it.';
const FIXED_BEFORE = 'The figures take your cut-off as fixed before these data were seen.';

/** A test of two groups at the cut-off in use. */
interface AtCutoff {
  /** Several may tie, and the figures are for the first. */
  cuts: Cut[];
  chosenHere: boolean;
  /** Absent where there is no cut-off, or it ignores the test. */
  measured?: Measured;
  facts: Fact[];
  remarks: Remarks;
  /** The accuracy table, the 2×2 table, and the rates of any subgroups. */
  tables(caveats: Caveats): TableBlock[];
}

/** "s100b, positive if above 0.2". A result that is called positive needs no rule. */
export function subjectOf({ nameOf, testOf }: Study, k: number, { words }: Cut): string {
  const name = nameOf(k) || 'the test';
  return /^pos/i.test(testOf(k).yesNo?.[1] ?? '') ? name : `${name}, ${words}`;
}

function cutFacts(cuts: Cut[], total: number, measured: Measured | undefined, { own, words, level }: Rule): Fact[] {
  if (cuts.length === 0) return [];
  const levels = level === undefined ? [] : [level];
  const shown = cuts.slice(0, 3).map((cut) => cut.words);
  const where = total > 1 ? ' at the first' : '';
  const rates = measured
    ? measureFacts(measured, measured.prevalence === undefined ? 2 : 4, levels, where)
    : [
        { label: `Sensitivity${where}, NPI range`, value: range(cuts[0].sensitivity, levels) },
        { label: `Specificity${where}, NPI range`, value: range(cuts[0].specificity, levels) },
      ];
  return [{ label: own ? 'Your cut-off' : `Cut-off ${words}`, value: listed(shown, 3, total, 'or') }, ...rates];
}

/** `roc` is that of marker k, asked with the rule's options. */
export async function atCutoff(npi: Engine, study: Study, k: number, roc: Roc, rule: Rule): Promise<AtCutoff> {
  const { own, prevalence } = rule;
  const typed = own && (await ownCut(npi, study, k, own));
  const cuts = typed ? (typed.cut ? [typed.cut] : []) : roc.cuts;
  const [first] = cuts;
  const measured =
    first && !first.extreme
      ? {
          subject: subjectOf(study, k, first),
          accuracy: await npi.testAccuracy({ ...first.counts, prevalence, level: confidence }),
          names: study.names,
          prevalence,
        }
      : undefined;
  const choice = cuts.some(({ extreme }) => !extreme) && !study.testOf(k).yesNo;
  const chosenHere = choice && (own?.seen ?? true);
  const bySubgroup = measured
    ? [
        ...(await accuracyBySubgroup(npi, study, k, first, measured.subject)),
        ...(await bestBySubgroup(npi, study, k, first, rule)),
      ]
    : [];
  const { missing } = study.markers[k];
  const lacking = missing > 0 && `Left out: ${counted(missing, 'missing result')}.`;
  const allEqual = roc.bestCount === 0;
  return {
    cuts,
    chosenHere,
    measured,
    facts: cutFacts(cuts, own ? 1 : roc.cutCount, measured, rule),
    remarks: {
      allEqual: allEqual && caution('All results are equal, so there is no cut-off.'),
      noCutoff:
        !allEqual &&
        !own &&
        cuts.every(({ extreme }) => extreme) &&
        caution(
          rule.level
            ? `There is no cut-off ${rule.words}; only ignoring the test reaches that. Ask for less, or add data.`
            : 'At these costs, no cut-off does as well as ignoring the test.',
        ),
      ...typed?.remarks,
      chosenHere: chosenHere && CHOSEN_HERE,
      fixedBefore: choice && !chosenHere && FIXED_BEFORE,
      corrected: measured && correctionNote(measured, 4),
      prevalence: measured && prevalence !== undefined && prevalenceNote(measured),
    },
    tables: (caveats) =>
      (measured ? [accuracyTable(measured), twoByTwo(measured), ...bySubgroup] : []).map((table) =>
        withCaveats(table, { lacking, ...caveats, chosenHere: chosenHere && CHOSEN_HERE }),
      ),
  };
}
