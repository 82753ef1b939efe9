import { named } from '../../../wasm/src/wording.ts';
import { type AnalysisId, analysisIds } from '../../analyses/index.ts';
import { type Arrangement, arrangementFor, type Condition, ROW_NUMBER } from '../../data/choices.ts';
import { keyOf } from '../../data/vocabulary/words.ts';
import type { Setup, Workspace } from './schema.ts';
import { hasColumn, type Seen, type SettingCheck, type Verdict } from './settingCheck.ts';

const check = (id: unknown[], judge: SettingCheck['judge'], drop?: SettingCheck['drop']): SettingCheck => ({
  id: JSON.stringify(id),
  ofTheData: true,
  judge,
  drop,
});

const choosing = (work: Workspace, change: Setup['choices']): Workspace => ({
  ...work,
  choices: { ...work.choices, ...change },
});

const needsColumn = (column: string, otherwise: string) => (seen: Seen) =>
  hasColumn(seen, column) || `The table has no column ${named(column)}, so ${otherwise}.`;

export function roleChecks({ roles }: Setup, analysis: AnalysisId): SettingCheck[] {
  const { layout, columns = {}, success } = roles[analysis] ?? {};
  const ofColumns = Object.entries(columns).map(([role, names]) =>
    check([analysis, 'role', role, names], (seen) => {
      const { roles: used, dataset } = seen.understanding;
      const gone = names.filter((name) => !hasColumn(seen, name));
      const inUse = used.columns[role] ?? [];
      const instead = dataset && inUse.length > 0 ? ` In use: ${named(inUse)}.` : '';
      if (gone.length > 0) return `The table has no column ${named(gone)}.${instead}`;
      if (!dataset) return undefined;
      const unused = names.filter((name) => !inUse.includes(name));
      return unused.length === 0 || `${named(unused)} cannot be used as ${named(role)} here.${instead}`;
    }),
  );
  const ofLayout = check(
    [analysis, 'layout', layout],
    ({ understanding }) =>
      !layout ||
      understanding.roles.layout === layout ||
      `This question does not take the layout ${named(layout)}, so the columns were chosen afresh.`,
  );
  const ofOutcome = check([analysis, 'success', success], ({ understanding: { dataset } }) => {
    const counted = dataset?.kind === 'events' ? dataset.outcomes?.success : undefined;
    if (counted === undefined) return undefined;
    return !success || counted === success || `There is no outcome ${named(success)}. In use: ${named(counted)}.`;
  });
  return [ofLayout, ...ofColumns, ofOutcome];
}

function ofArrangement(arrangement: Arrangement, { choices }: Setup, seen: Seen): Verdict {
  const { of, column, order, omitted, merged } = arrangement;
  if (column && !hasColumn(seen, column)) return needsColumn(column, `the order of its ${of} is ignored`)(seen);
  const listing = seen.understanding.listings.find((each) => arrangementFor(choices, each) === arrangement);
  if (!listing) return undefined;
  const present = new Set(listing.items.map(({ name }) => name));
  // Where columns are the groups, another analysis may have used other columns.
  const gone = [...new Set([...order, ...omitted, ...merged])].filter(
    (name) => !present.has(name) && (column || !hasColumn(seen, name)),
  );
  return gone.length === 0 || `The ${of}${column ? ` in ${named(column)}` : ''} do not include ${named(gone)}.`;
}

function ofCondition(condition: Condition): SettingCheck {
  const labels = condition.is === 'oneOf' ? condition.labels : [];
  let gone: string[] = [];
  return check(
    ['filter', condition],
    ({ table }) => {
      // The page asks about a condition on a column that is not there.
      const present = table.columns.find(({ name }) => name === condition.column)?.labels?.map(({ name }) => name);
      if (!present) return undefined;
      const known = new Set([...present.map(keyOf), ...present.map(Number).filter(Number.isFinite)]);
      gone = labels.filter((label) => !known.has(keyOf(label)) && !known.has(Number(label)));
      return gone.length === 0 || `In the filter, no row of ${named(condition.column)} has ${named(gone)}.`;
    },
    (work) =>
      choosing(work, {
        filter: work.choices.filter?.map((each) =>
          each === condition ? { ...each, labels: labels.filter((label) => !gone.includes(label)) } : each,
        ),
      }),
  );
}

/** What was said for every analysis. */
export function tableChecks(setup: Setup): SettingCheck[] {
  const { arrangements = [], codes = [], statuses = [], filter = [], split, inOrderOf } = setup.choices;
  const { sheet } = setup.reading;
  const without = (list: 'arrangements' | 'codes' | 'statuses', entry: object) => (work: Workspace) =>
    choosing(work, { [list]: work.choices[list]?.filter((each) => each !== entry) });
  const strayCaptions = Object.keys(setup.captions).filter(
    (key) => !analysisIds.some((id) => key.startsWith(`${id}-`)),
  );
  return [
    ...arrangements.map((each) =>
      check(['arrangement', each], (seen) => ofArrangement(each, setup, seen), without('arrangements', each)),
    ),
    ...codes.map((each) =>
      check(
        ['code', each],
        needsColumn(each.column, `its code ${named(each.code)} is ignored`),
        without('codes', each),
      ),
    ),
    ...statuses.map((each) =>
      check(['status', each], needsColumn(each.column, 'what its values mean is ignored'), without('statuses', each)),
    ),
    ...filter.map(ofCondition),
    check(
      ['split', split],
      (seen) => !split || needsColumn(split, 'the answer is not split')(seen),
      (work) => choosing(work, { split: undefined }),
    ),
    check(
      ['inOrderOf', inOrderOf],
      (seen) =>
        !inOrderOf || inOrderOf === ROW_NUMBER || needsColumn(inOrderOf, 'it does not put the rows in order')(seen),
      (work) => choosing(work, { inOrderOf: undefined }),
    ),
    check(
      ['sheet', sheet],
      ({ table }) => !sheet || table.format.sheet !== undefined || `The data have no sheet ${named(sheet)}.`,
      (work) => ({ ...work, reading: { ...work.reading, sheet: undefined } }),
    ),
    ...strayCaptions.map((key) =>
      check(
        ['caption', key],
        () => `There is no figure ${named(key)}, so its labels are ignored.`,
        ({ captions: { [key]: _, ...captions }, ...work }) => ({ ...work, captions }),
      ),
    ),
  ];
}
