import { sum } from 'd3-array';
import { limits } from '../../../wasm/src/limits.ts';
import { counted, named, quoted } from '../../../wasm/src/wording.ts';
import { arrangementOf, askOfLone, askOrder, type Listing, listLabels, membersOf } from '../arrange.ts';
import { withArrangement } from '../choices.ts';
import { DataFault, type Offer } from '../question.ts';
import { orderOnScale, spokenIn } from '../steps/lineage.ts';
import { declaredOrder, orderIn } from '../steps/order.ts';
import {
  areOneAndTwo,
  arePassAndFail,
  diagnosticOrder,
  isBareCode,
  namesHealth,
  polarity,
  sensesOfLabels,
} from '../vocabulary/labels.ts';
import { gather } from './gather.ts';
import { countOf, type Group } from './parts.ts';
import { leaveOut, type Pass } from './pass.ts';

export function noteOmitted(pass: Pass, { items }: Listing): void {
  const omitted = items.filter((item) => item.omitted);
  const size = sum(omitted, (item) => item.size);
  if (omitted.length > 0)
    leaveOut(
      pass,
      size > 0 ? `${counted(size, 'observation')} in ${named(omitted)}` : `${named(omitted)}, with no values`,
    );
}

/** The order of columns is the user's, while that of rows means nothing. */
function orderOf(pass: Pass, labels: string[]): string[] | undefined {
  const { roles, need, origin } = pass;
  const detects = need.order === 'diagnostic' && labels.length === 2;
  if (!origin.group)
    return (
      (detects && labels.some((label) => polarity(label) !== 0 && label.length > 1) && diagnosticOrder(labels)) ||
      labels
    );
  if (!need.order && roles.layout !== 'long') return undefined;
  const [column] = pass.columns('group');
  const isOpen = arePassAndFail(labels) || (areOneAndTwo(labels) && !orderOnScale(column, labels));
  if (detects && isOpen && !pass.choices.unasked && !labels.includes(need.positive ?? '')) return undefined;
  const isNamed = detects && labels.some((label) => polarity(label) !== 0);
  const order =
    detects && (isNamed || !orderOnScale(column, labels))
      ? (diagnosticOrder(labels) ?? declaredOrder(column, labels))
      : orderIn(column, labels);
  const yesIsWell =
    detects &&
    !pass.choices.unasked &&
    namesHealth(origin.group) &&
    sensesOfLabels(labels).has('yesNo') &&
    labels.every((label) => label.length === 1 || isBareCode(label));
  return yesIsWell ? order?.toReversed() : order;
}

export interface Groups {
  names: string[];
  labels: string[];
  groups: Group[];
}

/** The groups in use, in order. */
export function arrangeGroups(pass: Pass): Groups {
  const { choices, origin, need } = pass;
  const found = gather(pass);
  const sizes = new Map([...found].map(([label, [parts]]) => [label, countOf(parts).present]));
  const listing = listLabels(
    { of: 'groups', column: origin.group },
    sizes,
    choices,
    (labels) => orderOf(pass, labels),
    need.order !== undefined,
  );
  pass.listings.push(listing);
  const members = membersOf(listing);
  if (members.length === 0)
    throw new DataFault(found.size > 0 ? 'Every group is left out. Tick at least one.' : 'No row has a group.');
  const lone = need.order && origin.group && !choices.unasked && askOfLone(listing, choices);
  if (lone) throw lone;
  // Past the number that an order can hold, the analysis has more to say than this question.
  if (
    need.order &&
    listing.unordered &&
    !choices.unasked &&
    members.length > 1 &&
    members.length <= limits.orderedGroups
  )
    throw askOrder(listing, choices, need.order === 'diagnostic');
  noteOmitted(pass, listing);
  const labels = members.map((names) => names.join(' + '));
  return {
    labels,
    names: labels.map(spokenIn(origin.group ? pass.columns('group')[0] : undefined, members.flat())),
    groups: members.map((names) => {
      const all = names.map((name) => found.get(name) as Group);
      return all[0].map((_, marker) => all.flatMap((group) => group[marker]));
    }),
  };
}

/** Refuses groups with no results, and offers to go on without them or, with `otherwise`, in another way. */
export function checkNotEmpty(
  pass: Pass,
  { labels, names: spokenNames }: Groups,
  sizes: number[],
  marker: string,
  ...otherwise: Offer[]
): void {
  if (sum(sizes) === 0)
    throw new DataFault(marker ? `${quoted(marker)} is missing in every row.` : 'There are no values.', otherwise);
  const empty = labels.filter((_, g) => sizes[g] === 0);
  if (empty.length === 0) return;
  const [listing] = pass.listings;
  const items = listing.items.map((item) => ({ ...item, omitted: item.omitted || empty.includes(item.name) }));
  // Without its only cases, or its only controls, there is nothing left to compare.
  const remain = labels.length - empty.length > (pass.need.order ? 1 : 0);
  const names = named(spokenNames.filter((_, g) => sizes[g] === 0));
  throw new DataFault(
    `${empty.length > 1 ? `The groups ${names} have` : `The group ${names} has`} no values${marker && ` of ${quoted(marker)}`}.`,
    [
      ...otherwise,
      ...(remain
        ? [{ label: `Leave out ${names}`, choices: withArrangement(pass.choices, arrangementOf(listing, items, true)) }]
        : []),
    ],
  );
}
