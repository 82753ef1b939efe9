import { expect, test } from 'vitest';
import { analyse } from '../support/analyse.mjs';
import { bounds, futureLifetimes, futures, nextLifetimes, rankedLifetime, shareOf } from '../support/enumeration.mjs';
import { seeded, times } from '../support/random.mjs';

// Each test asks a question of small tied samples, reads the event back out of the sentence, and enumerates it.

const TRIALS = 40;

/** Data are whole and typed ends halves, so these values meet every case. */
const GRID = [-50, ...times(13, (i) => i / 2).flatMap((at) => [at - 0.01, at, at + 0.01]), 50];
const open = (from, to) => (from === to ? [from] : GRID.filter((value) => from < value && value < to));
/** The paper's bounds on a distance let a future value reach the ends of its interval. */
const closed = (from, to) => GRID.filter((value) => from <= value && value <= to);
/** Between groups only the ends of an interval matter, and a tie there counts as the sentence's remark says. */
const ends = (from, to) => [...new Set([from, to])];

const sample = (random) => times(random.whole(1, 4), () => random.whole(1, 4));
const lists = (groups) => groups.map((values, g) => `${'ABC'[g]}: ${values.join(', ')}`).join('\n');
const half = (random) => random.whole(1, 9) / 2;
const number = (text) => Number(text.replace('−', '-'));

function parsed(text, pattern) {
  const found = pattern.exec(text);
  if (!found) throw new Error(`“${text}” does not read as ${pattern}`);
  return found.slice(1);
}

const RANK = '(smallest|largest|median|\\d+\\w\\w smallest)';
const valueAt = (words) => (values) =>
  values[
    { smallest: 0, largest: values.length - 1, median: (values.length - 1) / 2 }[words] ??
      Number.parseInt(words, 10) - 1
  ];

const sides = {
  above: (x, a) => x > a,
  below: (x, a) => x < a,
  'at least': (x, a) => x >= a,
  'at most': (x, a) => x <= a,
  at: (x, a) => x === a,
  exactly: (x, a) => x === a,
};

/** "above 1 and at most 3 or from 4 to 5" as a test of a value. */
function where(words) {
  const alternatives = words.split(' or ').map((part) =>
    part.split(' and ').map((clause) => {
      const [, from, to] = /^(?:from )?([\d.]+)(?: to ([\d.]+)(?:, ends included,)?)?$/.exec(clause) ?? [];
      if (from) return (x) => number(from) <= x && x <= number(to ?? from);
      const [side, at] = parsed(clause, /^(above|below|at least|at most|at|exactly) ([\d.−]+)$/);
      return (x) => sides[side](x, number(at));
    }),
  );
  return (x) => alternatives.some((clauses) => clauses.every((holds) => holds(x)));
}

/** `ask` draws data and settings, and gives `enumerate`, which gets the event in the words of the sentence. */
function asWorded(name, analysis, ask) {
  test(`${name}: the figures are those of the event as it is worded`, async () => {
    const random = seeded(name.length);
    let compared = 0;
    for (let trial = 0; trial < TRIALS; trial++) {
      const { text, settings, enumerate } = ask(random);
      const { sentence, answer, text: said } = await analyse(text, analysis, { settings });
      if (!answer?.of) continue;
      const [event, lower, upper = lower] = parsed(
        sentence.replace(/ (The median of the next lifetime|The number is|That lifetime is) .*/, ''),
        /^The probability that (.+) is (?:between )?([\d.e-]+)(?: and ([\d.e-]+))?\.$/,
      );
      const wanted = enumerate(event, said);
      const about = `${JSON.stringify(text)}: ${sentence}`;
      expect(answer.of.lower, about).toBeCloseTo(wanted.lower, 12);
      expect(answer.of.upper, about).toBeCloseTo(wanted.upper, 12);
      expect(Math.max(Math.abs(lower - wanted.lower), Math.abs(upper - wanted.upper)), about).toBeLessThan(0.0000501);
      compared++;
    }
    expect(compared).toBeGreaterThan(TRIALS / 3);
  });
}

