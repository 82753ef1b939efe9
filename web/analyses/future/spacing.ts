import { finiteDomain } from '../../charts/axes.tsx';
import type { Samples } from '../../data/dataset.ts';
import { DataFault } from '../../data/question.ts';
import { inUnit, measurement } from '../../ui/format.ts';
import { type Form, insistOnPositive } from '../form.ts';
import { probabilityThat } from '../phrases.ts';
import type { Solver } from '../types.ts';
import type { Group } from './group.ts';
import { type Sweep, sweepBlocks, sweepFigure, sweepTable } from './sweep.ts';
import { askTwoRanks, twoFutureValues } from './terms.ts';

export function planSpacing(form: Form, { name, data, unit, measured, within }: Group): Solver {
  if (measured)
    throw new DataFault(
      `A distance needs the values themselves, and ${name} has some that are only known to lie beyond a detection limit.`,
    );
  const ranks = askTwoRanks(form, true);
  const typed = form.optional('below', 'Less than this far apart', 'About the data’s range', insistOnPositive);
  return async (npi) => {
    const [low, high] = finiteDomain(data);
    const below = typed ?? Number((high - low).toPrecision(2));
    const both = twoFutureValues(ranks.r, ranks.s, ranks.m, name);
    const probabilityIn = (values: Float64Array) => npi.spacing({ data: values, ...ranks, below });
    async function sweep(): Promise<Sweep> {
      const step = Number((((high - low) * 1.1) / 80).toPrecision(1));
      const at = Array.from({ length: Math.ceil(((high - low) * 1.1) / step) }, (_, i) =>
        Number(((i + 1) * step).toPrecision(12)),
      );
      const { probabilities } = await npi.sweepSpacing({ data, ...ranks, below: at });
      return {
        id: 'spacing',
        title: `The probability that ${both} are less than a distance apart`,
        name: 'Distance',
        at,
        series: [{ results: probabilities }],
        whole: false,
        asked: { at: below, move: (to) => form.set({ below: form.write(to) }) },
      };
    }
    return {
      answer: {
        ...probabilityThat(
          `${both} are less than ${inUnit(measurement(below), unit)} apart`,
          await probabilityIn(data),
        ),
        again: (subgroup: Samples) => probabilityIn(within(subgroup)),
      },
      summary: sweepBlocks(sweep, sweepFigure),
      sections: [{ name: 'By distance', blocks: sweepBlocks(sweep, sweepTable) }],
    };
  };
}
