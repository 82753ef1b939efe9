import type { AnalysisId } from './index.ts';

// A form knows only the options of the question at hand. These lists tell an option that is left over from another
// question from one that no question has.

const ofComparisons = 'question group against best draws event by level subset';

const keys: Record<AnalysisId, string> = {
  accuracy: `question positive marker(Second|Picked)? direction (direction|m|target)\\sof\\s.* rule cutoff(\\d*|Second)(Seen)?
    prevalence costRatio least maxFpf signs weight\\sof\\s.* otherName otherSensitivity otherSpecificity`,
  order: 'shape relations control turn',
  proportions: `${ofComparisons} m missing outcomes`,
  categories: `${ofComparisons} categories`,
  future: `${ofComparisons} m secondM first second rank secondRank r s from to atLeast ranges kind find below events given`,
  lifetimes: `${ofComparisons} time stop until cause unseen`,
  ranks: 'design direction level first second group centre total',
  reproducibility: 'test direction level first second group centre total neutral proportion',
};

export const isOptionOf = (analysis: AnalysisId, key: string): boolean =>
  new RegExp(`^(${keys[analysis].split(/\s+/).join('|')})$`, 's').test(key);

/** The values of `question`. Which of them are on offer depends on the data. */
export const isQuestion = (value: unknown): boolean =>
  /^(separation|future|compare|combine|each|subset|select|one|law|joint|interval|count|spacing|two|spread|beyond|cause)$/.test(
    String(value),
  );

/** Whether an option, or its value, names a group, a category or a marker. */
export const namesData = (key: string): boolean =>
  /^(group|against|first|second|subset|control|turn|relations|positive|categories|neutral|cause|marker(Second|Picked)?|cutoff(\d*|Second))$| of /.test(
    key,
  );
