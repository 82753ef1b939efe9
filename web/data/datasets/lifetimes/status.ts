import type { Notice } from '../../../../wasm/src/table/notices.ts';
import type { TypedColumn } from '../../../../wasm/src/table/storage/typed.ts';
import { counted, listed, quoted } from '../../../../wasm/src/wording.ts';
import { type Choices, type Meaning, withStatus } from '../../choices.ts';
import { Labels, labelIndexes } from '../../labels.ts';
import { DataFault, type Offer } from '../../question.ts';

import { meaningOf } from '../../vocabulary/endings.ts';
import { isBareCode, isNonAnswer, naturalOrder } from '../../vocabulary/labels.ts';
import { yesMeans } from '../../vocabulary/lifetimes.ts';
import { firstRows } from '../parts.ts';
import { type Coding, only, possibleCodings, proposed } from './coding.ts';

// What each value of a status column means. An empty cell is the label ''.

const MOST_STATUSES = 500;

export const labelName = (label: string): string => label || 'empty';

function ask(column: string, sizes: Map<string, number>, answers: string[], choices: Choices): DataFault {
  const all = [...sizes.keys()];
  const offerOf = (coding: Coding): Offer => {
    const [failure, censored, unknown] = (['failure', 'censored', 'unknown'] as const).map((meaning) =>
      all.filter((label) => coding(label) === meaning),
    );
    const inWords = (labels: string[]): string => listed(labels.map(labelName), 4);
    const tallied = (labels: string[], what: string): string[] =>
      labels.length > 0 ? [`${what}: ${inWords(labels)} (${counted(total(labels), 'row')})`] : [];
    const total = (labels: string[]): number => labels.reduce((sum, label) => sum + (sizes.get(label) ?? 0), 0);
    const causes =
      censored.length > 0 ? `${inWords(censored)} is censored, the rest are causes` : 'All are causes of failure';
    const verdict = [
      'None is a failure',
      `${inWords(failure)} is a failure`,
      censored.length > 1 ? `${inWords(failure)} are causes` : causes,
    ];
    return {
      label: verdict[Math.min(2, failure.length)],
      detail: [...tallied(failure, 'failed'), ...tallied(censored, 'censored'), ...tallied(unknown, 'left out')].join(
        '; ',
      ),
      choices: withStatus(choices, column, new Map(all.map((label) => [label, coding(label)]))),
    };
  };
  const among =
    (coding: Coding, empty: Meaning): Coding =>
    (label) =>
      answers.includes(label) ? coding(label) : label === '' ? empty : 'unknown';
  const known = proposed(column, answers);
  if (known && sizes.has('') && answers.every((label) => known(label) === 'failure'))
    return new DataFault(`What does an empty cell in ${quoted(column)} mean? No other value there marks a censoring.`, [
      { ...offerOf(among(known, 'censored')), label: 'It had not failed: censored' },
      { ...offerOf(among(known, 'unknown')), label: 'It is not known: leave the row out' },
    ]);
  const codings = [
    ...(sizes.has('') && !answers.includes('0') ? [among(only(...answers), 'censored')] : []),
    ...possibleCodings(answers).map((coding) => among(coding, 'unknown')),
  ];
  const offers = new Map(codings.map(offerOf).map((offer) => [offer.detail, offer]));
  return new DataFault(
    `Which ${answers.length > 2 ? 'values' : 'value'} of ${quoted(column)} ${answers.length > 2 ? 'mean' : 'means'} a failure?`,
    [...offers.values()],
    {
      context: [
        'A failure is the event that ends a lifetime, such as a death or a relapse. A censored unit was last seen without it.',
        ...(yesMeans(column) === 'either' ? [`A column called ${quoted(column)} is coded both ways in practice.`] : []),
        ...(answers.length > 4 && answers.every(isBareCode)
          ? [
              'If these count the failures at each time, give failures and censorings rows of their own, with a status and a count column.',
            ]
          : []),
        ...(answers.length > 2 ? ['Any other reading can then be set under Status.'] : []),
      ],
    },
  );
}

export interface StatusColumn {
  /** In their natural order. */
  meanings: Map<string, Meaning>;
  labelAt(row: number): string;
  /** Only a convention says which code is the failure. */
  byConvention: boolean;
}

/** Reads the whole column, so that no filter changes what a code means. Throws a question if nothing settles that. */
export function readStatus(column: TypedColumn, choices: Choices, notices: Notice[]): StatusColumn {
  const { name } = column;
  const labels = new Labels('statuses');
  const indexes = labelIndexes(column, firstRows(column.length), labels);
  if (labels.names.length > MOST_STATUSES)
    throw new DataFault(
      `${quoted(name)} has over ${MOST_STATUSES} different values. Choose another status column, or merge some in the worksheet.`,
    );
  const byIndex = ['', ...labels.names];
  const labelAt = (row: number): string => byIndex[indexes[row] + 1];
  const tally = new Int32Array(byIndex.length);
  for (let row = 0; row < indexes.length; row++) tally[indexes[row] + 1]++;
  const counts = new Map(byIndex.flatMap((label, k) => (tally[k] > 0 ? [[label, tally[k]]] : [])));
  notices.push(...labels.notices);
  if (labels.names.length === 0) throw new DataFault(`The status ${quoted(name)} is missing in every row.`);
  const all = [...(naturalOrder(labels.names) ?? labels.names.toSorted()), ...(counts.has('') ? [''] : [])];
  const stated = all.filter((label) => label !== '' && !isNonAnswer(label));
  const coding = stated.length > 0 ? proposed(name, stated, column.description) : undefined;
  const suggested = (label: string): Meaning => (coding && stated.includes(label) ? coding(label) : 'unknown');
  const own = choices.statuses?.find((each) => each.column === name);
  const chosen = (label: string): Meaning | undefined => own?.codes.find((code) => code.label === label)?.meaning;
  const isChosen = all.every(chosen);
  const emptyIsOpen = counts.has('') && !all.some((label) => suggested(label) === 'censored');
  // With no censoring in sight, it may hide behind a word that says nothing.
  const isUnsaid =
    all.every((label) => suggested(label) !== 'censored') &&
    stated.some((label) => !isBareCode(label) && !meaningOf(label));
  if (!isChosen && (!coding || emptyIsOpen || isUnsaid)) {
    const answers = stated.filter((label) => stated.length < 3 || !/^(-\d+|9+)$/.test(label));
    const sizes = new Map(all.map((label) => [label, counts.get(label) ?? 0]));
    throw ask(name, sizes, answers.length > 0 ? answers : labels.names, choices);
  }
  const meanings = new Map(all.map((label) => [label, chosen(label) ?? suggested(label)]));
  const byConvention =
    !yesMeans(name) &&
    !/[=:]/.test(name) &&
    stated.every(isBareCode) &&
    all.every((label) => meanings.get(label) === suggested(label));
  return { meanings, labelAt, byConvention };
}