/** A question about one group's next m values. `read` turns its words into a test of those values. */
const ofOneGroup = (name, settingsFor, read, least = 1, possible = open) =>
  asWorded(name, 'future', (random) => {
    const [data, m] = [sample(random), random.whole(least, 3)];
    const [r, from] = [random.whole(1, m - least + 1), half(random)];
    const drawn = { r, s: random.whole(r + least - 1, m), from, to: from + random.whole(1, 4) / 2, m };
    const common = { m, rank: 'other', r, secondRank: 'other', s: drawn.s, ...settingsFor(random, drawn) };
    return {
      text: lists([data]),
      settings: Object.fromEntries(Object.entries(common).map(([key, value]) => [key, String(value)])),
      enumerate(event) {
        const all = [futures(data, m, possible)];
        const [asked, given] = [read(event)].flat();
        if (!given) return bounds(all, asked);
        const both = bounds(all, (values) => asked(values) && given(values));
        return { lower: both.lower / bounds(all, given).upper, upper: both.upper / bounds(all, given).lower };
      },
    };
  });

const ONE = `the (?:next value|${RANK} of the next \\d values) of A`;

ofOneGroup(
  'a rank in a range',
  (random, { from, to }) => ({
    ranges: random.pick(['', `${from} to ${to}`, `above ${from}`, `at most ${from}`, `below ${from}; at least ${to}`]),
  }),
  (event) => {
    const [rank = 'smallest', range] = parsed(event, new RegExp(`^${ONE} is (.+)$`));
    return (values) => where(range)(valueAt(rank)(values));
  },
);

ofOneGroup(
  'a count',
  (random, { from, to, m }) => ({
    question: 'count',
    from: random.pick([from, from, '']),
    to: random.pick([to, to, '']),
    atLeast: random.whole(1, m),
  }),
  (event) => {
    const [least = 1, range] = parsed(
      event,
      /^(?:the next value|at least (\d) of the next \d values) of A falls? (.+)$/,
    );
    return (values) => values.filter(where(range)).length >= least;
  },
);

const intervalSettings =
  (kind) =>
  (random, { from, to }) => ({
    question: 'interval',
    kind,
    find: random.pick(['given', 'given', 'search']),
    level: 0.1,
    from: random.pick([from, from, '']),
    to,
  });

ofOneGroup('an outer interval', intervalSettings('outer'), (event) => {
  const [one, first, second, range] = parsed(
    event,
    new RegExp(
      `^(?:${ONE} is|all of the next \\d values of A are|the ${RANK} and the ${RANK} of the next \\d values of A are both) (.+)$`,
    ),
  );
  return (values) =>
    (one ? [valueAt(one)(values)] : first ? [valueAt(first)(values), valueAt(second)(values)] : values).every(
      where(range),
    );
});

ofOneGroup(
  'an inner interval',
  intervalSettings('inner'),
  (event) => {
    const [first, low, second, high] = parsed(
      event,
      new RegExp(`^${ONE} is (below \\S+) and the ${RANK} is (above \\S+)$`),
    );
    return (values) => where(low)(valueAt(first)(values)) && where(high)(valueAt(second)(values));
  },
  2,
);

ofOneGroup(
  'ranks together',
  (random, { r, s, from, to }) => ({
    question: 'joint',
    events: random.pick([`${r} at ${from}`, `${r}`, `${r} at ${from}; ${s} at ${to}`]),
    given: random.pick(['', `${s} at ${to}`]),
  }),
  (event) =>
    parsed(event, /^among the next \d values of A (.+?)(?:, given that (.+),)?$/).map(
      (part) =>
        part &&
        ((values) =>
          part.split(/ and (?=the )/).every((clause) => {
            const [rank, range] = parsed(clause, new RegExp(`^the ${RANK} is (.+)$`));
            return where(range)(valueAt(rank)(values));
          })),
    ),
);

ofOneGroup(
  'a spacing',
  (random) => ({ question: 'spacing', below: half(random) }),
  (event) => {
    const [first, second, distance] = parsed(event, new RegExp(`^the ${RANK} and ${ONE} are less than (\\S+) apart$`));
    return (values) => valueAt(second)(values) - valueAt(first)(values) < number(distance) - 1e-9;
  },
  2,
  closed,
);

