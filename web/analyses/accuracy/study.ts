import type { RocOptions } from '../../../wasm/src/index.ts';
import { limits } from '../../../wasm/src/limits.ts';
import type { Remarks } from '../../blocks/types.ts';
import type { Counts, Dataset, Marker, Samples } from '../../data/dataset.ts';
import { markersOf } from '../../data/ranked.ts';
import { isGeneric } from '../../data/vocabulary/names.ts';
import { optionsOf } from '../../ui/controls.tsx';
import type { Form, Settings } from '../form.ts';
import { groupOptions } from '../groups.ts';
import { keyFor } from '../options.ts';
import type { Engine } from '../types.ts';
import { type BinaryTest, binaryTest, samplesOf } from './binaryTest.ts';
import { askDirections, contraryRemarks, type Directions, directionRemark, oriented } from './direction.ts';
import { asPicked, measureOf, type Ranking, type Rating, rankMarkers } from './markers.ts';

export type Tests = Samples | Counts;

/** What every question about accuracy starts from: the groups in their order, and which way each marker points. */
export interface Study {
  data: Dataset<Tests>;
  /** Data in categories have a single marker, which holds no values. */
  markers: Marker[];
  /** The indexes of the groups, ending with the one to detect. */
  order: number[];
  /** In that order. */
  names: string[];
  directions: Directions;

  /** A marker's values in that order, turned so that higher ones point to the last group. */
  groupsOf(k: number, of?: Tests, falling?: boolean): Float64Array[];
  /** For two groups. */
  testOf(k: number, of?: Tests): BinaryTest;
  /** '' where the name says nothing. */
  nameOf(k: number): string;
  /** The options that keep the answer on its marker while a cut-off is set. `picked` notes that the page chose it. */
  pin(picked?: boolean): Settings;
  /** States the positive group and the direction of these one or two markers, and warns where the data go against it. */
  stance(used: { k: number; contrary: boolean }[]): Remarks;
  /** Ranks the markers. `options` are those that a single marker will be asked with anyway. */
  rank(npi: Engine, options?: RocOptions): Promise<Ranking>;
}

/** The options that hold the cut-off of a test, that of a second test, and those between several groups. */
export const cutoffKeys = [
  'cutoff',
  'cutoffSecond',
  ...Array.from({ length: limits.orderedGroups }, (_, i) => `cutoff${i + 1}`),
];

/** The option under this key repeats a cut-off that was picked on a chart, which tells it from a typed one. */
export const seenKey = (key: string): string => `${key}Seen`;

/** A cut-off belongs to one marker, so it goes when the user chooses another. */
export function askMarker(form: Form, markers: Marker[], label: string, fallback: number | { other: string }): number {
  if (markers.length < 2) return 0;
  const k = form.one('marker', label, optionsOf(markers.map(({ name }) => name)), fallback);
  const keys = ['markerPicked', ...cutoffKeys];
  form.alongside(() => Object.fromEntries(keys.filter((key) => form.peek(key)).map((key) => [key, ''])));
  return k;
}

const askShown = (form: Form, markers: Marker[], groups: number): number =>
  askMarker(form, markers, 'Marker in the answer', { other: `Highest lower ${measureOf(groups)}` });

/** `pick` asks which marker the answer is about; −1 is the one with the highest lower value. */
export function askStudy(form: Form, data: Dataset<Tests>, pick = askShown): Study {
  const markers = data.kind === 'numbers' ? data.markers : [{ name: data.column, groups: [], missing: data.missing }];
  const two = data.names.length === 2;
  const positive = two ? form.one('positive', 'Positive group', groupOptions(data), 1) : data.names.length - 1;
  const order = positive === 0 ? [1, 0] : [...data.names.keys()];
  const names = order.map((g) => data.names[g]);
  const directions = askDirections(form, markers, data.names[positive], pick(form, markers, names.length));
  const groupsOf: Study['groupsOf'] = (k, of = data, falling = directions.falling[k]) =>
    order.map((g) => oriented(markersOf(of)[k].groups[g], falling));
  const testOf: Study['testOf'] = (k, of = data) => binaryTest(of, k, order, directions.falling[k]);
  const nameOf = (k: number): string => (markers.length === 1 && isGeneric(markers[k].name) ? '' : markers[k].name);

  async function byArea(npi: Engine, k: number, options?: RocOptions): Promise<Rating> {
    const auc =
      markers.length > 1
        ? await npi.auc(samplesOf(markers[k], order, directions.falling[k]))
        : (await testOf(k).roc(npi, options)).auc;
    return { ...auc, contrary: auc.empirical < 0.5, turned: 1 - auc.upper, exact: true };
  }
  async function byOrder(npi: Engine, k: number): Promise<Rating> {
    const { probability, exact } = await npi.ordering({ groups: groupsOf(k) });
    const contrary = ((await npi.rankTests({ groups: groupsOf(k) })).jonckheereTerpstra?.z ?? 0) < 0;
    const turned =
      contrary && markers.length > 1
        ? (await npi.ordering({ groups: groupsOf(k, data, !directions.falling[k]) })).probability.lower
        : 0;
    return { ...probability, exact, contrary, turned };
  }

  let shown = directions.wanted;
  async function rank(npi: Engine, options?: RocOptions): Promise<Ranking> {
    const rate = (k: number): Promise<Rating> => (two ? byArea(npi, k, options) : byOrder(npi, k));
    const ranking = await rankMarkers(markers, directions, measureOf(names.length), rate);
    shown = ranking.shown.k;
    const picked = markers.length > 1 && (directions.wanted < 0 || form.peek('markerPicked') === ranking.shown.name);
    return picked ? asPicked(ranking) : ranking;
  }

  return {
    data,
    markers,
    order,
    names,
    directions,

    groupsOf,
    testOf,
    nameOf,
    pin(picked): Settings {
      if (directions.wanted >= 0 || shown < 0) return {};
      return { marker: markers[shown].name, markerPicked: picked ? markers[shown].name : '' };
    },
    stance(used) {
      const pointing = used.map(({ k, contrary }) => ({
        k,
        contrary,
        name: nameOf(k),
        yesNo: two ? testOf(k).yesNo : undefined,
      }));
      return {
        ...contraryRemarks(directions, pointing, data.names[positive]),
        direction: directionRemark(directions, pointing, names),
      };
    },
    rank,
  };
}

/** The number of future patients in the i-th group. */
export const askNext = (form: Form, { data, order, names }: Study, i: number, least: number, most: number): number =>
  form.whole(keyFor('m', data.labels[order[i]]), `Next ${names[i]}`, 25, least, most);
