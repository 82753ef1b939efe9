import type { CutoffTable } from '../../../wasm/src/index.ts';
import type { Fact, FigureBlock } from '../../blocks/types.ts';
import type { RocChartProps } from '../../charts/RocChart.tsx';
import type { Cutoffs } from '../../charts/RocReadout.tsx';
import type { Dataset } from '../../data/dataset.ts';
import { capitalised, ci, confidenceInterval, probability, range, span } from '../../ui/format.ts';
import { groupSizes, sizesOf } from '../basis.ts';
import { sharesFigure, stripFigure } from '../dataFigure.ts';
import { withCaveats } from '../figures.ts';
import { type Form, insist } from '../form.ts';
import { NOT_A_CONFIDENCE_INTERVAL, probabilityThat, standing, tiesToward } from '../phrases.ts';
import type { Blocks, Engine, Plan, Solution } from '../types.ts';
import { atCutoff, CHOSEN_HERE } from './atCutoff.ts';
import type { Roc } from './binaryTest.ts';
import { rocFigure } from './curves.ts';
import { withRanking } from './markers.ts';
import { inCounts, ratesFigure } from './measures.ts';
import { twoGroupsMethod } from './method.ts';
import { cutoffMover, picked } from './ownCutoff.ts';
import { markerBlocks } from './pairedTests.ts';
import { askPrevalence, askRule, byYouden } from './rule.ts';
import { askStudy, type Study, type Tests } from './study.ts';
import { areasTable, byIndexTable, cutoffTable } from './tables.ts';
import { likeCounts, resultsFigure, yesNoAnswer } from './yesNo.ts';

/** Beyond this, the table of cut-offs is made only when the user comes to the curve. It takes 104 bytes a value. */
const MANY_VALUES = 100_000;

const areaFacts = ({ delong, partialAuc, standardisedPartialAuc }: Roc, maxFpf: number | undefined): Fact[] => [
  ...(delong ? [{ label: `${confidenceInterval()} (DeLong)`, value: span(delong) }] : []),
  ...(maxFpf === undefined ? [] : [{ label: `Partial AUC, FPF 0 to ${maxFpf}`, value: range(partialAuc) }]),
  ...(maxFpf === undefined || standardisedPartialAuc === null
    ? []
    : [{ label: 'Empirical partial AUC, standardised by McClish (1989)', value: probability(standardisedPartialAuc) }]),
];

const noError = ({ delong }: Roc): string | undefined =>
  delong?.standardError === 0
    ? 'DeLong’s standard error is 0 for these data, so the AUC’s confidence interval says nothing of the uncertainty.'
    : undefined;

function eventOf({ data, names: [well, ill], nameOf }: Study, k: number, side: string): string {
  const name = nameOf(k);
  return !name && data.names[0] === data.labels[0]
    ? `the next ${ill} result is ${side} the next ${well} result`
    : `the next ${name && `${name} `}result for ${ill} is ${side} the next for ${well}`;
}

