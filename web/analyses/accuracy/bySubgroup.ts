import type { Classification, TestAccuracy } from '../../../wasm/src/index.ts';
import { boundsColumns, type Column, tableBy } from '../../blocks/columns.ts';
import type { TableBlock } from '../../blocks/types.ts';
import { capitalised, ci, confidence, count } from '../../ui/format.ts';
import { sizesOf } from '../basis.ts';
import type { Engine } from '../types.ts';
import type { Cut } from './binaryTest.ts';
import { inCounts } from './measures.ts';
import type { Rule } from './rule.ts';
import type { Study, Tests } from './study.ts';

const OWN_CHOSEN =
  'Each subgroup’s own was chosen on that subgroup’s data, so its figures flatter it. Cut-offs differ by chance even where subgroups do not.';

/** The subgroups that have results of marker k in every group. */
const usable = ({ data }: Study, k: number): { name: string; content: Tests }[] =>
  data.split?.subgroups.filter(({ content }) => !sizesOf(content, k).includes(0)) ?? [];

const ownRule = (words: string | undefined, tied: number): string =>
  words === undefined ? 'None' : `${words}${tied > 1 ? ` (first of ${count(tied)} that tie)` : ''}`;

/** Sensitivity and specificity at one cut-off in each subgroup that has both groups. */
export async function accuracyBySubgroup(
  npi: Engine,
  study: Study,
  k: number,
  cut: Cut,
  subject: string,
): Promise<TableBlock[]> {
  const { split } = study.data;
  const rows: (TestAccuracy & { name: string })[] = [];
  for (const { name, content } of usable(study, k)) {
    const { counts } = await study.testOf(k, content).cutAt(npi, cut);
    rows.push({ name, ...(await npi.testAccuracy({ ...counts, level: confidence })) });
  }
  const columns = (group: string, key: 'sensitivity' | 'specificity'): Column[] => [
    { name: 'Based on', group, value: (row) => inCounts(rows[row].counts)[key] },
    { name: 'Empirical', group, value: (row) => rows[row][key].empirical },
    { name: `${ci()} from`, group, value: (row) => rows[row].classical[key].from },
    { name: 'To', group, value: (row) => rows[row].classical[key].to },
  ];
  if (!split || rows.length === 0) return [];
  return [
    tableBy('Subgroup', rows, {
      id: 'accuracy-by-subgroup',
      title: `Accuracy of ${subject}, by ${split.column}`,
      columns: [...columns('Sensitivity', 'sensitivity'), ...columns('Specificity', 'specificity')],
    }),
  ];
}

/** Each subgroup's best cut-off by the same rule, beside the common one. */
export async function bestBySubgroup(
  npi: Engine,
  study: Study,
  k: number,
  cut: Cut,
  rule: Rule,
): Promise<TableBlock[]> {
  const rows: { name: string; common: Cut; own?: Cut; tied: number }[] = [];
  for (const { name, content } of study.testOf(k).yesNo ? [] : usable(study, k)) {
    const test = study.testOf(k, content);
    const { cuts, cutCount } = await test.roc(npi, rule.options);
    rows.push({ name, common: await test.cutAt(npi, cut), own: cuts[0], tied: cutCount });
  }
  const rates = (group: string, which: 'common' | 'own'): Column[] =>
    (['sensitivity', 'specificity'] as const).map((key) => ({
      name: capitalised(key),
      group,
      value(row) {
        const at = rows[row][which];
        return at ? inCounts(at.counts)[key] : null;
      },
    }));
  const group = 'Its own, chosen on its data';
  if (rows.length === 0) return [];
  return [
    tableBy('Subgroup', rows, {
      id: 'cutoff-by-subgroup',
      title: `Each subgroup’s own cut-off ${rule.words}`,
      caveats: { ownChosen: OWN_CHOSEN },
      columns: [
        ...rates(`Common: ${cut.words}`, 'common'),
        { name: 'Rule', group, value: (row) => ownRule(rows[row].own?.words, rows[row].tied) },
        ...rates(group, 'own'),
      ],
    }),
  ];
}

/** The same for the cut-offs between three or more groups. */
export async function bestSetsBySubgroup(
  npi: Engine,
  study: Study,
  k: number,
  cutoffs: number[],
  ruleOf: (cutoffs: number[]) => string,
): Promise<TableBlock[]> {
  const rows: { name: string; common: Classification; own?: Classification; words: string }[] = [];
  for (const { name, content } of usable(study, k)) {
    const groups = study.groupsOf(k, content);
    const {
      best: [own],
      bestCount,
    } = await npi.orderedCutoffs({ groups });
    rows.push({
      name,
      common: await npi.classify({ groups, cutoffs }),
      own,
      words: ownRule(own && ruleOf(own.cutoffs), bestCount),
    });
  }
  if (rows.length === 0) return [];
  return [
    tableBy('Subgroup', rows, {
      id: 'cutoff-by-subgroup',
      title: 'Each subgroup’s own cut-offs by the lower Youden index',
      note: `The common ones: ${ruleOf(cutoffs)}.`,
      caveats: { ownChosen: OWN_CHOSEN },
      columns: [
        ...boundsColumns((row) => rows[row].common.youden, 'Youden index at the common ones'),
        { name: 'Its own, chosen on its data', value: (row) => rows[row].words },
        ...boundsColumns((row) => rows[row].own?.youden, 'Youden index at its own'),
      ],
    }),
  ];
}
