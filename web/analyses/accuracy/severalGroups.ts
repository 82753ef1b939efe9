import type { Remark } from '../../blocks/types.ts';
import type { Dataset } from '../../data/dataset.ts';
import { capitalised, range } from '../../ui/format.ts';
import { stripFigure } from '../dataFigure.ts';
import { withCaveats } from '../figures.ts';
import type { Form } from '../form.ts';
import { asRepeat, budgetRemark, NOT_EXACT, orderSentence } from '../order/answer.ts';
import { caution, tiesRemark } from '../phrases.ts';
import type { Engine, Plan, Solution } from '../types.ts';
import { measureOf, rankingBlocks, withRanking } from './markers.ts';
import { severalGroupsMethod } from './method.ts';
import { orderedCutoffs } from './orderedCutoffs.ts';
import { askOwnCutoffs } from './ownCutoffs.ts';
import { askStudy, type Tests } from './study.ts';
import { surfaceBlocks } from './surfaces.ts';

/** Warns where even the upper probability has two neighbouring stages more often out of order than in it. */
async function disorderRemark(
  npi: Engine,
  groups: Float64Array[],
  names: string[],
  falling: boolean,
): Promise<Remark | false> {
  for (let g = 1; g < groups.length; g++) {
    const auc = await npi.auc({ negative: groups[g - 1], positive: groups[g] });
    if (auc.upper < 0.5)
      return caution(
        `These data go against this order: ${names[g]} tends to be ${falling ? 'above' : 'below'} ${names[g - 1]}. Check the order of the groups.`,
      );
  }
  return false;
}

export function planSeveralGroups(form: Form, data: Dataset<Tests>): Plan {
  const study = askStudy(form, data);
  const { names, markers, directions, groupsOf } = study;
  const boundaries = askOwnCutoffs(form, study);
  const measure = capitalised(measureOf(names.length));

  async function solve(npi: Engine): Promise<Solution> {
    const ranking = await study.rank(npi);
    const { k } = ranking.shown;
    const [groups, falling] = [groupsOf(k), directions.falling[k]];
    const name = study.nameOf(k);
    const result = await npi.ordering({ groups });
    const cutoffs = await orderedCutoffs(npi, study, k, boundaries);
    const keyFigure = `${measure} ${range(result.probability, [result.chance])}`;
    return {
      answer: {
        ...orderSentence(
          `the next ${name && `${name} `}results come in the order ${names.join(falling ? ' > ' : ' < ')}`,
          result,
        ),
        marker: k,
        measure,
        subject: name ? `${measure} of ${name}` : measure,
        caveats: ranking.caveats,
        barLabel: keyFigure,
        marks: [{ label: 'Chance', value: result.chance }],
        facts: cutoffs.facts,
        remarks: withRanking(
          ranking,
          {
            notExact: budgetRemark(result),
            againstOrder: await disorderRemark(npi, groups, names, falling),
            ...cutoffs.remarks,
            ...study.stance([ranking.shown]),
            ties:
              (result.tied || data.kind === 'categories') &&
              tiesRemark('a strict order', `each “at least as ${falling ? 'low' : 'high'}” as the one before`),
          },
          'cut-offs were',
        ),
        again: async (subgroup: Tests) => asRepeat(await npi.ordering({ groups: groupsOf(k, subgroup) })),
      },
      async *summary() {
        const caveats = { ...ranking.caveats, notExact: !result.exact && NOT_EXACT };
        yield { ...(await stripFigure(npi, data, k, cutoffs.movers)), keyFigures: keyFigure, caveats };
        for (const table of await cutoffs.bySubgroup()) yield withCaveats(table, ranking.caveats);
      },
      sections: [
        { name: 'Cut-offs', blocks: cutoffs.blocks },
        names.length === 3 && { name: 'Surfaces', blocks: () => surfaceBlocks(npi, groups, names) },
        markers.length > 1 && {
          name: 'Markers',
          blocks: () => rankingBlocks(ranking, directions, result.chance),
        },
      ],
    };
  }
  return { method: severalGroupsMethod, solve };
}