export function planTwoGroups(form: Form, data: Dataset<Tests>): Plan {
  const study = askStudy(form, data);
  const { markers, directions } = study;
  const nothingToChoose = markers.every((_, k) => study.testOf(k).yesNo);
  const asked = nothingToChoose ? form.rarely(() => askRule(form, study)) : askRule(form, study);
  const rule = { ...asked, prevalence: asked.prevalence ?? askPrevalence(form) };
  const maxFpf = form.rarely(() =>
    form.optional('maxFpf', 'Partial AUC up to a false positive fraction of', 'None', (value) =>
      insist(value > 0 && value <= 1, 'Enter a number above 0, and 1 at most.'),
    ),
  );

  async function solve(npi: Engine): Promise<Solution> {
    const drawn = { resolution: 1000, maxFpf, ...rule.options };
    const ranking = await study.rank(npi, drawn);
    const { k, name } = ranking.shown;
    const [test, falling] = [study.testOf(k), directions.falling[k]];
    const roc = await test.roc(npi, drawn);
    const at = await atCutoff(npi, study, k, roc, rule);
    const yesNo = test.yesNo && asked === byYouden ? at.measured : undefined;
    const side = falling ? 'below' : 'above';
    const [well, ill] = study.order.map((g) => ({ name: data.names[g], size: sizesOf(data, k)[g] }));
    const take = (value: number): void => form.set(picked(form, study, k, value));
    const tableOf = async (): Promise<CutoffTable> =>
      (await test.roc(npi, { table: true, ...rule.options })).table as CutoffTable;

    const cutoffsOf = async (): Promise<Cutoffs> => {
      const table = await tableOf();
      return {
        table,
        rule: (row) => test.side({ value: test.valueOfRow(table.cutoff, row) }),
        take: test.yesNo ? undefined : (row) => take(test.valueOfRow(table.cutoff, row)),
        negative: well,
        positive: ill,
      };
    };

    const curves = (cutoffs: RocChartProps['cutoffs']): FigureBlock => ({
      ...rocFigure({
        ...at,
        name,
        roc,
        lines: [
          `Empirical ${probability(roc.auc.empirical)}`,
          ...(roc.delong ? [`${ci()} ${span(roc.delong)}`] : []),
          groupSizes(data, k),
        ],
        thresholds: [
          ...rule.thresholds,
          ...(maxFpf === undefined ? [] : [{ label: 'End of the partial AUC', x: maxFpf }]),
        ],
        cutoffs,
      }),
      caveats: { ...ranking.caveats, zeroStandardError: noError(roc) },
      hint: at.measured && !test.yesNo ? 'Drag the ring to move the cut-off. Its accuracy table is below.' : undefined,
    });

    async function* cutoffBlocks(): Blocks {
      yield {
        ...byIndexTable((await test.roc(npi, { everyIndex: true })).byIndex),
        caveats: { ...ranking.caveats, chosenHere: CHOSEN_HERE },
      };
      const plain = data.kind === 'numbers' && !markers[k].limits;
      yield {
        ...cutoffTable(await tableOf(), test, plain ? side : undefined, rule.level ? [rule.level] : []),
        caveats: ranking.caveats,
      };
    }

    async function* dataBlocks(): Blocks {
      if (data.kind === 'categories') return yield sharesFigure(data);
      if (yesNo && test.yesNo) return yield resultsFigure(yesNo, name, test.yesNo);
      const cut = at.measured && !test.yesNo ? at.cuts[0] : undefined;
      if (!cut) return yield await stripFigure(npi, data, k);
      const { sensitivity, specificity } = inCounts(cut.counts);
      yield {
        ...(await stripFigure(npi, data, k, cutoffMover(form, study, k, cut.value))),
        keyFigures: `${capitalised(cut.words)}: sensitivity ${sensitivity}, specificity ${specificity}`,
        caveats: { chosenHere: at.chosenHere && CHOSEN_HERE },
      };
    }

    const remarks = withRanking(ranking, {
      likeCounts: likeCounts(study),
      zeroStandardError: noError(roc),
      ...at.remarks,
      ...study.stance([ranking.shown]),
    });
    const tied = data.kind === 'categories' || roc.empiricalAuc.lower < roc.empiricalAuc.upper;
    return {
      answer: {
        ...(yesNo
          ? yesNoAnswer(yesNo, study.nameOf(k), at.cuts[0], roc, remarks)
          : {
              ...probabilityThat(eventOf(study, k, side), roc.auc, [0.5]),
              barLabel: `AUC ${range(roc.auc, [0.5])}`,
              facts: [...areaFacts(roc, maxFpf), ...at.facts],
              cites: maxFpf === undefined || roc.standardisedPartialAuc === null ? [] : ['mcClish'],
              remarks: {
                ...remarks,
                ties: tied && tiesToward(side),
                notConfidence: standing(NOT_A_CONFIDENCE_INTERVAL),
              },
            }),
        marker: k,
        measure: 'AUC',
        marks: [{ label: 'Chance', value: 0.5 }],
        subject: study.nameOf(k) ? `AUC of ${name}` : 'AUC',
        caveats: ranking.caveats,
        async again(subgroup: Tests) {
          const own = await study.testOf(k, subgroup).roc(npi);
          return { ...own.auc, confidence: own.delong ?? undefined, note: noError(own) };
        },
      },
      async *summary() {
        if (yesNo) yield withCaveats(ratesFigure(yesNo), ranking.caveats);
        else
          yield curves(data.kind === 'numbers' && ill.size + well.size > MANY_VALUES ? cutoffsOf : await cutoffsOf());
        yield* at.tables(ranking.caveats);
      },
      sections: [
        roc.bestCount > 0 && !test.yesNo && { name: 'Cut-offs', blocks: cutoffBlocks },
        markers.length > 1 && { name: 'Markers', blocks: () => markerBlocks(npi, study, ranking) },
        {
          name: 'Areas',
          async *blocks() {
            if (yesNo) yield curves(await cutoffsOf());
            yield { ...areasTable(roc, maxFpf), caveats: ranking.caveats };
          },
        },
        { name: 'Data', blocks: dataBlocks },
      ],
    };
  }
  return { method: twoGroupsMethod(rule.prevalence), solve };
}
