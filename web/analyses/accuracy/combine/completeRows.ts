import { sum } from 'd3-array';
import { limits } from '../../../../wasm/src/limits.ts';
import { counted, listed, quoted } from '../../../../wasm/src/wording.ts';
import type { Dataset, Marker, Samples } from '../../../data/dataset.ts';
import { DataFault } from '../../../data/question.ts';
import { listedNames } from '../../phrases.ts';

function complete<Of extends Samples>(data: Of): Of {
  const markers = (data.completeMarkers ?? data.markers).map((marker) => ({ ...marker, missing: 0 }));
  return {
    ...data,
    markers,
    completeMarkers: undefined,
    sizes: markers[0].groups.map(({ length }) => length),
    missing: 0,
  };
}

function faultOf({ name, groups, limits: beyond }: Marker): string | undefined {
  const limit = beyond?.below ?? beyond?.above;
  if (!groups.every((values) => values.every(Number.isFinite)))
    return `${quoted(name)} has ${limit ? `results such as ${quoted(limit)}` : 'infinite values'}, and a sum needs the value itself.`;
  const [[first]] = groups;
  return groups.every((values) => values.every((value) => value === first))
    ? `${quoted(name)} is the same in every row that has all the markers, so it cannot take a weight.`
    : undefined;
}

/** The rows that have every marker. Throws DataFault if these cannot be combined. */
export function completeRows(all: Dataset<Samples>): Dataset<Samples> {
  if (all.markers.length > limits.combinedMarkers)
    throw new DataFault(
      `A combination takes ${limits.combinedMarkers} markers at most, and ${all.markers.length} are ticked. Untick some under Markers. Choose them beforehand: picking those that do best on these data would flatter the cross-validated value too.`,
    );
  const data = complete(all);
  const empty = data.names.filter((_, g) => data.sizes[g] === 0);
  if (empty.length > 0)
    throw new DataFault(`No row of ${listed(empty)} has every marker. Untick those with many missing values.`);
  const fault = data.markers.map(faultOf).find(Boolean);
  if (fault) throw new DataFault(`${fault} Untick it under Markers.`);
  const lost = sum(all.sizes) + all.missing - sum(data.sizes);
  const { origin, split } = all;
  return {
    ...data,
    origin: {
      ...origin,
      values: [listedNames(data.markers, limits.combinedMarkers)],
      leftOut: [...(lost > 0 ? [`${counted(lost, 'row')} without every marker`] : []), ...origin.leftOut],
    },
    split: split && {
      ...split,
      subgroups: split.subgroups.map(({ name, content }) => ({ name, content: complete(content) })),
    },
  };
}
