import type { RankBounds } from '../../../wasm/src/index.ts';
import type { Dataset } from '../../data/dataset.ts';
import type { Need } from '../../data/need.ts';
import { DataFault } from '../../data/question.ts';
import { measurement } from '../../ui/format.ts';
import type { Form } from '../form.ts';
import { askGroup, askTwoGroups } from '../groups.ts';
import { grouping, measurement as measured, optionalGrouping, rankable, shapes } from '../needs.ts';
import type { Engine } from '../types.ts';
import { askCentre, askOtherRanks, differenceName, groupsIn, quantityIn, type Ranked, sampleName } from './samples.ts';

type Kind = Ranked['kind'];

export interface Design {
  /** What follows "whether". */
  alternative: string;
  twoSided: boolean;
  /** The alternative of a signed-rank test is set against symmetry about this centre. */
  centre?: number;
  axes: { x: string; y: string };
  /** The options that ask Reproducibility about Wilcoxon's test of the same hypothesis. */
  repeat: Record<string, string>;
  /** The upward alternative and the downward one, in short. */
  sides: [string, string];
  /** With `downward`, a two-sided test has the one-sided figures of that side. */
  bounds(npi: Engine, data: Ranked, level: number, downward?: boolean): Promise<RankBounds & { zeros?: number }>;
}

const designs = {
  two: 'Two independent samples',
  paired: 'Paired samples',
  one: 'One sample about a centre',
  ranks: 'The ranks of one sample among all values',
};

const oneSample: Need<Kind> = { kinds: ['numbers'], shapes: shapes(optionalGrouping, measured), subtracts: true };
const independent: Need<Kind> = {
  kinds: ['numbers', 'categories'],
  shapes: shapes({ ...grouping, none: { label: 'None', score: -3 } }, rankable),
};
const needs: Record<keyof typeof designs, Need<Kind>> = {
  two: independent,
  paired: { kinds: ['pairs'], shapes: shapes(grouping, measured, { wide: 3 }), subtracts: true },
  one: oneSample,
  ranks: oneSample,
};

/** Until the user names a design, the table decides between independent and paired samples. */
export function askNeed(form: Form): Need<Kind> {
  const design = form.lead('design', 'Design', designs);
  return form.has('design') ? needs[design] : { ...independent, kinds: [...independent.kinds, 'pairs'] };
}

function askDirection(form: Form, subject: string, larger: string, smaller: string) {
  const direction = form.select('direction', 'Alternative', {
    either: 'Either way (two-sided)',
    larger: `${subject} tends to be ${larger}`,
    smaller: `${subject} tends to be ${smaller}`,
  });
  return { direction, upward: direction !== 'smaller', twoSided: direction === 'either' };
}

function twoSamples(
  form: Form,
  names: [string, string],
  what: string,
  samplesIn: (data: Ranked) => Float64Array[],
  repeat: Design['repeat'],
): Design {
  const { direction, upward, twoSided } = askDirection(form, names[1], 'larger', 'smaller');
  const [x, y] = upward ? [0, 1] : [1, 0];
  const way = twoSided ? 'larger or smaller' : upward ? 'larger' : 'smaller';
  return {
    twoSided,
    alternative: what
      ? `${what} tends to be ${way} in ${names[1]} than in ${names[0]}`
      : `${names[1]} tends to be ${way} than ${names[0]}`,
    axes: { x: `Values of ${names[x]} so far`, y: `Values of ${names[y]} so far` },
    repeat: { ...repeat, direction },
    sides: [`${names[1]} larger`, `${names[1]} smaller`],
    bounds(npi, data, level, downward) {
      const [first, second] = (downward ? [y, x] : [x, y]).map((g) => samplesIn(data)[g]);
      return npi.rankBounds({ x: first, y: second, level, twoSided });
    },
  };
}

function differences(form: Form, subject: string, repeat: Design['repeat'], g: number, minus?: number): Design {
  const centre = askCentre(form);
  const { direction, upward, twoSided } = askDirection(form, subject, 'above it', 'below it');
  const [toward, away] = upward ? ['above', 'below'] : ['below', 'above'];
  return {
    twoSided,
    alternative: `${subject} tends to be ${twoSided ? 'above or below' : toward} ${measurement(centre)}`,
    centre,
    axes: { x: `Values ${toward} the centre so far`, y: `Values ${away} the centre so far` },
    repeat: { ...repeat, direction, centre: form.write(centre) },
    sides: [`above ${measurement(centre)}`, `below ${measurement(centre)}`],
    bounds: (npi, data, level, downward) =>
      npi.signedRankBounds({
        values: groupsIn(data)[g],
        minus: minus === undefined ? undefined : groupsIn(data)[minus],
        centre,
        alternative: upward && !downward ? 'positive' : 'negative',
        level,
        twoSided,
      }),
  };
}

export function askDesign(form: Form, data: Dataset<Ranked>): Design {
  const { names, labels } = data;
  const design = form.lead('design', 'Design', designs, data.kind === 'pairs' ? 'paired' : 'two');
  if (design === 'paired') return differences(form, differenceName(data), { test: 'pairedSignedRank' }, 1, 0);
  if (design === 'two') {
    if (names.length < 2)
      throw new DataFault('Two samples are needed, and there is one. Add another, or choose a different design.');
    const [x, y] = names.length > 2 ? askTwoGroups(form, data, ['First sample', 'Second sample']) : [0, 1];
    return twoSamples(form, [names[x], names[y]], quantityIn(data), (of) => [groupsIn(of)[x], groupsIn(of)[y]], {
      test: 'rankSum',
      first: labels[x],
      second: labels[y],
    });
  }
  const g = askGroup(form, data, 'Sample');
  if (design === 'one') return differences(form, sampleName(data, g), { test: 'signedRank', group: labels[g] }, g);
  const { total, others, name } = askOtherRanks(form, groupsIn(data)[g]);
  return twoSamples(form, [names[g], name], '', (of) => [groupsIn(of)[g], others], {
    test: 'ranks',
    group: labels[g],
    total: String(total),
  });
}
