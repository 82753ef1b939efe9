import { max, min } from 'd3-array';
import { tableBy } from '../../blocks/columns.ts';
import type { TableBlock } from '../../blocks/types.ts';
import type { Dataset, Lives } from '../../data/dataset.ts';
import { firstOnly, MOST_PLOTTED } from '../figures.ts';
import type { Form } from '../form.ts';
import type { Engine } from '../types.ts';
import { KAPLAN_MEIER } from './medians.ts';
import { askTime, timeIn } from './times.ts';

/** The last time at which every group was still followed. */
const followedTo = ({ groups }: Lives): number =>
  min(groups, ({ failures, censored }) => Math.max(max(failures) ?? 0, max(censored) ?? 0)) ?? 0;

/** The expectation of the next lifetime, cut off at a horizon. */
export function planMean(form: Form, data: Dataset<Lives>): (npi: Engine) => Promise<TableBlock> {
  const asked = form.rarely(() => askTime(form, data, 'horizon', 'Restricted mean up to', 'the shortest follow-up'));
  return async (npi) => {
    const horizon = asked ?? followedTo(data);
    const names = data.names.slice(0, MOST_PLOTTED);
    const means = await Promise.all(names.map((_, g) => npi.restrictedMean({ ...data.groups[g], horizon })));
    // Five digits of the horizon, so that the decimals line up.
    const places = Math.min(20, Math.max(0, 4 - Math.floor(Math.log10(horizon || 1))));
    const columns = {
      Lower: 'lower',
      [KAPLAN_MEIER]: 'empirical',
      Upper: 'upper',
      'Standard error': 'standardError',
    } as const;
    return tableBy('Group', names, {
      id: 'restricted-mean',
      title: `Restricted mean: the mean of the next lifetime, cut off at ${timeIn(data, horizon)}`,
      note: `Each is the area under a curve up to that time. The standard error is that of ${KAPLAN_MEIER}’s. ${firstOnly(data.names) ?? ''}`.trim(),
      columns: Object.entries(columns).map(([name, key]) => ({
        name,
        value: (g) => means[g][key] ?? 'not followed so long',
        format: (value) => value.toFixed(places),
      })),
    });
  };
}
