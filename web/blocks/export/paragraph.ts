import { probability } from '../../ui/format.ts';
import type { Method } from '../context.ts';
import { type Answer, plainText } from '../types.ts';

const NPI_ASSUMPTIONS =
  'Within each group, past and future observations are exchangeable (Hill’s assumption), and groups are independent. No shape of distribution is assumed. A trend or drift over time breaks the assumption. The range from lower to upper is not a confidence interval: it holds every probability that the data and this assumption allow, and it shrinks with more data.';

export const assumptionsOf = (method: Method): string => method.assumptions ?? NPI_ASSUMPTIONS;

const credit = (): string => `Computed with NPI Calculator ${VERSION}.`;

export const keyFigures = ({
  of,
  measure,
  empiricalLabel = measure ? `Empirical ${measure}` : 'Empirical',
  facts = [],
}: Answer): string[] => [
  ...(of?.empirical === undefined ? [] : [`${empiricalLabel}: ${probability(of.empirical)}.`]),
  ...facts.map(({ label, value }) => `${label}: ${value}.`),
];

export const methodsParagraph = (method: Method): string =>
  [method.summary, method.event, assumptionsOf(method), method.ties, credit()].join(' ');

/** The answer for a paper, with all that qualifies it, and the references that it cites. */
export function toParagraph(answer: Answer, method: Method): string {
  const { sentence, remarks = [], basis } = answer;
  const text = [
    plainText(sentence),
    ...keyFigures(answer),
    ...remarks.flatMap((remark) => plainText(remark.text) || []),
    ...basis,
    method.summary,
    credit(),
  ].join(' ');
  const cited = method.references.filter((reference) => new RegExp(`${reference.split(',')[0]}(?!-)`).test(text));
  return `${text}\n\n${cited.join('\n')}`;
}