const index = (name) => 'ABC'.indexOf(name);
const comparisons = {
  above: (a, b) => a > b,
  below: (a, b) => a < b,
  more: (a, b) => a > b,
  fewer: (a, b) => a < b,
  higher: (a, b) => a > b,
  lower: (a, b) => a < b,
  'at least as': (a, b) => a >= b,
  'at most as': (a, b) => a <= b,
  'at least as low': (a, b) => a <= b,
};
/** Only where the answer says that a tie counts for the upper value. */
const orTied = (beats, said) => (/ tie\b.*at least as/.test(said) ? (a, b) => beats(a, b) || a === b : beats);

/** "each of A and B" against "every other group", as a test of one result from each group. */
function contest(who, whom, beats) {
  const members = who.match(/\b[ABC]\b/g).map(index);
  return (results) => {
    const rivals = whom.length === 1 ? [index(whom)] : [...results.keys()].filter((g) => !members.includes(g));
    return members[who.startsWith('at least one') ? 'some' : 'every']((g) =>
      rivals.every((rival) => beats(results[g], results[rival])),
    );
  };
}

const contestSettings = (random) => ({
  question: random.pick(['each', 'subset', 'select']),
  event: random.pick(['allBest', 'containsBest']),
  best: random.pick(['largest', 'smallest']),
  draws: random.pick(['strict', 'allowed']),
  against: random.pick(['', 'B']),
  by: random.pick(['lower', 'upper']),
  level: '0.15',
});
const WHO = '(.*?\\b[ABC])';
const WHOM = '([ABC]|every other group)';

asWorded('a marker', 'accuracy', (random) => {
  const groups = times(2, () => sample(random));
  return {
    text: lists(groups),
    settings: { positive: random.pick(['A', 'B']), direction: random.pick(['higher', 'lower']) },
    enumerate(event, said) {
      const [who, side, whom] = parsed(event, /^the next (.) result is (above|below) the next (.) result$/);
      const holds =
        (beats) =>
        (...next) =>
          contest(who, whom, beats)(next.flat());
      return bounds(
        groups.map((values) => futures(values, 1, ends)),
        holds(comparisons[side]),
        holds(orTied(comparisons[side], said)),
      );
    },
  };
});

asWorded('an order', 'order', (random) => {
  const groups = times(2, () => sample(random));
  return {
    text: lists(groups),
    settings: { shape: random.pick(['rising', 'falling']) },
    enumerate(event, said) {
      const beats =
        comparisons[parsed(event, /^the next values come in the order A (.) B$/)[0] === '<' ? 'below' : 'above'];
      return bounds(
        groups.map((values) => futures(values, 1, ends)),
        ([a], [b]) => beats(a, b),
        ([a], [b]) => orTied(beats, said)(a, b),
      );
    },
  };
});

asWorded('ranks of two groups', 'future', (random) => {
  const groups = times(2, () => sample(random));
  return {
    text: lists(groups),
    settings: {
      question: 'two',
      m: '3',
      secondM: '2',
      rank: random.pick(['smallest', 'median']),
      secondRank: random.pick(['smallest', 'largest']),
    },
    enumerate(event, said) {
      const [first, second] = parsed(
        event,
        new RegExp(`^the ${RANK} of the next 3 values of A is below the ${RANK} of the next 2 values of B$`),
      );
      const holds = (beats) => (a, b) => beats(valueAt(first)(a), valueAt(second)(b));
      return bounds(
        groups.map((values, g) => futures(values, 3 - g, ends)),
        holds(comparisons.below),
        holds(orTied(comparisons.below, said)),
      );
    },
  };
});

asWorded('a contest of ranks', 'future', (random) => {
  const groups = times(3, () => sample(random).slice(0, 3));
  return {
    text: lists(groups),
    settings: { ...contestSettings(random), m: '2', rank: random.pick(['smallest', 'largest']) },
    enumerate(event, said) {
      const [who, side, whom, rank] = parsed(
        event,
        new RegExp(`^${WHO} is (above|below) ${WHOM} in the ${RANK} of the next 2 values$`),
      );
      const holds =
        (beats) =>
        (...next) =>
          contest(who, whom, beats)(next.map(valueAt(rank)));
      return bounds(
        groups.map((values) => futures(values, 2, ends)),
        holds(comparisons[side]),
        holds(orTied(comparisons[side], said)),
      );
    },
  };
});

