import { permute } from 'd3-array';
import type { HazardRatios, SurvivalCurve } from '../../../wasm/src/index.ts';
import { listed } from '../../../wasm/src/wording.ts';
import { tableBy } from '../../blocks/columns.ts';
import type { Fact, TableBlock } from '../../blocks/types.ts';
import type { Lives } from '../../data/dataset.ts';
import { ci, confidence, confidenceInterval, figures } from '../../ui/format.ts';
import type { Engine } from '../types.ts';
import { survivalOf } from './curves.ts';

export const HAZARD_METHOD =
  'The hazard ratio is that of Cox (1972), with the rule for ties of Efron (1977) and Wald’s interval.';

/** Curves of one population wander across each other by less. */
const LEAST_LEAD = 0.05;

/** Each is at some time ahead of the other, with its whole band and by a lead that shows. */
export function curvesCross(a: SurvivalCurve, b: SurvivalCurve): boolean {
  const leads = (one: SurvivalCurve, i: number, other: SurvivalCurve, j: number): boolean =>
    one.lower[i] > other.upper[j] && one.empirical[i] - other.empirical[j] >= LEAST_LEAD;
  let [aLeads, bLeads] = [false, false];
  for (let i = 0, j = 0; ; ) {
    aLeads ||= leads(a, i, b, j);
    bLeads ||= leads(b, j, a, i);
    const next = Math.min(a.time[i + 1] ?? Infinity, b.time[j + 1] ?? Infinity);
    if (next === Infinity || (aLeads && bLeads)) return aLeads && bLeads;
    if (a.time[i + 1] === next) i++;
    if (b.time[j + 1] === next) j++;
  }
}

export const crossingOf = (names: string[]): string =>
  `The curves of ${listed(names, 4)} cross, so no one hazard ratio describes them, and the log-rank test can miss their difference.`;

function whyNone(
  { names, ending }: Lives,
  g: number,
  reference: number,
  tends: HazardRatios['divergences'][number],
): string {
  const [one, other] = permute(names, tends === 'zero' ? [g, reference] : [reference, g]);
  return tends === 'undetermined'
    ? `no ${ending} sets the two against each other`
    : `${one} has no ${ending} while ${other} is at risk`;
}

/** The fit of these groups alone. Its rows follow them, and the first is the reference. */
async function fitOf(npi: Engine, data: Lives, groups: number[]) {
  const { ratios, divergences } = await npi.hazardRatios({ groups: permute(data.groups, groups), level: confidence });
  return groups.map((g, i) => {
    const ratio = ratios[i];
    return {
      ratio,
      ends: ratio ? figures([ratio.from, ratio.to], [1]) : [],
      lack: i === 0 ? 'the reference' : `none: ${whyNone(data, g, groups[0], divergences[i])}`,
    };
  });
}

export async function hazardFact(npi: Engine, data: Lives, pair: number[]): Promise<Fact> {
  const [, { ratio, ends, lack }] = await fitOf(npi, data, pair);
  const label = `Hazard ratio, ${data.names[pair[1]]} against ${data.names[pair[0]]}`;
  return ratio
    ? { label: `${label} (${ci()})`, value: `${figures([ratio.estimate], [1])[0]} (${ends.join(' to ')})` }
    : { label, value: lack };
}

export async function hazardTable(npi: Engine, data: Lives, groups: number[]): Promise<TableBlock> {
  const rows = await fitOf(npi, data, groups);
  const [reference, ...curves] = await Promise.all(groups.map(async (g) => (await survivalOf(npi, data, g)).curve));
  const crossing = groups.slice(1).filter((_, i) => curvesCross(reference, curves[i]));
  const against = data.names[groups[0]];
  return tableBy('Group', permute(data.names, groups), {
    id: 'hazard-ratios',
    title: `Classical, not NPI: hazard ratios against ${against}`,
    note: `${HAZARD_METHOD} Below 1, ${data.ending}s come at a lower rate than in ${against}.`,
    caveats: {
      crossing:
        crossing.length > 0 &&
        `The curve of ${against} crosses that of ${listed(permute(data.names, crossing), 4)}, and no one ratio describes such a pair.`,
    },
    columns: [
      { name: 'Hazard ratio', value: (row) => rows[row].ratio?.estimate ?? rows[row].lack },
      ...(['from', 'to'] as const).map((side, end) => ({
        name: ['From', 'To'][end],
        group: confidenceInterval(),
        value: (row: number) => rows[row].ratio?.[side] ?? null,
        format: (_: number, row: number) => rows[row].ends[end],
      })),
    ],
  });
}
