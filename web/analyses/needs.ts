import { type GroupLayout, groupLayouts, type Layout } from '../data/choices.ts';
import type { Role, Shape } from '../data/need.ts';

// The roles and shapes that analyses build their needs from. data/need.ts explains the scores.

const marksRows = { identifier: -9, date: -9, remark: -9, numbered: -8, design: -7, flag: -7 };

/** What was measured. Age is one only if nothing else could be. */
export const measurement: Role = {
  id: 'values',
  label: 'Value column',
  question: 'Which column holds the measurement?',
  takes: { measurement: 5, codes: 3, constant: 0.5, empty: 0, bits: -1 },
  signs: {
    ...marksRows,
    counting: -4,
    recordLike: -4,
    longNumbers: -2.5,
    ascending: -2.5,
    yearLike: -2.5,
    blocks: -4,
    cycle: -6,
    age: -5,
    dose: -6,
    place: -6,
    trait: -6,
    comorbidity: -3,
    occasions: -4,
    arm: -4,
    group: -4,
    status: -2,
    body: -1,
    rating: 2,
    result: 2,
  },
};

/** A measurement, or a rating in words. */
export const rankable: Role = {
  ...measurement,
  takes: { ...measurement.takes, labels: -2, binary: -3 },
  signs: { ...measurement.signs, scale: 5, amount: 3 },
};

/** What tells the groups of a measurement apart. */
export const grouping: Role = {
  id: 'group',
  label: 'Group column',
  question: 'Which column holds the groups to compare?',
  wantsName: 'always',
  takes: { binary: 3, labels: 3, bits: 2.5, codes: 1.5, constant: -2, oneLabel: -2, names: -3, measurement: -5 },
  signs: {
    ...marksRows,
    design: -2.5,
    age: -3,
    trait: -3,
    place: -1,
    comorbidity: -1,
    result: -1,
    arm: 4,
    group: 4,
    arms: 3,
    dose: 2,
    status: 2,
    illness: 2,
    reference: 2,
    occasions: 1,
  },
};

/** Groups are welcome, but one sample will do. */
export const optionalGrouping: Role = {
  ...grouping,
  question: 'Which column holds the groups, if any?',
  // Two labels may as well be a covariate that is not known by its name.
  takes: { ...grouping.takes, binary: 2, bits: 2, constant: -6, oneLabel: -6 },
  signs: {
    ...grouping.signs,
    design: -7,
    age: -6,
    trait: -6,
    place: 0,
    comorbidity: -6,
    occasions: -5,
    blocks: -5,
    cycle: -6,
  },
  none: { label: 'No groups: all rows together', score: 0 },
};

/** What tells groups apart where the result is a label too, so that an outcome must not pass for it. */
export const exposure: Role = {
  ...grouping,
  takes: { ...grouping.takes, bits: 3, constant: undefined, oneLabel: undefined },
  signs: {
    ...grouping.signs,
    place: 0,
    status: -3,
    event: -3,
    result: -3,
    rating: -3,
    scale: -2,
    illness: -1,
    yesNo: -2,
  },
  none: { label: 'No groups: all rows together', score: -3 },
};

/** What happened to each subject. */
export const outcome: Role = {
  id: 'values',
  label: 'Outcome column',
  question: 'Which column holds the outcome?',
  takes: { binary: 3, bits: 3, labels: 0, codes: -1, constant: -1, oneLabel: -3, empty: -1, names: -4 },
  signs: {
    ...marksRows,
    age: -6,
    trait: -6,
    place: -6,
    dose: -6,
    arm: -6,
    arms: -6,
    group: -4,
    occasions: -4,
    comorbidity: -1,
    status: 3,
    result: 3,
    illness: 3,
    event: 2,
    yesNo: 1,
    testResult: 1,
    scale: 1,
  },
};

const columns = (label: string): Role => ({
  id: 'values',
  label,
  question: 'Which columns hold the data?',
  takes: {},
  many: true,
});
const none = (label: string): Role['none'] => ({ label, score: -6 });

export const frequency: Role = {
  id: 'count',
  label: 'Count column',
  question: 'Which column says how often each row occurred?',
  takes: {},
  none: none('None: each row is one'),
};

const rowLabel = (label: string, question: string): Role => ({
  id: 'group',
  label,
  question,
  takes: { names: 3, labels: 3, binary: 3, codes: 3, bits: 3, measurement: 3, constant: 3, oneLabel: 3 },
  signs: { arm: 3, group: 3, arms: 3, trait: -1 },
  none: none('None'),
});
const groupLabel = rowLabel('Group column', grouping.question);

const tallies = { measurement: 3, codes: 3, bits: 3, constant: 3 };
const notTallies = { time: -6, age: -6, dose: -6, body: -6, summary: -6 };

const trialRoles: Role[] = [
  groupLabel,
  {
    id: 'successes',
    label: 'Events',
    question: 'Which column counts the events?',
    takes: tallies,
    signs: { ...notTallies, trials: -1, event: 2 },
  },
  {
    id: 'trials',
    label: 'Out of',
    question: 'Which column says out of how many?',
    takes: tallies,
    signs: { ...notTallies, trials: 4 },
    none: none('As in 43/181'),
  },
  { id: 'missing', label: 'Also missing', question: '', takes: {}, none: none('None') },
];

const rowNames = rowLabel('Row names', 'Which column names the rows?');
const tally = (id: string, label: string, question: string, without?: string): Role => ({
  id,
  label,
  question,
  takes: { ...tallies, fractions: 3 },
  none: without ? none(without) : undefined,
});

/** A yes/no test as its four counts, or as its correct results out of the cases and of the controls. */
export const testCountShapes: Shape[] = [
  { layout: 'cells', roles: [rowNames, columns('Count columns')] },
  {
    layout: 'correct',
    roles: [
      rowNames,
      tally('tp', 'True positives', 'Which column counts the true positives?'),
      tally('cases', 'Out of cases', 'Which column says how many have the disease?', 'As in 45/50'),
      tally('tn', 'True negatives', 'Which column counts the true negatives?', 'In the other row'),
      tally('controls', 'Out of controls', 'Which column says how many do not have the disease?', 'As in 90/100'),
    ],
  },
];

/** Pairs with two outcomes, counted by the first member's outcome and the second's. */
export const crossedShape: Shape = {
  layout: 'crossed',
  roles: [
    { ...rowLabel('First of the pair', 'Which column holds the first outcome of each pair?'), none: undefined },
    columns('Second of the pair'),
    { ...frequency, none: none('None: a square of counts') },
  ],
};

/** Every layout of groups, given the roles of the long one. `priors` say which others the analysis usually meets. */
export function shapes(group: Role, values: Role, priors: Partial<Record<Layout, number>> = {}): Shape[] {
  const roles: Record<GroupLayout, Role[]> = {
    wide: [columns('Group columns')],
    long: [group, values, frequency],
    rows: [groupLabel, columns('Value columns')],
    countsByRow: [groupLabel, columns('Category columns')],
    countsByColumn: [rowLabel('Category column', 'Which column names the categories?'), columns('Group columns')],
    trials: trialRoles,
  };
  const usual = groupLayouts.map((layout) => ({
    layout,
    roles: roles[layout],
    prior: { trials: -20, ...priors }[layout as 'trials'],
  }));
  const isMeasured = (values.takes.measurement ?? 0) > 0;
  return isMeasured ? [...usual, { layout: 'replicates', roles: [columns('Value columns')] }] : usual;
}