/** Between two observed categories lie those and all between them. */
const categoriesBetween = (last) => (from, to) => times(last + 1, (k) => k).filter((k) => from <= k && k <= to);
const observed = (counts) => counts.flatMap((count, k) => Array(count).fill(k));

asWorded('proportions', 'proportions', (random) => {
  const groups = times(3, () => [random.whole(0, 2), random.whole(1, 2)].toSorted(() => random.uniform() - 0.5));
  const one = random.uniform() < 0.3 && {
    question: 'one',
    outcomes: random.pick(['1', 'above 0', 'fewer than 2', '0, 2', '1-2']),
  };
  return {
    text: `centre,deaths,operations\n${groups.map(([no, yes], g) => ['ABC'[g], yes, no + yes]).join('\n')}`,
    settings: { ...contestSettings(random), m: '2', ...one },
    enumerate(event) {
      const all = groups.map((counts) => futures(observed(counts), 2, categoriesBetween(1)));
      const deaths = ([a, b]) => a + b;
      if (one)
        return bounds([all[0]], (next) =>
          where(parsed(event, /^A has (.+?) (?:counted in )?deaths in the next 2 trials$/)[0])(deaths(next)),
        );
      const [who, side, whom] = parsed(
        event,
        new RegExp(
          `^${WHO} has (more|fewer|at least as|at most as) (?:many )?deaths (?:than|as) ${WHOM} in the next 2 trials$`,
        ),
      );
      return bounds(all, (...next) => contest(who, whom, comparisons[side])(next.map(deaths)));
    },
  };
});

asWorded('ordered categories', 'categories', (random) => {
  const scale = ['poor', 'fair', 'good'];
  const groups = times(3, () => times(3, () => random.whole(0, 2)).with(random.whole(0, 2), 1));
  const one = random.uniform() < 0.3 && {
    question: 'one',
    categories: random.pick([['fair'], ['poor', 'good'], ['fair', 'good']]),
  };
  return {
    text: `group,${scale}\n${groups.map((counts, g) => ['ABC'[g], ...counts]).join('\n')}`,
    settings: { ...contestSettings(random), ...one },
    enumerate(event) {
      const all = groups.map((counts) => futures(observed(counts), 1, categoriesBetween(2)));
      if (one)
        return bounds([all[0]], ([k]) =>
          parsed(event, /^the next observation of A is in category (.+)$/)[0].includes(scale[k]),
        );
      const [who, side, whom] = parsed(
        event,
        new RegExp(
          `^${WHO} rates (higher|lower|at least as low|at least as)(?: high)? (?:than|as) ${WHOM} on the next observation$`,
        ),
      );
      return bounds(all, (...next) => contest(who, whom, comparisons[side])(next.flat()));
    },
  };
});

const lives = (random) =>
  times(random.whole(1, 4), () => ({ time: random.whole(1, 4), failed: random.uniform() < 0.7 }));
const written = (units) => units.map(({ time, failed }) => `${time}${failed ? '' : '+'}`);
const stoppedAt = (units, stop) => units.map((unit) => (unit.time > stop ? { time: stop, failed: false } : unit));

asWorded('a contest of lifetimes', 'lifetimes', (random) => {
  const groups = times(3, () => lives(random));
  return {
    text: lists(groups.map(written)),
    settings: { ...contestSettings(random), stop: random.pick(['', '2.5', '3']) },
    enumerate(event, said) {
      const [who, side, whom] = parsed(
        event,
        new RegExp(`^the next lifetime in ${WHO} is (longer|shorter) than the next in ${WHOM}$`),
      );
      const stop = Number(/had stopped at ([\d.]*\d)/.exec(said)?.[1] ?? Infinity);
      const beats = comparisons[side === 'longer' ? 'above' : 'below'];
      return shareOf(
        groups.map((units) => nextLifetimes(stoppedAt(units, stop))),
        contest(who, whom, beats),
        contest(who, whom, (a, b) => beats(a, b) || a === b),
      );
    },
  };
});

