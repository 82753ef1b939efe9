import type { Remark } from '../../blocks/types.ts';
import type { Dataset, Events } from '../../data/dataset.ts';

/** A button from another analysis, which carries the table as it was read there. */
export function linkTo(test: string, data: Dataset, options: Record<string, string>): Remark {
  const success = data.kind === 'events' ? data.outcomes?.success : undefined;
  return {
    text: '',
    action: {
      label: `Reproducibility of ${test}`,
      analysis: 'reproducibility',
      options,
      choices: { roles: { ...data.origin.roles, success } },
    },
  };
}

/** `pair` has the group in the answer and then its rival, or is empty. */
export const linkToFisher = (data: Dataset<Events>, [second, first]: number[]): Remark =>
  linkTo('Fisher’s test', data, {
    test: 'fisher',
    direction: 'either',
    ...(first !== undefined && { first: data.labels[first], second: data.labels[second] }),
  });
