import { listed, quoted } from '../../../wasm/src/wording.ts';
import { withColumns } from '../choices.ts';
import { Labels, rowsByLabel } from '../labels.ts';
import { has, profileOf } from '../roles/profile.ts';
import type { Pass } from './pass.ts';

// Columns that are not in use can still say that the values are not what they seem.

/** Laboratory exports give each result its own unit. */
export function warnOfUnits({ roles, table, rows, origin }: Pass): void {
  const column = table.columns
    .map(profileOf)
    .find(
      (profile) =>
        has(profile, 'unit') && profile.kind !== 'names' && profile.labels.some((label) => /\p{L}\/\p{L}/u.test(label)),
    )?.column;
  const units = column && roles.layout === 'long' ? rowsByLabel(column, rows, new Labels('units')) : [];
  if (units.length > 1)
    origin.cautions.mixedUnits = `The rows are in different units, ${listed(
      units.map(({ name }) => quoted(name)),
      4,
    )}, and none is converted.`;
}

/** `Run` or `Plot` usually numbers the rows, but among the columns of data it may be one of them. */
export function warnOfPassedOver({ table, roles, choices, origin }: Pass): void {
  const { layout, columns } = roles;
  if (layout === 'long' || layout === 'trials' || choices.roles?.columns?.values) return;
  const used = new Set(Object.values(columns).flat());
  const all = table.columns.map(({ name }) => name);
  const passed = table.columns
    .slice(all.indexOf(columns.values[0]) + 1)
    .filter(({ name }) => !used.has(name))
    .map(profileOf)
    .find((profile) => profile.numeric && profile.depth > 0 && has(profile, 'design'));
  if (!passed) return;
  const values = all.filter((name) => name === passed.name || columns.values.includes(name));
  origin.leftOut.push(`the column ${quoted(passed.name)}`);
  origin.cautions.passedOver = {
    text: `The column ${quoted(passed.name)} is not used, since its name suggests that it only numbers the rows.`,
    offer: { label: 'Use it too', choices: withColumns(choices, layout, { values }) },
  };
}
