import { listed, quoted } from '../../../wasm/src/wording.ts';
import type { Dataset, Samples } from '../../data/dataset.ts';
import type { Need, Role } from '../../data/need.ts';
import { canBeOrdered, requireOrderable } from '../groups.ts';
import { grouping, rankable, shapes, testCountShapes } from '../needs.ts';
import { anywhere, aQuestion, byLabelIn, byName, here } from '../options.ts';
import type { Analysis } from '../types.ts';
import { planCombination } from './combine/index.ts';
import { planTwoTests } from './compare/index.ts';
import { examples } from './examples.ts';
import { planFuturePatients } from './future/index.ts';
import { planSeveralGroups } from './severalGroups.ts';
import { cutoffKeys, seenKey, type Tests } from './study.ts';
import { planTwoGroups } from './twoGroups.ts';

/** What the test should detect. A covariate is never that, and one named outcome does not rule out another. */
const status: Role = {
  id: 'group',
  // A true status is a yes or a no, under whatever name the disease has.
  wantsName: 'unlessYesNo',
  label: 'Status',
  question: 'Which column holds the true status, or the outcome to detect?',
  takes: { ...grouping.takes, bits: 3, labels: 1.5, codes: 1 },
  signs: {
    ...grouping.signs,
    design: -6,
    age: -6,
    trait: -6,
    place: -6,
    occasions: -4,
    dose: -2,
    arm: -2,
    arms: -2,
    test: -2,
    comorbidity: -1,
    result: 0,
    status: 3,
    illness: 3,
    event: 2,
    group: 2,
  },
};

const results: Role = {
  ...rankable,
  label: 'Markers',
  question: 'Which column holds the test’s result?',
  many: true,
  takes: { ...rankable.takes, labels: -1, binary: -1 },
  signs: { ...rankable.signs, time: -3.5, status: -3, event: -3, test: 5, result: 3, testResult: 3, scale: 4 },
};

const need: Need<'numbers' | 'categories'> = {
  kinds: ['numbers', 'categories'],
  shapes: [...shapes(status, results, { countsByRow: 3, countsByColumn: 3 }), ...testCountShapes],
  order: 'diagnostic',
};

const questions = {
  separation: 'Accuracy, cut-off',
  future: 'The next m patients',
  compare: 'Compare two tests',
  combine: 'Combine markers',
};

export const accuracy: Analysis<Tests> = {
  name: 'Diagnostic accuracy',
  question: 'How well does a test tell groups apart, and where is the cut-off?',
  examples,
  options: {
    question: aQuestion(questions, 'separation'),
    positive: {
      holds: 'byName',
      unasked: (label, { group }) => !group(label) && `There is no group ${quoted(label)}.`,
    },
    marker: { holds: 'byName', unasked: (name, { marker }) => !marker(name) && `There is no marker ${quoted(name)}.` },
    direction: { holds: 'here', each: 'marker' },
    ...Object.fromEntries(['m', 'target', 'weight'].map((key) => [key, { holds: 'byName', each: 'group' }])),
    ...byName('markerSecond', 'markerPicked'),
    ...byLabelIn('values', ...cutoffKeys),
    ...here('rule', 'prevalence', 'otherName', 'otherSensitivity', 'otherSpecificity', ...cutoffKeys.map(seenKey)),
    ...anywhere('costRatio', 'least', 'maxFpf', 'signs'),
  },
  need: (form) => ({ ...need, positive: form.peek('positive') }),
  pose(sketch) {
    const { layout, columns, by, groups } = sketch;
    if (layout === 'cells' || layout === 'correct') return 'How accurate is the test with these counts?';
    if (!canBeOrdered(sketch)) return false;
    return layout === 'long'
      ? `How well ${columns.values.length > 1 ? 'do' : 'does'} ${listed(columns.values, 2)} predict ${by}?`
      : `How well do the results tell ${listed(groups, 3)} apart?`;
  },
  plan(form, data) {
    requireOrderable(data);
    const { length } = data.names;
    const several = data.kind === 'numbers' && data.markers.length > 1 && !data.unmatched;
    const { compare, combine, ...always } = questions;
    const question =
      length > 3
        ? 'separation'
        : form.lead<string>('question', 'Ask', {
            ...always,
            ...(length === 2 && { compare }),
            ...(several && { combine }),
          });
    if (question === 'future') return planFuturePatients(form, data);
    if (question === 'compare') return planTwoTests(form, data);
    if (question === 'combine') return planCombination(form, data as Dataset<Samples>);
    return length === 2 ? planTwoGroups(form, data) : planSeveralGroups(form, data);
  },
};
