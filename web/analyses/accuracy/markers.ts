import { sum } from 'd3-array';
import type { Estimate } from '../../../wasm/src/index.ts';
import { boundsColumns } from '../../blocks/columns.ts';
import type { Caveats, Remark, Remarks } from '../../blocks/types.ts';
import type { Marker } from '../../data/dataset.ts';
import { capitalised, count, isPrecise, range } from '../../ui/format.ts';
import { intervalFigure, MOST_PLOTTED } from '../figures.ts';
import { caution, listedNames } from '../phrases.ts';
import type { Blocks } from '../types.ts';
import type { Directions } from './direction.ts';

export interface Rating extends Estimate {
  /** Its results tend the other way. */
  contrary: boolean;
  /** The lower value that a contrary marker would have if it were turned round, or a bound above that. */
  turned: number;
  /** False where the values are only safe limits. */
  exact: boolean;
}

interface Rated extends Rating {
  k: number;
  name: string;
  size: number;
}

export interface Ranking {
  /** By lower value. */
  ranked: Rated[];
  shown: Rated;
  /** What they are ranked by the lower value of. */
  measure: string;
  /** Where the page chose the marker in the answer, the clause that says how. */
  picked?: string;
  remarks: Remarks;
  /** These go on every figure and table about the marker in the answer. */
  caveats: Caveats;
}

const AT_ONCE = 250;

export const measureOf = (groups: number): string => (groups === 2 ? 'AUC' : groups === 3 ? 'VUS' : 'hypervolume');

const tie = (a: Rated, b: Rated): boolean => isPrecise({ lower: a.lower, upper: b.lower });

/** What can be said of a marker that none exceeds, and nothing of any other. */
function leadOf({ ranked, measure }: Ranking, marker: Rated): string | undefined {
  if (!tie(marker, ranked[0])) return undefined;
  const level = ranked.filter((other) => other !== marker && tie(other, marker));
  const how = level.length > 0 ? `ties with ${listedNames(level, 4)} for` : 'has';
  return `${marker.name} ${how} the highest lower ${measure} of the ${count(ranked.length)} markers on these data`;
}

/** The ranking where the page, and not the user, chose the marker in the answer. */
export function asPicked(ranking: Ranking): Ranking {
  const picked = leadOf(ranking, ranking.shown);
  return picked ? { ...ranking, picked, caveats: { ranksHighest: `${picked}, so its figures flatter it.` } } : ranking;
}

/** Adds the ranking's remarks. A marker and its `cutoffs` that were both chosen on the data share one line. */
export function withRanking({ picked, shown, remarks }: Ranking, own: Remarks, cutoffs = 'cut-off was'): Remarks {
  if (!picked) return { ...remarks, ...own };
  const { chosenHere, ...others } = own;
  const ranksHighest: Remark = {
    text: `${picked}${chosenHere ? `, and its ${cutoffs} chosen on them too` : ''}, so its figures flatter it.`,
    action: { label: 'I chose this marker beforehand', options: { marker: shown.name, markerPicked: '' } },
  };
  return { ...remarks, ranksHighest, ...others };
}

export async function rankMarkers(
  markers: Marker[],
  directions: Directions,
  measure: string,
  rate: (k: number) => Promise<Rating>,
): Promise<Ranking> {
  const batches: Promise<Rated[]>[] = [];
  for (let start = 0; start < markers.length; start += AT_ONCE) {
    const batch = markers.slice(start, start + AT_ONCE).map(async ({ name, groups }, i) => ({
      k: start + i,
      name,
      size: sum(groups, ({ length }) => length),
      ...(await rate(start + i)),
    }));
    batches.push(Promise.all(batch));
    // The engine works on one batch while the page takes in the last. A failure is told where it is awaited.
    batches.at(-1)?.catch(() => {});
    await batches.at(-2);
  }
  const all = (await Promise.all(batches)).flat();
  const ranked = all.toSorted((a, b) => b.lower - a.lower || b.upper - a.upper);
  const shown = all[directions.wanted] ?? ranked[0];
  const hidden = all.filter((other) => other !== shown && other.contrary && other.turned > ranked[0].lower);
  const names = listedNames(hidden, 4);
  return {
    ranked,
    shown,
    measure,
    caveats: {},
    remarks: {
      hiddenByDirection:
        hidden.length > 0 &&
        caution(
          `${names} ${hidden.length > 1 ? 'point' : 'points'} the other way, and turned round would exceed the highest lower ${measure} here.`,
          directions.flip(`Switch ${hidden.length > 1 ? 'them' : names}`, hidden),
        ),
    },
  };
}

export function* rankingBlocks(ranking: Ranking, directions: Directions, chance: number): Blocks {
  const { ranked, shown, measure } = ranking;
  const [top, second] = ranked;
  const overlapping = ranked.filter((other) => other.upper >= top.lower && !tie(other, top));
  const others =
    overlapping.length > 0
      ? `, and its range overlaps that of ${listedNames(overlapping, 4)}`
      : tie(top, second)
        ? ''
        : ', and its range overlaps no other. Ranges can part by chance alone, so that is no evidence of a difference';
  yield {
    kind: 'note',
    id: 'ranking',
    tone: 'finding',
    text: `${leadOf(ranking, top)}${others}. The ${measure} is ${range(top)} for ${top.name} and ${range(second)} for ${second.name}.`,
  };
  const contrary = ranked.filter((marker) => marker.contrary);
  if (contrary.length > 0)
    yield {
      kind: 'note',
      id: 'contrary',
      text: `${listedNames(contrary, 6)} ${contrary.length > 1 ? 'tend' : 'tends'} the other way in these data. Switch a marker only if you expected that, since choosing its direction by the data inflates its ${measure}.`,
      action: directions.flip(
        `Switch ${contrary.length > 1 ? `all ${count(contrary.length)}` : contrary[0].name}`,
        contrary,
      ),
    };
  const caveats = {
    notExact: !ranked.every(({ exact }) => exact) && 'Values marked “not exact” are safe outer limits.',
  };
  const label = ({ name, exact }: Rated): string => (exact ? name : `${name} (not exact)`);
  yield intervalFigure({
    id: 'markers',
    title: `Markers by lower ${measure}`,
    x: measure,
    note: ranked.length > MOST_PLOTTED ? `The first ${MOST_PLOTTED} of ${count(ranked.length)}.` : undefined,
    caveats,
    rows: ranked.slice(0, MOST_PLOTTED).map((marker) => ({ ...marker, name: label(marker) })),
    reference: { label: 'Chance', value: chance },
  });
  const places: number[] = [];
  for (const [row, marker] of ranked.entries())
    places.push(row > 0 && tie(marker, ranked[row - 1]) ? places[row - 1] : row + 1);
  yield {
    kind: 'table',
    id: 'markers',
    title: `${capitalised(measure)} of each marker`,
    caveats,
    rows: ranked.length,
    marked: (row) => ranked[row] === shown,
    columns: [
      { name: 'Rank', value: (row) => places[row], format: count },
      { name: 'Marker', value: (row) => label(ranked[row]) },
      { name: 'Direction', value: (row) => (directions.falling[ranked[row].k] ? 'lower' : 'higher') },
      { name: 'n', value: (row) => ranked[row].size, format: count },
      ...boundsColumns((row) => ranked[row]),
    ],
  };
}
