import type { Method } from '../../blocks/types.ts';
import { confidence, percentage } from '../../ui/format.ts';
import { methodSummary } from '../phrases.ts';

const ties =
  'A tie between groups counts against the lower value and for the upper. The empirical value breaks it at random.';

/** How the intervals at a cut-off are made, as it follows "The intervals are". */
export const rateIntervals = (prevalence: number | undefined): string =>
  prevalence === undefined
    ? 'by Wilson (1927) for rates, and on the log scale for ratios'
    : 'by Wilson (1927) for sensitivity and specificity, and on the log scale for ratios; at the stated prevalence, by Bayes’ rule from those of the likelihood ratios for predictive values, and by Newcombe’s (1998) method for accuracy';

export const twoGroupsMethod = (prevalence: number | undefined): Method => ({
  summary: `The lower and upper values are by nonparametric predictive inference (NPI; Elkhafifi, 2012; Coolen-Maturi et al., 2012), and are not a confidence interval. The ${percentage(confidence)} confidence intervals (CI) are by DeLong et al. (1988) for the area under the ROC curve (AUC), ${rateIntervals(prevalence)}.`,
  event:
    'The next result Y of the positive group lies on the positive side of the next result X of the negative group. Its lower and upper probabilities are the areas under the lower and upper ROC curves.',
  formulas: [
    tex`\underline{AUC} = \frac{\#\{x < y\}}{(n_0+1)(n_1+1)} \qquad \overline{AUC} = \frac{\#\{x \le y\} + n_0 + n_1 + 1}{(n_0+1)(n_1+1)}`,
    tex`\frac{k}{n+1} \le \text{sensitivity or specificity} \le \frac{k+1}{n+1}`,
    tex`LR^+ = \frac{Se}{1-Sp} \qquad LR^- = \frac{1-Se}{Sp} \qquad PPV = \frac{p\,Se}{p\,Se + (1-p)(1-Sp)}`,
  ],
  notation:
    'The counts run over all pairs of one of the n₀ negative and one of the n₁ positive results. A cut-off classes k of a group’s n results correctly. The Youden index is sensitivity + specificity − 1, and the best cut-off has the largest lower index. Predictive values and accuracy are bounded like sensitivity (Se) and specificity (Sp), from their own counts. The ranges of the likelihood ratios, of the odds ratio, and of figures at a stated prevalence p come from putting in the ends of Se and Sp.',
  ties,
  cites: ['elkhafifi', 'binaryTests', 'delong', 'wilson', ...(prevalence === undefined ? [] : (['newcombe'] as const))],
  furtherReading: ['hill', 'mcClish'],
});

export const severalGroupsMethod: Method = {
  summary:
    'These are exact lower and upper probabilities by nonparametric predictive inference (Elkhafifi, 2012; Coolen-Maturi, 2020); they are not a confidence interval.',
  event:
    'The next results, one from each group, come in the order of the groups. For three groups this is the volume under the ROC surface (VUS), and beyond three the hypervolume.',
  formulas: [
    tex`\underline{P} = \min \frac{\#\{t_1 < t_2 < \dots < t_q\}}{\prod_g (n_g+1)} \qquad \overline{P} = \max \frac{\#\{t_1 < t_2 < \dots < t_q\}}{\prod_g (n_g+1)}`,
    tex`\underline{J} = \frac{k_1}{n_1+1} + \sum_{g=2}^{q-1} \frac{\max(k_g - 1, 0)}{n_g+1} + \frac{k_q}{n_q+1}`,
  ],
  notation:
    'Group g has n + 1 points t, one in each interval between its n observations; the minimum and maximum run over all their positions. The cut-offs class k of its observations correctly. The Youden index J is the sum of the probabilities of a correct class, and the best cut-offs have the largest lower index.',
  ties: `${ties} Ordered categories count as tied ranks, so the lower value is for a strict order and the upper for a weak one.`,
  cites: ['elkhafifi', 'ordering'],
  furtherReading: ['hill'],
};

export const futurePatientsMethod: Method = {
  summary: methodSummary('test thresholds', 'Coolen-Maturi et al., 2020'),
  event:
    'In every group, at least r of its next m patients fall in their own class, where r is the target share of m, rounded up.',
  formulas: [
    tex`T(j) = \sum_{i=r}^{m} \frac{C(j-1+i, i) \, C(n-j+m-i, m-i)}{C(n+m, m)}`,
    tex`\underline{P} = \prod_g T_g(k_g) \qquad \overline{P} = \prod_g T_g(k_g + 1)`,
  ],
  notation:
    'C is the binomial coefficient. T(j) is the probability that at least r of m future values fall in j given intervals between a group’s n results. The cut-offs class k of those results correctly. For the middle one of three groups, the lower value takes k − 1 in place of k. The best cut-offs have the largest lower probability.',
  ties: 'A cut-off stands for the gap beside it, so results that equal it all fall on one side.',
  cites: ['thresholds'],
  furtherReading: ['hill'],
};

export const twoTestsMethod: Method = {
  summary: methodSummary('two diagnostic tests', 'Alabdulhadi et al., 2019'),
  event:
    'One test has a larger total than the other. A total is the number of future patients classed correctly, each counted with the points of their group. Each test is taken to meet its own patients.',
  formulas: [tex`q(i \mid j) = \frac{C(j-1+i, i) \, C(n-j+m-i, m-i)}{C(n+m, m)}`],
  notation:
    'C is the binomial coefficient. A test that classed s of a group’s n patients correctly will class i of the next m correctly with probability q(i | s) at worst, and q(i | s + 1) at best. A lower probability takes the worst case for the test that is to win and the best for the other; an upper probability, the reverse.',
  ties: 'Equal totals count for “at least as well”, and not for “better”.',
  cites: ['twoTests'],
  furtherReading: ['hill'],
};

export const combinationMethod: Method = {
  summary:
    'The weights maximise the lower probability by nonparametric predictive inference (Coolen-Maturi, 2017), adding one marker at a time; the lower and upper values are not a confidence interval. The cross-validated value is the empirical one in rows that the fit did not see.',
  event:
    'The next scores, one from each group, come in the order of the groups. A score is a weighted sum of the markers.',
  formulas: [tex`\text{score} = \sum_k \frac{w_k}{\max_k - \min_k} \, x_k \qquad \sum_k |w_k| = 1`],
  notation:
    'Marker k has the value x and the weight w. The search starts from the marker whose own lower probability is highest, and mixes in each of the others at the best proportion there is. With two markers that finds the best sum of all, unless a group is so large that the fit uses a part of it. Cross-validation repeats the whole search on all folds but one, and scores that one; small studies are divided up to ten times. The formula is rounded to the fewest digits that leave the answer as it is, and every figure comes from the rounded formula.',
  ties,
  cites: ['combination'],
  furtherReading: ['elkhafifi', 'hill'],
};
