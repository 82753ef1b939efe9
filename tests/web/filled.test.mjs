import { expect, test } from 'vitest';
import { readTyped } from '../../wasm/src/table/read.ts';
import { cellsIn } from '../../wasm/src/table/storage/typed.ts';
import { analyse } from '../support/analyse.mjs';
import { table } from '../support/columns.mjs';

const everyThird = (write) => (i) => (i % 3 ? '' : write(i / 3));
const unit = (i) => i + 1;
const hours = (i) => 100.5 + 7 * i;
const word = (k) => ['Wear', 'Crack', 'Rust', 'Leak'][k];

test.each([
  [{ unit, sparse: everyThird((k) => `2021-0${k + 1}-15`), hours }, 'sparse'],
  [{ sparse: everyThird((k) => `${k + 13}/02/2021`), hours }, 'sparse'],
  [{ sparse: everyThird((k) => `${k + 1} Mar 2021`), hours }, 'sparse'],
  [{ unit, 'Cause of death': everyThird(word), hours }, 'Cause of death'],
  [{ unit, hours, finding: (i) => word([0, 2, 7, 9].indexOf(i)) ?? '', weight: hours }, 'finding'],
])('dates, and what only some rows have, are not filled down (%#)', async (columns, name) => {
  const read = await readTyped(table(columns, 12), {});
  expect(cellsIn(read.columns.find((column) => column.name === name)).filter(Boolean)).toHaveLength(4);
});

test('the answer tells of a filled column if it uses it', async () => {
  const text = table({ batch: everyThird(word), hours }, 12);
  const by = (group) => analyse(text, 'future', { choices: { roles: { layout: 'long', columns: { group } } } });
  expect((await by(['batch'])).text).toContain('Filled 8 empty cells in “batch” from the label above.');
  expect((await by([])).text).toMatch(/^The probability(?!.*Filled)/);
});
