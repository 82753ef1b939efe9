import { listed, quoted } from '../../../wasm/src/table/wording.ts';
import { Labels, rowsByLabel } from '../labels.ts';
import { has, profileOf } from '../propose/profile.ts';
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
    origin.cautions.push({
      text: `The rows are in different units, ${listed(
        units.map(({ name }) => quoted(name)),
        4,
      )}, and none is converted.`,
    });
}
