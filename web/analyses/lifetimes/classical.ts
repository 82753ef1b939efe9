import { permute } from 'd3-array';
import { limits } from '../../../wasm/src/limits.ts';
import type { ReferenceId } from '../../blocks/references.ts';
import type { Caveats, Fact, Remarks } from '../../blocks/types.ts';
import type { Lives } from '../../data/dataset.ts';
import { MOST_PLOTTED } from '../figures.ts';
import type { Next } from '../nextM.ts';
import { caution, NOT_A_CONFIDENCE_INTERVAL, standing } from '../phrases.ts';
import type { Blocks, Engine } from '../types.ts';
import { survivalOf } from './curves.ts';
import { crossingOf, curvesCross, HAZARD_METHOD, hazardFact, hazardTable } from './hazards.ts';
import { fewExpected, testIn, testTable } from './logRank.ts';
import { MEDIAN_METHOD, medianFact } from './medians.ts';

const MOST_MEDIANS = 4;

interface Scope {
  /** Those that the answer compares, and those of them that it is about. */
  groups: number[];
  chosen: number[];
  reference: number;
  /** The stop in words, or ''. */
  upTo: string;
  next: Next;
}

interface Classical {
  facts: Fact[];
  remarks: Remarks;
  cites: ReferenceId[];
  /** For the chart, with what qualifies them. */
  keyFigures?: string;
  caveats: Caveats;
  tables(): Blocks;
}

/** The log-rank test, hazard ratios and medians that stand beside a comparison. `data` end at any stop. */
export async function classicalOf(
  npi: Engine,
  data: Lives,
  { groups, chosen, reference, upTo, next }: Scope,
): Promise<Classical> {
  const test =
    groups.length <= limits.testedGroups ? await npi.logRank({ groups: permute(data.groups, groups) }) : undefined;
  const named = groups.length <= MOST_MEDIANS ? groups : chosen.slice(0, MOST_MEDIANS);
  const found = await Promise.all(named.map((g) => survivalOf(npi, data, g)));
  const [isPair, isPicked] = [groups.length === 2, groups.length < data.names.length];
  const first = groups.includes(reference) ? reference : groups[groups.length - 1];
  const fitted = [first, ...groups.filter((g) => g !== first)];
  const picked = [isPicked && 'this pair', upTo && 'this stop'].filter(Boolean);
  const caveats = {
    picked:
      typeof test?.p === 'number' &&
      picked.length > 0 &&
      `The log-rank p-value holds only if ${picked.join(' and ')} ${picked.length > 1 ? 'were' : 'was'} chosen before the data were seen.`,
    fewExpected: test && fewExpected(data, groups, test),
  };
  const cautions = {
    ...caveats,
    crossing: isPair && curvesCross(found[0].curve, found[1].curve) && crossingOf(permute(data.names, groups)),
  };
  const methods: [unknown, string, ...ReferenceId[]][] = [
    [test, 'The log-rank test is that of Mantel (1966).', 'mantel'],
    [isPair, HAZARD_METHOD, 'cox', 'efron'],
    [named.length, MEDIAN_METHOD, 'kaplanMeier', 'brookmeyer'],
  ];
  const used = methods.filter(([applies]) => applies);
  const ofWhich = isPicked ? ` of ${permute(data.names, groups).join(' and ')}` : '';
  return {
    facts: [
      ...(test
        ? [
            {
              label: `Log-rank test${isPicked ? ' of these two' : isPair ? '' : ' of all groups'}`,
              value: testIn(data, test),
            },
          ]
        : []),
      ...(isPair ? [await hazardFact(npi, data, fitted)] : []),
      ...named.map((g, i) => medianFact(data, g, found[i], next)),
    ],
    remarks: {
      ...Object.fromEntries(Object.entries(cautions).map(([id, text]) => [id, text && caution(text)])),
      notConfidence: named.length > 0 && standing(NOT_A_CONFIDENCE_INTERVAL),
      classicalMethods: used.length > 0 && standing(used.map(([, text]) => text).join(' ')),
    },
    cites: used.flatMap(([, , ...works]) => works),
    keyFigures: test && `Log-rank test${ofWhich}${upTo}: ${testIn(data, test)}`,
    caveats,
    async *tables() {
      if (test) yield await testTable(npi, data, groups, test);
      if (!isPair && groups.length <= MOST_PLOTTED) yield await hazardTable(npi, data, fitted);
    },
  };
}
