import { expect, test } from 'vitest';
import { FieldFault, Form } from '../../web/analyses/form.ts';
import { parseOutcomes } from '../../web/analyses/proportions/outcomes.ts';
import { asClosed, parseRanges, rangesInWords } from '../../web/analyses/ranges.ts';
import { probability, tinyProbability } from '../../web/ui/format.ts';

test.each([
  ['at least 8', [8, 9, 10], 'at least 8'],
  ['2, 5-7', [2, 5, 6, 7], '2 or 5 to 7'],
  ['< 2 or 9 or more', [0, 1, 9, 10], 'at most 1 or at least 9'],
  ['3; 3', [3], 'exactly 3'],
])('the outcomes %j', (text, values, words) => {
  expect(parseOutcomes(text, 10)).toEqual({
    values: Float64Array.from(values),
    words,
    last: Number(words.match(/\d+$/)),
  });
});

test.each(['', '11', '7-5', 'more than 10', '2.5', '1,000'])('the outcomes %j are refused', (text) => {
  expect(() => parseOutcomes(text, 10)).toThrow(FieldFault);
});

test.each([
  ['5 to 16', 'from 5 to 16', []],
  ['-5--2; above 1e-3', 'from −5 to −2 or above 0.001', [0.001]],
  ['1e-3-2; >2', 'from 0.001 to 2 or above 2', []],
  ['below 0 or 2,5 or more', 'below 0 or at least 2.5', [0]],
  ['between 1 and 2; <= 0', 'from 1 to 2 or at most 0', []],
])('the ranges %j', (text, words, excluding) => {
  const ranges = parseRanges(text, new Form({}).read, 'an example');
  expect(rangesInWords(ranges)).toBe(words);
  expect(asClosed(ranges).excluding).toEqual(excluding);
});

test.each(['5', '9 to 2', 'a to b'])('the ranges %j are refused', (text) => {
  expect(() => parseRanges(text, new Form({}).read, 'an example')).toThrow(FieldFault);
});

test.each([
  [0, '0'],
  [0.49594, '0.4959'],
  [3.14e-7, '3.1e-7'],
  [0.99999, '0.99999'],
  [1, '1.0000'],
  [-0.25, '−0.2500'],
])('%d shows as %s', (value, text) => {
  expect(probability(value)).toBe(text);
});

test('an underflowed probability shows from its logarithm', () => {
  expect(tinyProbability(0, -900.5)).toBe('3.2e-901');
  expect(tinyProbability(0, -900.0001)).toBe('1.0e-900');
});