asWorded('a lifetime beyond a time', 'lifetimes', (random) => {
  const units = [...lives(random), ...lives(random)];
  return {
    text: lists([written(units)]),
    settings: { time: String(half(random)) },
    enumerate(event) {
      const time = number(parsed(event, /^the next lifetime is longer than (\S+)$/)[0]);
      return shareOf([nextLifetimes(units)], ([life]) => life > time);
    },
  };
});

asWorded('the cause of the next failure', 'lifetimes', (random) => {
  // Ties between causes have a rule of their own, which the core's tests enumerate.
  const labels = [
    'seal',
    'bearing',
    ...times(random.whole(1, 4), () => random.pick(['seal', 'bearing', 'censored'])),
    'censored',
  ];
  const rows = labels
    .map((label) => [random.uniform(), label])
    .sort(([a], [b]) => a - b)
    .map(([, label], i) => [i + 1, label]);
  return {
    text: `time,cause\n${rows.join('\n')}`,
    settings: {
      question: 'cause',
      cause: random.pick(['', 'seal']),
      endedBy: random.pick(['', `${random.whole(0, 5)}.5`]),
    },
    enumerate(event) {
      const [cause, by = Infinity] = parsed(event, /^the next lifetime is ended by (\w+)(?: at (\S+) or earlier)?$/);
      const [own, other] = [cause, cause === 'seal' ? 'bearing' : 'seal'].map((each) =>
        nextLifetimes(rows.map(([time, label]) => ({ time, failed: label === each }))),
      );
      return shareOf(
        [own, other],
        ([first, second]) => first < second && first <= by,
        ([first, second]) => first <= second && first <= by,
      );
    },
  };
});

const LIFE_RANK = '(shortest|longest|median|\\d+\\w\\w shortest)';
const rankIn = (words, m) =>
  ({
    smallest: 1,
    shortest: 1,
    lowest: 1,
    largest: m,
    longest: m,
    highest: m,
    median: (m + 1) / 2,
    medians: (m + 1) / 2,
  })[words] ?? Number.parseInt(words, 10);
const nextSettings = (random) => ({
  m: String(random.whole(2, 3)),
  rank: random.pick(['smallest', 'median', 'largest']),
});
const countSettings = (random) => ({
  m: String(random.whole(2, 3)),
  bound: random.pick(['atMost', 'atLeast']),
  number: random.pick(['', '1', '2']),
  holds: random.pick(['0.3', '0.6']),
});

/** The range that follows the probability must have the lower probability that it claims. */
function checkRange(said, pattern, lowerOf) {
  const [from, to = from, open, level] = parsed(
    said,
    new RegExp(
      `${pattern} (?:from )?([\\d.]+)(?: to ([\\d.]+)|( or longer))? with a lower probability of at least ([\\d.]*\\d)`,
    ),
  );
  expect(
    lowerOf((x) => number(from) <= x && (open || x <= number(to))),
    said,
  ).toBeGreaterThan(level - 1e-9);
}

asWorded('a count of ratings', 'categories', (random) => {
  const scale = ['poor', 'fair', 'good'];
  const counts = times(3, () => random.whole(0, 2)).with(random.whole(0, 2), 1);
  return {
    text: `group,${scale}\nA,${counts}`,
    settings: { ...countSettings(random), categories: random.pick([['fair'], ['poor', 'good'], ['fair', 'good']]) },
    enumerate(event, said) {
      const [howMany, m, words] = parsed(event, /^(.+) of the next (\d) ratings of A (?:is|are) in category (.+)$/);
      const all = [futures(observed(counts), Number(m), categoriesBetween(2))];
      const having = (holds) => bounds(all, (next) => holds(next.filter((k) => words.includes(scale[k])).length));
      checkRange(said, 'The number is', (holds) => having(holds).lower);
      return having(where(howMany));
    },
  };
});

