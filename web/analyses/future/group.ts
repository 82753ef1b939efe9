import { extent } from 'd3-array';
import type { Dataset, Marker, Samples } from '../../data/dataset.ts';
import { isGeneric } from '../../data/vocabulary/names.ts';
import { titled } from '../../ui/format.ts';
import type { Form } from '../form.ts';

/** The one group that a question is about. */
export interface Group {
  /** Its name, worded to follow "values of". */
  name: string;
  data: Float64Array;
  /** Its values in a subgroup. */
  within(subgroup: Samples): Float64Array;
  /** The title of an axis of values. */
  axis: string;
  unit?: string;
  limits: Marker['limits'];
  loosest: Marker['loosest'];
  /** Where the data hold detection limits, the values between which everything was measured. */
  measured?: [number, number];
}

/** "weight in A", or whichever of the two there is. */
export function valuesName({ names, markers: [{ name }], origin }: Dataset<Samples>, g: number): string {
  return origin.group && !isGeneric(name) ? `${name} in ${names[g]}` : names[g];
}

function measuredSpan(data: Float64Array): Group['measured'] {
  const [below, above] = [data.includes(-Infinity), data.includes(Infinity)];
  if (!below && !above) return undefined;
  const [least, most] = extent(data.filter(Number.isFinite));
  return [below ? (least ?? Infinity) : -Infinity, above ? (most ?? -Infinity) : Infinity];
}

export function groupOf(all: Dataset<Samples>, g: number): Group {
  const [{ name, groups, limits, loosest, unit }] = all.markers;
  return {
    name: valuesName(all, g),
    data: groups[g],
    within: (subgroup) => subgroup.markers[0].groups[g],
    axis: titled(name || (groups.length === 1 ? all.names[0] : 'Value'), unit),
    unit,
    limits,
    loosest,
    measured: limits && measuredSpan(groups[g]),
  };
}

/** Puts a fault by the last field if a typed value lies where the data are only known to be beyond a limit. */
export function requireMeasured(form: Form, { measured }: Group, values: (number | null | undefined)[]): void {
  form.require(
    values.every((value) => typeof value !== 'number' || !measured || (measured[0] <= value && value <= measured[1])),
    'A range cannot end among the values beyond a detection limit, since their size is not known.',
  );
}
