import type { Bounds, FutureClassification } from '../../../../wasm/src/index.ts';
import { limits } from '../../../../wasm/src/limits.ts';
import { listed } from '../../../../wasm/src/wording.ts';
import { boundsColumns, tableBy } from '../../../blocks/columns.ts';
import type { Remark } from '../../../blocks/types.ts';
import type { Dataset } from '../../../data/dataset.ts';
import { capitalised, count, outOf, percentage, range } from '../../../ui/format.ts';
import { stripFigure } from '../../dataFigure.ts';
import { type Form, insist } from '../../form.ts';
import { keyFor } from '../../options.ts';
import { caution, probabilityThat } from '../../phrases.ts';
import type { Engine, Plan, Solution } from '../../types.ts';
import { withRanking } from '../markers.ts';
import { futurePatientsMethod } from '../method.ts';
import { askOwnCutoffs } from '../ownCutoffs.ts';
import { askNext, askStudy, type Study, type Tests } from '../study.ts';
import { askBoundary } from './boundary.ts';
import { bestTable, everyCutoff } from './tables.ts';

/** Beyond this from 0 or 1, cut-offs hardly differ in their probability. */
const NEAR = 0.01;

const targetKey = ({ data, order }: Study, i: number): string => keyFor('target', data.labels[order[i]]);

function askTargets(form: Form, study: Study): { m: number[]; targets: number[] } {
  const check = (share: number): void =>
    insist(share > 0 && share <= 1, 'Enter a share up to 1, or a percentage with its % sign.');
  const asked = study.names.map((name, i) => [
    askNext(form, study, i, 1, limits.futureValues),
    form.number(targetKey(study, i), `${name} correct`, '60%', check) ?? 1,
  ]);
  return { m: asked.map(([m]) => m), targets: asked.map(([, target]) => target) };
}

/** Near 0 or 1, suggests the rates at the cut-offs that are best by the Youden index. */
async function otherTargets(
  npi: Engine,
  study: Study,
  k: number,
  probability: Bounds,
  targets: number[],
): Promise<Remark | undefined> {
  const hard = probability.upper < NEAR;
  if (!hard && probability.lower <= 1 - NEAR) return undefined;
  const [youden] = (await npi.orderedCutoffs({ groups: study.groupsOf(k) })).best;
  const rates = youden?.correct.map(({ lower }) => Math.max(1, Math.floor(20 * lower)) / 20) ?? targets;
  const texts = rates.map(percentage);
  return caution(
    hard
      ? 'These targets are almost out of reach, so they say little about the cut-off. Try lower ones.'
      : 'These targets are almost certain to be met, so they say little about the cut-off. Try higher ones.',
    rates.some((rate, i) => rate !== targets[i])
      ? {
          label: `Try ${listed(texts)}`,
          options: Object.fromEntries(texts.map((text, i) => [targetKey(study, i), text])),
        }
      : undefined,
  );
}

/** Cut-offs at which given shares of the next patients are likeliest to be classed correctly. */
export function planFuturePatients(form: Form, data: Dataset<Tests>): Plan {
  const study = askStudy(form, data);
  const { names } = study;
  const { m, targets } = askTargets(form, study);
  const boundaries = names.length === 2 ? askBoundary(form, study) : askOwnCutoffs(form, study);

  const plural = names.length > 2 ? 's' : '';
  const cutoffsWere = plural ? 'cut-offs were' : 'cut-off was';
  const flattered = `The ${cutoffsWere} chosen on these same data, so even the lower value is optimistic.`;

  async function solve(npi: Engine): Promise<Solution> {
    const ranking = await study.rank(npi);
    const { k } = ranking.shown;
    const groups = study.groupsOf(k);
    const found = await npi.futureCutoffs({ groups, m, targets });
    const { needed, byLower } = found;
    const { cutoffs, own, chosenHere, movers, ...use } = await boundaries.inUse(npi, k, byLower.best[0]?.cutoffs ?? []);
    const ruleOf = (at: number[]): string => boundaries.ruleOf(k, at);
    const at = async (of: Tests): Promise<FutureClassification> =>
      (await npi.futureCutoffs({ groups: study.groupsOf(k, of), m, targets, cutoffs })).at as FutureClassification;
    const used = cutoffs && (own ? await at(data) : byLower.best[0]);
    const goals = names.map(
      (name, i) =>
        `${needed[i] < m[i] ? `at least ${count(needed[i])} of ` : m[i] > 1 ? 'all of ' : ''}the next ${count(m[i])} ${name}`,
    );
    const caveats = { ...ranking.caveats, chosenHere: chosenHere && flattered };
    const stance = { ...use.remarks, ...study.stance([ranking.shown]) };
    const plot = await stripFigure(npi, data, k, movers);
    if (!used)
      return {
        answer: {
          sentence: own
            ? `Your cut-off${plural} cannot be used.`
            : 'These data have no cut-off that could meet every target.',
          marker: k,
          remarks: withRanking(ranking, stance),
        },
        summary: () => [plot],
        sections: [],
      };

    const ties = byLower.bestCount > byLower.best.length ? `over ${byLower.best.length}` : byLower.bestCount;
    const bestLabel = `Best cut-off${plural} by the lower probability${byLower.bestCount > 1 ? `, first of ${ties}` : ''}`;
    const name = study.nameOf(k);
    return {
      answer: {
        ...probabilityThat(`${name || 'the test'} classes ${listed(goals)} correctly`, used.probability),
        marker: k,
        subject: `${capitalised(ruleOf(used.cutoffs))}: all targets are met`,
        caveats,
        facts: [
          ...(own ? [{ label: `Your cut-off${plural}`, value: ruleOf(used.cutoffs) }] : []),
          ...byLower.best.slice(0, 1).map((first) => ({
            label: bestLabel,
            value: `${ruleOf(first.cutoffs)}${own ? ` (${range(first.probability)})` : ''}`,
          })),
          ...goals.map((goal, i) => ({ label: capitalised(goal), value: range(used.groups[i]) })),
        ],
        remarks: withRanking(
          ranking,
          {
            otherTargets: await otherTargets(npi, study, k, used.probability, targets),
            chosenHere: chosenHere && flattered,
            ...stance,
          },
          cutoffsWere,
        ),
        again: async (subgroup: Tests) => (await at(subgroup)).probability,
      },
      *summary() {
        yield {
          ...plot,
          keyFigures: `${capitalised(ruleOf(used.cutoffs))}: all targets are met with probability ${range(used.probability)}`,
          caveats,
        };
        yield tableBy('Group', names, {
          id: 'targets',
          title: `Each group’s target: ${ruleOf(used.cutoffs)}`,
          caveats,
          columns: [
            { name: 'Correct in the data', value: (row) => outOf(used.correct[row], groups[row].length) },
            { name: 'Needed among the next', value: (row) => outOf(needed[row], m[row]) },
            ...boundsColumns((row) => used.groups[row], 'The target is met'),
          ],
        });
      },
      sections: [
        found.byUpper.bestCount > 0 && {
          name: 'Cut-offs',
          async *blocks() {
            yield { ...bestTable(found, ruleOf), caveats: { ...ranking.caveats, chosenHere: flattered } };
            if (names.length > 2) return;
            const { table } = await npi.futureCutoffs({ groups, m, targets, table: true });
            for (const block of table ? everyCutoff(study, k, table, movers) : [])
              yield { ...block, note: `The targets are ${listed(goals)}.`, caveats: ranking.caveats };
          },
        },
      ],
    };
  }
  return { method: futurePatientsMethod, solve };
}
