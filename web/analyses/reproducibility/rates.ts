import { limits } from '../../../wasm/src/limits.ts';
import { counted } from '../../../wasm/src/wording.ts';
import type { Fact } from '../../blocks/types.ts';
import type { Events } from '../../data/dataset.ts';
import { namePairs } from '../../data/vocabulary/crossing.ts';
import { capitalised, count } from '../../ui/format.ts';
import type { Form } from '../form.ts';
import { askGroup } from '../groups.ts';
import { caution } from '../phrases.ts';
import { crossesOccasions } from '../proportions/pairs.ts';
import { countedIn, noneCounted, observedFact, tallyOf } from '../proportions/words.ts';
import { askPair, type Design, requireAtMost, type Sourced } from './design.ts';

function observed(data: Events, g: number, most: number): Fact {
  requireAtMost(data.sizes[g], most, 'trials in a group');
  return observedFact(data, g);
}

export function fisher(form: Form, data: Sourced<Events>): Design<Events> {
  const { pair, cautions } = askPair(form, data);
  const [x, y] = pair;
  const facts = pair.map((g) => observed(data, g, limits.repeatedFisherTrials));
  const groups = pair.map((g) => tallyOf(data, g));
  return {
    name: 'Fisher’s exact test',
    what: `the rate of ${countedIn(data)}`,
    subject: data.names[y],
    other: data.names[x],
    ofGroups: true,
    statistic: `${capitalised(countedIn(data))} in ${data.names[y]}, of ${count(groups[1].trials)}`,
    argsOf: (of) => ({ test: 'fisher', x: tallyOf(of, x), y: tallyOf(of, y) }),
    sizes: () => `${count(groups[0].trials)} and ${counted(groups[1].trials, 'trial')}`,
    facts: () => facts,
    remarks: () => ({
      ...cautions,
      noneCounted: noneCounted(data),
      totalsOfPairs:
        !data.origin.cautions.notIndependent &&
        groups[0].trials === groups[1].trials &&
        namePairs(data.labels[x], data.labels[y]) &&
        caution(
          `If ${data.names[x]} and ${data.names[y]} are of the same subjects, Fisher’s test does not apply. McNemar’s needs the table of one against the other, which these totals do not give.`,
        ),
      crossesOccasions: crossesOccasions(data, 'Fisher’s test'),
    }),
    summedP: async (npi) => (await npi.twoProportions({ groups })).fisherP,
  };
}

export function binomial(form: Form, data: Sourced<Events>): Design<Events> {
  const g = askGroup(form, data);
  const proportion = form.share('proportion', 'Null proportion', 0.5);
  const facts = [observed(data, g, limits.repeatedTrials)];
  const { trials } = data.trials[g];
  const where = data.origin.group || data.names.length > 1 ? ` in ${data.names[g]}` : '';
  return {
    name: 'The binomial test',
    what: '',
    subject: `the rate of ${countedIn(data)}${where}`,
    other: String(proportion),
    statistic: `${capitalised(countedIn(data))}${where}, of ${count(trials)}`,
    argsOf: (of) => ({ test: 'binomial', ...tallyOf(of, g), proportion }),
    sizes: () => counted(trials, 'trial'),
    facts: () => (where ? facts : [{ ...facts[0], label: 'Observed' }]),
    remarks: () => ({
      noneCounted: noneCounted(data),
      defaultProportion:
        !form.has('proportion') &&
        caution('The null proportion of 0.5 is only a default. Enter the one that the study set out to test.'),
    }),
  };
}
