import type { Samples } from '../../data/dataset.ts';
import { isGeneric } from '../../data/vocabulary/names.ts';
import { type ComparisonQuestion, planComparison } from '../comparison/index.ts';
import type { Form } from '../form.ts';
import { askFutureSize, askRank, nextOf } from '../nextM.ts';
import { tiesToward } from '../phrases.ts';
import type { Solver } from '../types.ts';
import { ranksToSweep, type Sweep, sweepBlocks, sweepFigure, sweepTable } from './sweep.ts';

export function planSeveralGroups(form: Form, question: ComparisonQuestion, data: Samples): Solver {
  const [{ name, groups }] = data.markers;
  const m = askFutureSize(form);
  const r = askRank(form, m, 'Compare them by', 'median');
  const best = form.select('best', 'Look for', { largest: 'The highest', smallest: 'The lowest' });
  const measure = `${nextOf({ m, r })}${isGeneric(name) ? '' : ` of ${name}`}`;
  const leads = `is ${best === 'largest' ? 'highest' : 'lowest'}`;
  const compare = planComparison(form, question, {
    data,
    contestOf: (of: Samples) => ({ kind: 'orderStatistics', groups: of.markers[0].groups, m, r, best }),
    beats: (who, whom) => `${who} is ${best === 'largest' ? 'above' : 'below'} ${whom} in ${measure}`,
    leads,
  });
  return async (npi) => {
    const { answer, match, chart, tables, sections } = await compare(npi);
    async function byRank(): Promise<Sweep> {
      const each = question === 'each';
      const at = ranksToSweep(m, groups);
      const steps = at.map((rank) => ({ r: rank }));
      const { probabilities } = await npi.sweepOrderStatistics({
        groups,
        m,
        best,
        steps,
        ...(!each && { subset: match?.subset, event: match?.event }),
      });
      return {
        id: each ? 'best-by-r' : 'subset-by-r',
        title: each ? `Which group ${leads}, at each rank` : `${match?.title}, at each rank`,
        name: 'Rank r',
        at,
        series: each
          ? data.names.map((group, g) => ({ name: group, results: probabilities.map((row) => row[g]) }))
          : [{ results: probabilities.flat() }],
        asked: { at: r, move: (to) => form.set({ rank: 'other', r: String(to) }) },
      };
    }
    return {
      answer: { ...answer, remarks: { ...answer.remarks, ties: tiesToward(best === 'largest' ? 'above' : 'below') } },
      summary: chart,
      sections: [
        tables,
        match && { name: 'By rank', blocks: sweepBlocks(byRank, sweepFigure, sweepTable) },
        ...sections,
      ],
    };
  };
}