asWorded('a contest of ranked ratings', 'categories', (random) => {
  const groups = times(2, () => times(3, () => random.whole(0, 1)).with(random.whole(0, 2), 1));
  return {
    text: `group,poor,fair,good\n${groups.map((counts, g) => ['AB'[g], ...counts]).join('\n')}`,
    settings: { ...contestSettings(random), ...nextSettings(random), question: 'each' },
    enumerate(event) {
      const [who, side, whom, rank, m] = parsed(
        event,
        /^(.) rates (higher|lower|at least as low|at least as)(?: high)? (?:than|as) (.) on the (\w+) of the next (\d) ratings$/,
      );
      const all = groups.map((counts) => futures(observed(counts), Number(m), categoriesBetween(2)));
      return bounds(all, (...next) =>
        contest(who, whom, comparisons[side])(next.map((each) => each[rankIn(rank, Number(m)) - 1])),
      );
    },
  };
});

asWorded('a count of failures', 'lifetimes', (random) => {
  const units = lives(random);
  return {
    text: lists([written(units)]),
    settings: { ...countSettings(random), question: 'count', time: String(half(random)) },
    enumerate(event, said) {
      const [howMany, m, by] = parsed(event, /^there (?:is|are) (.+) failures? among the next (\d) by time (\S+)$/);
      const orders = futureLifetimes(units, Number(m));
      const having = (holds) =>
        shareOf(
          [
            orders.map((all) => ({
              mass: 1 / orders.length,
              ends: [0, 1].map((end) => all.filter((ends) => ends[end] <= by).length),
            })),
          ],
          ([failed]) => holds(failed),
        );
      checkRange(said, 'The number is', (holds) => having(holds).lower);
      return having(where(howMany));
    },
  };
});

asWorded('a ranked lifetime beyond a time', 'lifetimes', (random) => {
  const units = lives(random);
  return {
    text: lists([written(units)]),
    settings: { ...nextSettings(random), time: String(half(random)), holds: random.pick(['0.3', '0.6']) },
    enumerate(event, said) {
      const [rank, m, time] = parsed(
        event,
        new RegExp(`^the ${LIFE_RANK} of the next (\\d) lifetimes is longer than (\\S+)$`),
      );
      const having = (holds) =>
        shareOf([rankedLifetime(units, Number(m), rankIn(rank, Number(m)))], ([life]) => holds(life));
      if (!said.includes('too few to bound')) checkRange(said, 'That lifetime is', (holds) => having(holds).lower);
      return having((life) => life > number(time));
    },
  };
});

asWorded('a contest of ranked lifetimes', 'lifetimes', (random) => {
  const groups = times(3, () => lives(random).slice(0, 3));
  return {
    text: lists(groups.map(written)),
    settings: { ...contestSettings(random), ...nextSettings(random), stop: random.pick(['', '2.5', '3']) },
    enumerate(event, said) {
      const [rank, m, who, side, whom] = parsed(
        event,
        new RegExp(`^the ${LIFE_RANK} of the next (\\d) lifetimes in ${WHO} is (longer|shorter) than that in ${WHOM}$`),
      );
      const stop = Number(/had stopped at ([\d.]*\d)/.exec(said)?.[1] ?? Infinity);
      const beats = comparisons[side === 'longer' ? 'above' : 'below'];
      return shareOf(
        groups.map((units) => rankedLifetime(stoppedAt(units, stop), Number(m), rankIn(rank, Number(m)))),
        contest(who, whom, beats),
        contest(who, whom, (a, b) => beats(a, b) || a === b),
      );
    },
  };
});

for (const data of ['complete', 'lifetimes'])
  asWorded(`an order of ranks, ${data}`, 'order', (random) => {
    const groups = times(2, () =>
      lives(random).map((unit) => (data === 'complete' ? { ...unit, failed: true } : unit)),
    );
    return {
      text: lists(groups.map(written)),
      settings: {
        data,
        shape: random.pick(['rising', 'falling']),
        ...nextSettings(random),
        ...random.pick([{}, {}, { m: '1' }]),
      },
      enumerate(event) {
        const [rank = 'smallest', m = 1, sign] = parsed(
          event,
          /^the (?:(\w+) of each group’s )?next (?:(\d) )?(?:values|lifetimes) come in the order A (.) B$/,
        );
        const beats = comparisons[sign === '<' ? 'below' : 'above'];
        return shareOf(
          groups.map((units) => rankedLifetime(units, Number(m), rankIn(rank, Number(m)))),
          ([a, b]) => beats(a, b),
          ([a, b]) => beats(a, b) || a === b,
        );
      },
    };
  });
