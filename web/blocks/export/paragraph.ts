import { probability } from '../../ui/format.ts';
import { references } from '../references.ts';
import { type Answer, type Method, plainText } from '../types.ts';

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
  [method.summary, method.event, assumptionsOf(method), method.driftCheck ?? [], method.ties, credit()]
    .flat()
    .join(' ');

export const referencesOf = ({ cites, furtherReading }: Method): string[] =>
  [...cites, ...furtherReading].map((id) => references[id]);

/** The works that the paragraph cites. */
export const citedIn = (answer: Answer, method: Method): string[] =>
  [...new Set([...method.cites, ...(answer.cites ?? [])])].map((id) => references[id]);

/** The answer, with all that qualifies it. */
export const answerLines = (answer: Answer): string[] => [
  plainText(answer.sentence),
  ...keyFigures(answer),
  ...answer.remarks.flatMap((remark) => plainText(remark.text) || []),
  ...answer.basis,
];

export const answerText = (answer: Answer): string => answerLines(answer).join(' ');

export const forPaper = (answer: Answer, method: Method): string =>
  `${answerText(answer)} ${method.summary} ${credit()}`;

export const toParagraph = (answer: Answer, method: Method): string =>
  `${forPaper(answer, method)}\n\n${citedIn(answer, method).join('\n')}`;
