import { limits, load, NpiError } from 'npi-calculator';
import { expect, test } from 'vitest';
import { seeded, times } from '../support/random.mjs';
import { goodArguments } from './calls.mjs';

const npi = await load();
const calls = Object.keys(goodArguments);
const oddities = [
  undefined,
  null,
  Number.NaN,
  Infinity,
  -Infinity,
  -1,
  0,
  -0,
  1,
  2,
  7,
  0.5,
  5e-324,
  1.7e308,
  -1.7e308,
  2 ** 32,
  2 ** 53,
  '',
  '1',
  true,
  1n,
  [],
  [[]],
  [0, 0],
  {},
  () => 1,
  Symbol.iterator,
  new Float64Array([Number.NaN]),
  new BigInt64Array(1),
];

/** A copy with one part replaced, dropped, repeated or added. */
function mutated(value, random) {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value) || random.uniform() < 0.1)
    return random.pick(oddities);
  const copy = Array.isArray(value) ? [...value] : { ...value };
  const key = random.pick(Object.keys(copy)) ?? 0;
  const roll = random.uniform();
  if (roll < 0.85) copy[key] = mutated(copy[key], random);
  else if (!Array.isArray(copy)) copy.surprise = 1;
  else if (roll < 0.93) copy.pop();
  else copy.push(copy[0]);
  return copy;
}

function faultsIn(value, path) {
  if (typeof value !== 'object' || value === null) return Number.isNaN(value) ? [path] : [];
  const disordered = typeof value.lower === 'number' && value.lower > (value.pValueAtMost ?? value.upper ?? Infinity);
  return [
    ...(disordered ? [`${path} has lower > upper`] : []),
    ...Object.entries(value).flatMap(([key, item]) => faultsIn(item, `${path}.${key}`)),
  ];
}

function attempt(engine, call, args) {
  try {
    return engine[call](args);
  } catch (error) {
    if (!(error instanceof NpiError)) throw error;
    return error;
  }
}

test('the list of good arguments covers every call', () => {
  expect([...calls, 'heapBytes'].sort()).toEqual(Object.keys(npi).sort());
});

test.each(calls)('%s answers malformed arguments with an NpiError or a sound result, and carries on', (call) => {
  const random = seeded(calls.indexOf(call));
  const right = npi[call](goodArguments[call]);
  let refused = 0;
  for (let trial = 0; trial < 800; trial++) {
    const once = mutated(goodArguments[call], random);
    const args = trial % 3 === 0 ? mutated(once, random) : once;
    const result = attempt(npi, call, args);
    if (result instanceof NpiError) {
      refused++;
      expect([result.code, result.argument, result.message].join('|')).toMatch(/^\w+\|\w+\|.+\.$/);
    } else {
      expect(
        faultsIn(result, call),
        JSON.stringify(args, (_, value) => (typeof value === 'number' ? String(value) : value)),
      ).toEqual([]);
    }
  }
  expect(refused).toBeGreaterThan(200);
  expect(npi[call](goodArguments[call])).toEqual(right);
});

test('10,000 calls, failing ones among them, do not grow the heap', async () => {
  const engine = await load();
  const random = seeded(3);
  // Samples this long would fill the spare heap many times over if they leaked.
  const [negative, positive] = [random.normals(3000), random.normals(3000)];
  const spoiled = positive.with(2999, Number.NaN);
  const before = engine.heapBytes();
  for (let i = 0; i < 2500; i++) {
    const call = calls[i % calls.length];
    engine[call](goodArguments[call]);
    attempt(engine, call, mutated(goodArguments[call], random));
    engine.roc({ negative, positive });
    expect(attempt(engine, 'roc', { negative, positive: spoiled })).toBeInstanceOf(NpiError);
  }
  expect(engine.heapBytes()).toBe(before);
});

test('a size past a limit is refused before the heap grows', async () => {
  const engine = await load();
  const before = engine.heapBytes();
  const many = (count) => new Float64Array(count + 1);
  for (const [call, args] of [
    ['roc', { negative: many(limits.values), positive: [1] }],
    ['ordering', { groups: times(13, () => [1]) }],
    ['rankOrderings', { groups: times(8, () => [1]) }],
    ['orderStatistic', { n: 5, m: limits.futureValues + 1, r: 1 }],
    ['spacing', { ...goodArguments.spacing, data: many(limits.quadraticValues) }],
    ['rankBounds', { x: many(limits.rankedValues), y: [1] }],
    ['compareSubsets', { kind: 'ordinal', groups: times(21, () => [1, 2]) }],
    ['comparePairs', { kind: 'ordinal', groups: times(101, () => [1, 2]) }],
    ['compareEach', { kind: 'proportions', groups: times(10_000, () => ({ trials: 2, successes: 1 })), m: 1e7 }],
  ]) {
    expect(attempt(engine, call, args).code, call).toBe('limit');
  }
  expect(engine.heapBytes()).toBe(before);
});

test('samples may be arrays or Float64Arrays in any order, and are left unchanged', () => {
  const negative = Float64Array.of(4, -Infinity, 2);
  const result = npi.roc({ negative, positive: Object.freeze([Infinity, 3, 4]) });
  expect(result).toEqual(npi.roc({ negative: [-Infinity, 2, 4], positive: [3, 4, Infinity] }));
  expect([...negative]).toEqual([4, -Infinity, 2]);
  expect(result.auc).toEqual({ lower: 7 / 16, upper: 15 / 16, empirical: 7.5 / 9 });
});

test('a million future trials, a billion past ones and 1,000 groups give finite, ordered values', () => {
  const groups = times(1000, (g) => ({ trials: 1e9, successes: 3e8 + 1000 * g }));
  const { groups: each } = npi.compareEach({ kind: 'proportions', groups, m: 1e6 });
  expect(each.every(({ lower, upper }) => lower > 0 && lower <= upper && upper < 1)).toBe(true);
  expect(each.reduce((sum, { lower }) => sum + lower, 0)).toBeLessThan(1);
  expect(npi.compareProportions({ groups, m: 1e6, subset: [999] }).lower / each[999].lower).toBeCloseTo(1, 10);
});

test('rank bounds reach 10,000 values per sample, with log10 where they underflow', () => {
  const random = seeded(4);
  const result = npi.rankBounds({ x: random.normals(10_000), y: random.normals(10_000, 1), level: 0.05 });
  expect(result.lower).toBe(0);
  expect(result.log10.lower).toBeGreaterThan(-6020);
  expect(result.log10.lower).toBeLessThan(-308);
});
