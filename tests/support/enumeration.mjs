// NPI by its definition: every ordering of past and future values is equally likely, and each future value may lie
// anywhere in the interval that the ordering gives it.

/** All ascending lists of `length` items drawn from `items`, with repeats. */
const multisets = (items, length) =>
  length === 0
    ? [[]]
    : items.flatMap((item, i) => multisets(items.slice(i), length - 1).map((rest) => [item, ...rest]));

const product = (lists) =>
  lists.reduce((all, list) => all.flatMap((start) => list.map((item) => [...start, item])), [[]]);

/** For each ordering, every way that m future values can fall, each ascending. `possible(a, b)` lists the values between two observations. */
export function futures(data, m, possible) {
  const sorted = data.toSorted((a, b) => a - b);
  const intervals = [-Infinity, ...sorted].map((from, j) => possible(from, sorted[j] ?? Infinity));
  return multisets(intervals, m).map((taken) => product(taken).map((values) => values.sort((a, b) => a - b)));
}

/** The share of cases in which the event must hold, and in which it can. `weakly` is the event with ties in its favour. */
export function bounds(groups, event, weakly = event) {
  const cases = product(groups).map(product);
  const share = (holds) => cases.filter(holds).length / cases.length;
  return {
    lower: share((ways) => ways.every((way) => event(...way))),
    upper: share((ways) => ways.some((way) => weakly(...way))),
  };
}

/**
 * Where the next lifetime can fall (Coolen and Yan, 2004). Each stretch starts at a time and ends at the next failure.
 * A censored unit parts its share equally among itself and those that outlast it.
 */
export function nextLifetimes(units) {
  const sorted = units.toSorted((a, b) => a.time - b.time || b.failed - a.failed);
  const stretches = [];
  const open = (from, i, mass) => {
    const to = sorted.slice(i).find(({ failed }) => failed)?.time ?? 1e9;
    stretches.push({ mass, ends: [from, to] });
  };
  let share = 1 / (units.length + 1);
  open(0, 0, share);
  for (const [i, { time, failed }] of sorted.entries()) {
    const atRisk = sorted.length - i;
    // A censored unit outlasts the failures at its time.
    open(failed ? time : time + 1e-6, i + 1, failed ? share : share / atRisk);
    if (!failed) share += share / atRisk;
  }
  return stretches;
}

/** As `bounds`, for one value from each group's weighted stretches. */
export function shareOf(groups, event, weakly = event) {
  const sums = { lower: 0, upper: 0 };
  for (const stretches of product(groups)) {
    const mass = stretches.reduce((all, each) => all * each.mass, 1);
    const ways = product(stretches.map(({ ends }) => ends));
    if (ways.every((way) => event(way))) sums.lower += mass;
    if (ways.some((way) => weakly(way))) sums.upper += mass;
  }
  return sums;
}

/** Every way to share the places of a line among `m` future lifetimes, which are alike, and `n` observed ones. */
function* lineUps(n, m, line = []) {
  if (line.length === n + m) yield line;
  if (line.filter((each) => each < 0).length < m) yield* lineUps(n, m, [...line, -1]);
  for (let unit = 0; unit < n; unit++) if (!line.includes(unit)) yield* lineUps(n, m, [...line, unit]);
}

/**
 * For each order of all the lifetimes that agrees with the data, where each of the m future ones can lie, from the
 * shortest: after the times of the units before it, and before the next failure.
 */
export function futureLifetimes(units, m) {
  const sorted = units.toSorted((a, b) => a.time - b.time || b.failed - a.failed);
  const agrees = (line) =>
    sorted.every(({ failed }, i) => !failed || line.slice(0, line.indexOf(i)).every((j) => j < i));
  const startOf = ({ time, failed }) => (failed ? time : time + 1e-6);
  return [...lineUps(units.length, m)]
    .filter(agrees)
    .map((line) =>
      [...line.keys()]
        .filter((place) => line[place] < 0)
        .map((place) => [
          Math.max(0, ...line.slice(0, place).flatMap((j) => (j < 0 ? [] : startOf(sorted[j])))),
          sorted[line.slice(place).find((j) => sorted[j]?.failed)]?.time ?? 1e9,
        ]),
    );
}

/** The stretches of the r-th of them, for `shareOf`. */
export function rankedLifetime(units, m, r) {
  const orders = futureLifetimes(units, m).map((ends) => ends[r - 1]);
  return [...new Set(orders.map(String))].map((key) => {
    const same = orders.filter((ends) => String(ends) === key);
    return { mass: same.length / orders.length, ends: same[0] };
  });
}
