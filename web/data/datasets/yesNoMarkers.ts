import type { TypedColumn } from '../../../wasm/src/table/storage/typed.ts';
import { diagnosticOrder, isNonAnswer } from '../vocabulary/labels.ts';
import { keyOf } from '../vocabulary/words.ts';
import type { Pass } from './pass.ts';

const MOST_SPELLINGS = 12;

/** The words that a recoded column had for 0 and for 1. */
export const resultsOf = new WeakMap<TypedColumn, string[]>();

/** A column of two results whose words say which is positive, as 0 and 1. Any other column stays as it is. */
function recoded(column: TypedColumn): TypedColumn {
  if (column.numbers || column.peek || column.texts.length > MOST_SPELLINGS) return column;
  const { name, length, codes = [], texts, written } = column;
  const answers = new Map(texts.filter((text) => !isNonAnswer(text)).map((text) => [keyOf(text), text]));
  const order = answers.size === 2 ? diagnosticOrder([...answers.values()]) : undefined;
  if (!order) return column;
  const values = texts.map((text) => [0, 1][order.map(keyOf).indexOf(keyOf(text))]);
  const numbers = Float64Array.from(codes, (code) => values[code] ?? Number.NaN);
  const result = { name, length, numbers, texts: [], written };
  resultsOf.set(result, order);
  return result;
}

/** Lets tests with results such as `pos` and `neg` stand among several markers. */
export function admitYesNoMarkers(pass: Pass): void {
  const { need, roles, columns } = pass;
  if (need.order !== 'diagnostic' || roles.layout !== 'long' || columns('values').length < 2) return;
  const markers = columns('values').map(recoded);
  pass.columns = (role) => (role === 'values' ? markers : columns(role));
}
