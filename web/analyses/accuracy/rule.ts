import type { RocOptions } from '../../../wasm/src/index.ts';
import type { RocChartProps } from '../../charts/RocChart.tsx';
import { type Form, insistOnPositive, insistOnShare } from '../form.ts';
import { askOwnCutoff, type OwnCutoff } from './ownCutoff.ts';
import type { Study } from './study.ts';

/** How the cut-off of a test in two groups is chosen. */
export interface Rule {
  options: RocOptions;
  words: string;
  thresholds: RocChartProps['thresholds'];
  /** A rate that the cut-off must reach. */
  level?: number;
  own?: OwnCutoff;
  /** The share of the positive group where the test will be used, if that is not as in the study. */
  prevalence?: number;
}

export const byYouden: Rule = { options: {}, words: 'by the lower Youden index', thresholds: [] };

export const askPrevalence = (form: Form): number | undefined =>
  form.optional('prevalence', 'Prevalence', 'As in the study', insistOnShare);

export function askRule(form: Form, study: Study): Rule {
  const rule = form.select('rule', 'Choose the cut-off by', {
    youden: 'The Youden index',
    typed: 'A value of my own',
    cost: 'Costs and prevalence',
    sensitivity: 'A required sensitivity',
    specificity: 'A required specificity',
  });
  if (rule === 'youden') return byYouden;
  if (rule === 'typed') return { ...byYouden, own: askOwnCutoff(form, study, study.directions.wanted) };
  if (rule === 'cost') {
    const hint = 'False positives worth one false negative.';
    const costRatio = form.number('costRatio', 'Cost ratio', '1', insistOnPositive, { hint });
    const prevalence = form.share('prevalence', 'Prevalence', 0.1);
    return {
      options: { costRatio, prevalence },
      words: `by upper expected cost, at a cost ratio of ${costRatio} and a prevalence of ${prevalence}`,
      thresholds: [],
      prevalence,
    };
  }
  const level = form.share('least', `Lower ${rule} of at least`, 0.8);
  return {
    options: rule === 'sensitivity' ? { minSensitivity: level } : { minSpecificity: level },
    words: `with a lower ${rule} of at least ${level}`,
    thresholds: [{ label: `Required ${rule}`, ...(rule === 'sensitivity' ? { y: level } : { x: 1 - level }) }],
    level,
  };
}
