import { expect, test } from 'vitest';
import { sorted } from '../support/needs.mjs';

const old = { all: 'old', watched: 'old' };
const passed = { same: old, comment: old, near: old, far: old };
const now = {
  same: old,
  comment: { all: 'old', watched: 'new' },
  near: { all: 'new', watched: 'new' },
  far: { all: 'new', watched: 'old' },
  added: old,
};

test('a rerun takes new tests and those whose own source changed, and names the others that it leaves', () => {
  expect(sorted(now, passed, false)).toEqual({ due: ['near', 'added'], waiting: ['far'] });
});

test('a thorough run leaves only what cannot have changed, and a first run nothing', () => {
  expect(sorted(now, passed, true)).toEqual({ due: ['near', 'far', 'added'], waiting: [] });
  expect(sorted(now, {}, false)).toEqual({ due: Object.keys(now), waiting: [] });
});
