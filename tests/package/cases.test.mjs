import { readdirSync, readFileSync } from 'node:fs';
import { load } from 'npi-calculator';
import { describe, expect, test } from 'vitest';

const npi = await load();
const folder = new URL('../cases/', import.meta.url);

const files = readdirSync(folder).filter((name) => name.endsWith('.jsonl'));
const casesIn = (file) =>
  readFileSync(new URL(file, folder), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

describe.each(files)('%s', (file) => {
  test.each(casesIn(file))('$call: $name', ({ call, args, expect: expected, absolute = 1e-14 }) => {
    const result = npi[call](args);
    for (const [path, want] of Object.entries(expected)) {
      const got = path.split('.').reduce((value, key) => value?.[key], result);
      if (!Number.isFinite(want)) expect(got, path).toBe(want);
      else
        expect(Math.abs(got - want), `${path} is ${got}, not ${want}`).toBeLessThanOrEqual(
          absolute + 1e-9 * Math.abs(want),
        );
    }
  });
});

test('auc gives the area of every case of roc', () => {
  const rocs = files.flatMap(casesIn).filter(({ call }) => call === 'roc');
  expect(rocs.length).toBeGreaterThan(10);
  for (const { args } of rocs)
    expect(npi.auc({ negative: args.negative, positive: args.positive })).toEqual(npi.roc(args).auc);
});
