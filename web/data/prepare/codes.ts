import type { TypedColumn, TypedTable } from '../../../wasm/src/table/storage/typed.ts';
import { parseEither } from '../../../wasm/src/table/values/numbers.ts';
import { counted, listed, quoted } from '../../../wasm/src/wording.ts';
import { type Choices, type Code, holdsValuesSideBySide, withCodes } from '../choices.ts';
import type { Pass } from '../datasets/pass.ts';
import { memoised } from '../memo.ts';
import { DataFault, type Offer } from '../question.ts';
import { has, profileOf } from '../roles/profile.ts';
import { takesNumbers } from '../roles/recogniser.ts';
import { suspectCodes } from '../roles/suspectCodes.ts';
import { lineageOf } from '../steps/lineage.ts';
import { keyOf } from '../vocabulary/words.ts';

// Values that stand for a missing one: asking about them, and taking them out once the user has said so.

const numberOf = (code: string): number => parseEither(code) ?? Number.NaN;

const blanked = memoised((column: TypedColumn, codes: string[]): TypedColumn => {
  const [numbers, keys] = [new Set(codes.map(numberOf)), new Set(codes.map(keyOf))];
  const isCode = column.texts.map((text) => keys.has(keyOf(text)));
  const without = {
    ...column,
    numbers: column.numbers?.slice(),
    codes: column.codes?.slice(),
    written: column.written?.slice() ?? new Uint8Array(column.length),
  };
  const blank = (list: Float64Array | Int32Array | undefined, code: number, none: number): void => {
    for (let row = list?.indexOf(code) ?? -1; list && row >= 0; row = list.indexOf(code, row + 1)) {
      list[row] = none;
      without.written[row] = 1;
    }
  };
  for (const number of numbers) blank(without.numbers, number, Number.NaN);
  for (const [index, holds] of isCode.entries()) if (holds) blank(without.codes, index, -1);
  return without;
});

/** The table with the user's codes as missing values. A column stays the same object while its codes do. */
export function withoutCodes(table: TypedTable, all: Code[] = []): TypedTable {
  const columns = table.columns.map((column) => {
    const codes = all.filter((each) => each.missing && each.column === column.name).map(({ code }) => code);
    return codes.length > 0 ? blanked(column, codes) : column;
  });
  return { ...table, columns };
}

function codeOffer(label: string, choices: Choices, columns: string[], code: string, missing: boolean): Offer {
  const codes = columns.map((column) => ({ column, code, missing }));
  return { label, choices: withCodes(choices, codes) };
}

/** For a cell that cannot be read: takes it as missing in those of the columns that hold it. */
export function missingOffer({ choices }: Pick<Pass, 'choices'>, columns: TypedColumn[], cell: string | number): Offer {
  const names = columns.filter(({ texts }) => typeof cell === 'number' || texts.includes(cell)).map(({ name }) => name);
  return codeOffer(`Take ${quoted(cell)} as missing`, choices, names, String(cell), true);
}

const numbersIn = (columns: TypedColumn[]): Float64Array[] => columns.flatMap(({ numbers }) => numbers ?? []);
const suspectsOf = memoised((column: TypedColumn, isRating: boolean) => suspectCodes(numbersIn([column]), isRating));

/** The columns that could hold a code. Those of one pool measure one thing. */
function poolsOf({ roles, columns, need }: Pass): { columns: TypedColumn[]; measured: boolean; isRating: boolean }[] {
  const measured = takesNumbers(need);
  const pool = (own: TypedColumn[]) => ({
    columns: own,
    measured,
    isRating: String(need.kinds) === 'categories' || own.every((each) => has(profileOf(each), 'rating')),
  });
  // A code has to go before a step hides it in a group or a mean.
  const rootsOf = (column: TypedColumn): TypedColumn[][] => lineageOf(column).roots;
  if (roles.layout !== 'long') {
    const roots = new Set(columns('values').flatMap(rootsOf).flat());
    return holdsValuesSideBySide(roles.layout) ? [pool([...roots])] : [];
  }
  const ofGroups = (column: TypedColumn) =>
    rootsOf(column).map((own) => ({ columns: own, measured: lineageOf(column).added === true, isRating: false }));
  return [...columns('group').flatMap(ofGroups), ...columns('values').flatMap(rootsOf).map(pool)];
}

/** Asks about a code that the user has not spoken of. */
export function checkCodes(pass: Pass): void {
  const { choices, origin } = pass;
  const isOpen = (name: string, code: number): boolean =>
    !choices.codes?.some((each) => each.column === name && numberOf(each.code) === code);
  const found = poolsOf(pass).flatMap(({ columns, measured, isRating }) =>
    (columns.length === 1 ? suspectsOf(columns[0], isRating) : suspectCodes(numbersIn(columns), isRating))
      .filter(({ code }) => measured || code !== 0)
      .flatMap((suspect) =>
        columns.map(({ name, numbers }) => ({
          ...suspect,
          name,
          count: numbers?.filter((value) => value === suspect.code).length ?? 0,
        })),
      )
      .filter(({ name, code, count }) => count > 0 && isOpen(name, code)),
  );
  const code = found.find(({ weak }) => !weak)?.code;
  if (code === undefined) return;
  const places = found.filter((each) => each.code === code);
  const names = places.map(({ name }) => name);
  const shown = String(code).replace('-', '−');
  const occurrences = places.map(({ name, count }) => `${counted(count, 'time')} in ${quoted(name)}`);
  const where = listed(occurrences, 6);
  const asMissing = codeOffer(`${shown} means missing`, choices, names, String(code), true);
  if (choices.unasked)
    origin.cautions.code = {
      text: `${shown} occurs ${where}, far from the other values, and counts as a value.`,
      offer: asMissing,
    };
  else
    throw new DataFault(
      `Does ${shown} stand for a missing value? It occurs ${where}, far from the other values.`,
      [asMissing, codeOffer(`${shown} is a real value`, choices, names, String(code), false)],
      {
        context: places.slice(0, 6).map(({ name, from, to }) => {
          const more = found.filter((each) => each.name === name && each.code !== code && !each.weak);
          const apart = more.length > 0 ? `, apart from ${listed(more.map((each) => String(each.code)))}` : '';
          return `${name}: the other values run from ${from} to ${to}${apart}`;
        }),
      },
    );
}
