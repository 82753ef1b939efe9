import { listed, named, quoted } from '../../../wasm/src/wording.ts';
import { Labels, rowsByLabel } from '../labels.ts';
import { DataFault } from '../question.ts';
import { has, profileOf } from '../roles/profile.ts';
import { isMeant, type Pass, roleOffer, unused } from './pass.ts';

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
    origin.cautions.mixedUnits = `The rows are in different units, ${named(units, 4)}, and none is converted.`;
}

/** Names that come a second time are another panel of the sheet, and seldom more groups of the first. */
export function checkPanels(pass: Pass): void {
  const { layout, columns } = pass.roles;
  if (layout !== 'wide' || isMeant(pass)) return;
  const starts = columns.values.flatMap((name, k) =>
    k === 0 || name.replace(/ \(\d+\)$/, '') === columns.values[0] ? k : [],
  );
  const panels = starts.map((start, k) => columns.values.slice(start, starts[k + 1]));
  if (panels.length < 2 || panels.some(({ length }) => length < 2)) return;
  throw new DataFault(
    `${quoted(columns.values[0])} heads more than one column, so these may be ${panels.length} tables side by side. Which do you mean?`,
    [
      ...panels.map((values, k) => roleOffer(pass, `Table ${k + 1}`, { values }, listed(values, 6))),
      roleOffer(pass, `All ${columns.values.length} columns`, columns, 'as groups of one table'),
    ],
    { context: ['To see their titles, or to read one under its own names, press Cells.'] },
  );
}

/** `Run` or `Plot` usually numbers the rows, but among the columns of data it may be one of them. */
export function warnOfPassedOver(pass: Pass): void {
  const { table, roles, choices, origin } = pass;
  const { layout, columns } = roles;
  if (layout === 'long' || layout === 'trials' || columns.groups || choices.roles?.columns?.values) return;
  const all = table.columns.map(({ name }) => name);
  const first = all.indexOf(columns.values[0]);
  const passed = unused(pass).find(
    (each) => each.numeric && each.depth > 0 && has(each, 'design') && all.indexOf(each.name) > first,
  );
  if (!passed) return;
  const values = all.filter((name) => name === passed.name || columns.values.includes(name));
  origin.leftOut.push(`the column ${quoted(passed.name)}`);
  origin.cautions.passedOver = {
    text: `The column ${quoted(passed.name)} is not used, since its name suggests that it only numbers the rows.`,
    offer: roleOffer(pass, 'Use it too', { values }),
  };
}
