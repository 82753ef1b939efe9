import type { Form } from '../../form.ts';
import { engineCutoff } from '../binaryTest.ts';
import { turned } from '../direction.ts';
import { askOwnCutoff, cutoffMover, ownCut } from '../ownCutoff.ts';
import type { Boundaries } from '../ownCutoffs.ts';
import type { Study } from '../study.ts';

/** The one cut-off between two groups, in the form that several take. */
export function askBoundary(form: Form, study: Study): Omit<Boundaries, 'named'> {
  const { markers, directions, testOf } = study;
  const own = markers.every((_, k) => testOf(k).yesNo)
    ? undefined
    : askOwnCutoff(form, study, directions.wanted, { otherwise: 'The best' });
  const edgeOf = (k: number, cutoff: number) =>
    own && cutoff === engineCutoff(own, directions.falling[k]) ? own : { value: turned(cutoff, directions.falling[k]) };
  return {
    ruleOf: (k, [cutoff]) => `positive if ${testOf(k).side(edgeOf(k, cutoff))}`,
    async inUse(npi, k, [best]) {
      const typed = own && (await ownCut(npi, study, k, own));
      const cutoff = own ? typed?.cut && engineCutoff(own, directions.falling[k]) : best;
      const movable = cutoff !== undefined && !testOf(k).yesNo;
      return {
        cutoffs: cutoff === undefined ? undefined : [cutoff],
        own: own !== undefined,
        chosenHere: movable && (own?.seen ?? true),
        remarks: typed?.remarks ?? {},
        movers: movable ? cutoffMover(form, study, k, edgeOf(k, cutoff).value) : undefined,
      };
    },
  };
}
