import { limits } from '../../wasm/src/limits.ts';
import { listed } from '../../wasm/src/wording.ts';
import type { Data } from '../data/dataset.ts';
import { DataFault } from '../data/question.ts';
import type { Sketch } from '../data/sketch.ts';
import { isBareCode, isReference } from '../data/vocabulary/labels.ts';
import { isGeneric } from '../data/vocabulary/names.ts';
import { wordsOf } from '../data/vocabulary/words.ts';
import type { Option } from '../ui/controls.tsx';
import type { Form } from './form.ts';

export function requireOrderable({ names }: Data): void {
  if (names.length < 2)
    throw new DataFault(
      'This analysis needs at least two groups, and there is one. Add a column for each group, or choose the column that holds the groups.',
    );
  if (names.length > limits.orderedGroups)
    throw new DataFault(
      `This analysis takes ${limits.orderedGroups} groups at most, and there are ${names.length}. Choose some under Filter by, cut them into fewer with New column, or check the layout.`,
    );
}

export const canBeOrdered = ({ groups }: Sketch): boolean => groups.length > 1 && groups.length <= limits.orderedGroups;

/** "A or B", or "which arm" where the groups are many or their labels say nothing. */
export function whichGroup({ by, groups }: Sketch): string {
  const areNamed = groups.length <= 3 && !groups.some(isBareCode);
  return areNamed || !by ? listed(groups, 3, undefined, 'or') : `which ${by}`;
}

/** " of weight", or nothing where no column has a name for the results. */
export const ofWhat = ({ what }: Sketch): string => (isGeneric(what) ? '' : ` of ${what}`);

/** Trials report a treatment against its control, whichever does better. */
export const isControl = (label: string): boolean => [label, ...wordsOf(label)].some(isReference);

/** A choice of group is kept by its label in the table, and so outlives a change of wording. */
export const groupOptions = ({ labels, names }: Data): Option[] => labels.map((label, g) => [label, names[g]]);

/** With one group there is nothing to ask. */
export function askGroup(form: Form, data: Data, label = 'Group'): number {
  const group = data.names.length > 1 ? form.one('group', label, groupOptions(data), 0) : 0;
  form.groups = [group];
  return group;
}

export function askTwoGroups(form: Form, data: Data, labels: [string, string]): [number, number] {
  const first = form.one('first', labels[0], groupOptions(data), 0);
  const second = form.one('second', labels[1], groupOptions(data), first === 1 ? 0 : 1);
  form.require(first !== second, 'Choose two different groups.');
  form.groups = [first, second];
  return [first, second];
}
