import { limits } from '../../../wasm/src/limits.ts';
import { counted, quoted } from '../../../wasm/src/wording.ts';
import type { Remarks } from '../../blocks/types.ts';
import type { Pairs } from '../../data/dataset.ts';
import { DataFault } from '../../data/question.ts';
import { namesDifference } from '../../data/vocabulary/names.ts';
import { optionsOf } from '../../ui/controls.tsx';
import { measurement, outOf } from '../../ui/format.ts';
import type { Form } from '../form.ts';
import { askGroup } from '../groups.ts';
import { caution, standing } from '../phrases.ts';
import { askCentre, differenceName, groupsIn, quantityIn, type Ranked, sampleName } from '../ranks/samples.ts';
import { type Comparison, type Design, requireAtMost, type Sourced } from './design.ts';
import { asMcNemar } from './mcNemar.ts';
import { isTwoValued } from './tests.ts';

type Test = 'sign' | 'signedRank';

interface Differences extends Comparison {
  /** The group of the values, and for pairs the one to subtract. */
  g: number;
  minus?: number;
  centre: number;
  own: Remarks;
}

function designOf(test: Test, data: Ranked, { g, minus, centre, own, ...words }: Differences): Design<Ranked> {
  const size = data.sizes[g];
  const unit = minus === undefined ? 'value' : 'pair';
  requireAtMost(size, test === 'sign' ? limits.repeatedTrials : limits.repeatedRanks, `${unit}s`);
  const statistic =
    test === 'signedRank'
      ? 'Sum of the positive ranks, W'
      : words.ofGroups
        ? `Pairs with ${words.subject} higher`
        : `${minus === undefined ? 'Values' : 'Differences'} above ${words.other}`;
  const without = words.ofGroups ? 'with no difference' : `equal to ${words.other}`;
  return {
    ...words,
    name: test === 'sign' ? 'The sign test' : 'The signed-rank test',
    statistic,
    symmetric: true,
    argsOf: (of) => ({
      test,
      values: groupsIn(of)[g],
      minus: minus === undefined ? undefined : groupsIn(of)[minus],
      centre,
    }),
    sizes: ({ zeros = 0 }) => counted(size - zeros, zeros > 0 ? 'non-zero difference' : unit),
    facts({ statistic: value, zeros = 0 }) {
      const n = size - zeros;
      return [{ label: statistic, value: outOf(value, test === 'sign' ? n : (n * (n + 1)) / 2) }];
    },
    remarks: ({ zeros }) => ({
      ...own,
      equalSteps:
        test === 'signedRank' &&
        data.kind !== 'numbers' &&
        data.categories &&
        caution('This takes the steps between the ratings as equal. The sign test needs only their order.', {
          label: 'Use the sign test',
          options: { test: minus === undefined ? 'sign' : 'pairedSign' },
        }),
      zeros:
        zeros &&
        `Dropped ${counted(zeros, unit)} ${without}. The repeat is held to as many as remain, though a real one could have more or fewer.`,
    }),
  };
}

export function paired(form: Form, data: Sourced<Pairs>, test: Test): Design<Ranked> {
  const [other, subject] = data.names;
  const what = quantityIn(data);
  const centre = data.categories ? 0 : form.rarely(() => askCentre(form));
  const words =
    centre === 0
      ? { what, subject, other, ofGroups: true }
      : { what: '', subject: differenceName(data), other: measurement(centre) };
  const own = {
    scale: data.categories && `From low to high, the ratings are ${data.categories.map(quoted).join(', ')}.`,
  };
  const design = designOf(test, data, { ...words, g: 1, minus: 0, centre, own });
  return test === 'sign' && centre === 0 && isTwoValued(data.pairs) ? asMcNemar(design, data) : design;
}

/** Values that all lie on one side of 0 are seldom meant to be tested against it. */
function askReference(form: Form, values: Float64Array, subject: string): Pick<Differences, 'centre' | 'own'> {
  const side = values.every((value) => value >= 0) ? 'below' : values.every((value) => value <= 0) ? 'above' : '';
  const doubt = side && !namesDifference(subject) && `No value of ${subject} is ${side} 0.`;
  if (doubt && !form.peek('centre')?.trim()) {
    form.optional('centre', 'Centre');
    throw new DataFault(
      `${doubt} Which value should they be tested against? Enter it as the Centre: a norm or a target, set before the data were seen.`,
      [{ label: 'Test against 0', detail: 'they are differences', options: { centre: '0' } }],
    );
  }
  const centre = askCentre(form);
  const text = `${doubt} A test against 0 means something only if one could have been, as with differences.`;
  return { centre, own: { defaultCentre: doubt && centre === 0 && caution(text) } };
}

export function oneSample(form: Form, data: Sourced<Ranked>, test: Test): Design<Ranked> {
  const g = askGroup(form, data, 'Sample');
  const subject = sampleName(data, g);
  if (data.kind === 'categories') {
    const { categories } = data;
    const centre = form.one('neutral', 'Centre', optionsOf(categories), (categories.length - 1) >> 1);
    const own = {
      defaultCentre:
        !form.has('neutral') &&
        caution(
          `${quoted(categories[centre])} is only the middle of the ratings that occur. Choose the one that the study set out to test.`,
        ),
    };
    return designOf(test, data, { what: '', subject, other: quoted(categories[centre]), g, centre, own });
  }
  if (data.kind === 'numbers' && data.markers[0].limits)
    throw new DataFault(
      'Some values are limits and not measurements. A difference from the centre needs the value itself.',
    );
  const { centre, own } = askReference(form, groupsIn(data)[g], subject);
  const symmetry =
    test === 'signedRank' && standing('The null hypothesis is symmetry, so skewness alone can be significant.');
  return designOf(test, data, { what: '', subject, other: measurement(centre), g, centre, own: { ...own, symmetry } });
}
