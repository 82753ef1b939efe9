import { counted, named, quoted } from '../../wasm/src/wording.ts';
import { type Arranged, type Arrangement, arrangementFor, type Choices, withArrangement } from './choices.ts';
import { DataFault, type Offer } from './question.ts';
import { isNonAnswer, polarity, strayAmong } from './vocabulary/labels.ts';

export interface Item {
  name: string;
  size: number;
  omitted: boolean;
  merged: boolean;
}

/** Groups or categories, as the page lists them. */
export interface Listing extends Arranged {
  items: Item[];
  /** Neither the labels nor the user have settled their order. */
  unordered: boolean;
}

export const listingTitles = { groups: 'Groups', categories: 'Categories, lowest first' };

/** Where the items are `asFound`, an order that was open stays so. */
export function arrangementOf({ of, column, unordered }: Listing, items: Item[], asFound = false): Arrangement {
  const names = (keep: (item: Item) => boolean): string[] => items.filter(keep).map(({ name }) => name);
  return {
    of,
    column,
    order: names(() => true),
    omitted: names(({ omitted }) => omitted),
    merged: names(({ merged }) => merged),
    ...(asFound && unordered && { incidental: true }),
  };
}

/** Applies the user's order, omissions and merges. Items that they do not mention keep their place. */
export function arranged(items: Item[], arrangement: Arrangement | undefined): Item[] {
  if (!arrangement) return items;
  const sizes = new Map(items.map(({ name, size }) => [name, size]));
  const order = new Set([...arrangement.order.filter((name) => sizes.has(name)), ...sizes.keys()]);
  const [omitted, joined] = [new Set(arrangement.omitted), new Set(arrangement.merged)];
  const first = [...order].find((name) => !omitted.has(name));
  return [...order].map((name) => ({
    name,
    size: sizes.get(name) ?? 0,
    omitted: omitted.has(name),
    merged: joined.has(name) && !omitted.has(name) && name !== first,
  }));
}

/** The labels that make up each group or category in use. */
export function membersOf({ items }: Listing): string[][] {
  const all: string[][] = [];
  for (const { name, omitted, merged } of items) {
    if (merged) all[all.length - 1].push(name);
    else if (!omitted) all.push([name]);
  }
  return all;
}

/**
 * Lists labels in the order that `settle` gives them, or the user's. `ordered` says that the order matters.
 * Answers such as "Don't know" start out left out.
 */
export function listLabels(
  key: Arranged,
  sizes: Map<string, number>,
  choices: Choices,
  settle: (labels: string[]) => string[] | undefined,
  ordered = true,
): Listing {
  const all = [...sizes.keys()];
  const own = arrangementFor(choices, key);
  const answers = all.filter((name) => !isNonAnswer(name));
  const apart = new Set(own?.omitted ?? (answers.length > 1 ? all.filter(isNonAnswer) : []));
  const used = all.filter((name) => !apart.has(name));
  const settled = settle(used);
  const items = [...(settled ?? used), ...all.filter((name) => apart.has(name))].map((name) => ({
    name,
    size: sizes.get(name) ?? 0,
    omitted: apart.has(name),
    merged: false,
  }));
  const given = new Set(own?.incidental ? [] : own?.order);
  const placed = used.filter((name) => given.has(name)).length;
  // A label that turns up later joins a natural order at its own place, unless the user has gone against that order.
  const agrees =
    String(settled?.filter((name) => given.has(name))) === String([...given].filter((name) => used.includes(name)));
  const fitsIn = own && placed < used.length && agrees && (ordered || !own.incidental);
  return {
    ...key,
    items: arranged(items, fitsIn ? { ...own, order: [] } : own),
    unordered: placed < used.length && !(settled && (placed === 0 || agrees)),
  };
}

const orders = (labels: string[]): string[][] =>
  labels.length < 2
    ? [labels]
    : labels.flatMap((label, i) => orders(labels.toSpliced(i, 1)).map((rest) => [label, ...rest]));

/** The question for a listing whose order is open. With `detects`, two groups are asked about as status. */
export function askOrder(listing: Listing, choices: Choices, detects = false): DataFault {
  const current = arrangementOf(listing, listing.items);
  const labels = current.order.filter((name) => !current.omitted.includes(name));
  const offer = (label: string, order: string[], detail?: string): Offer => ({
    label,
    detail,
    choices: withArrangement(choices, { ...current, order: [...order, ...current.omitted] }),
  });
  const where = listing.column && ` in ${quoted(listing.column)}`;
  if (detects && labels.length === 2)
    return new DataFault(
      `Which group${where} has the condition that the test should detect?`,
      orders(labels)
        .map(([other, label]) => offer(label, [other, label], `against ${other}`))
        .reverse(),
    );
  const text = `What is the order of ${labels.length > 6 ? `the ${listing.of}` : named(labels)}${where}, from lowest to highest?`;
  const odd = strayAmong(labels);
  const sizeOf = (label?: string): number => listing.items.find(({ name }) => name === label)?.size ?? 0;
  // Of the groups of a diagnosis, the one that is off the scale is often the disease itself.
  if (
    odd &&
    !(detects && (polarity(odd.stray) !== 0 || odd.order.some((label) => sizeOf(label) <= sizeOf(odd.stray))))
  ) {
    const omitted = [odd.stray, ...current.omitted];
    const order = [...odd.order, ...omitted];
    const leave = {
      label: `Leave out ${quoted(odd.stray)}`,
      detail: odd.order.join(' < '),
      choices: withArrangement(choices, { ...current, order, omitted }),
    };
    return new DataFault(text, [leave], { ordering: { ...current, order } });
  }
  const against = (label: string): Offer => {
    const others = labels.filter((other) => other !== label);
    const order = polarity(label) > 0 ? [...others, label] : [label, ...others];
    const next = { ...current, order: [...order, ...current.omitted], merged: others.slice(1) };
    return {
      label: `${label} against all the others`,
      detail: 'as two groups',
      choices: withArrangement(choices, next),
    };
  };
  const splits = detects ? labels.filter((label, k) => polarity(label) !== 0 || k === 0).map(against) : [];
  // Every order of three short labels can be taken in at a glance.
  return labels.length > 3 || (labels.length > 2 && labels.join('').length > 45)
    ? new DataFault(text, splits, { ordering: current })
    : new DataFault(text, [...orders(labels).map((order) => offer(order.join(' < '), order)), ...splits]);
}

const ENOUGH_FOR_A_GROUP = 8;

/** A label that hardly occurs beside sizeable groups may be a slip of the pen, and would change the question. */
export function askOfLone(listing: Listing, choices: Choices): DataFault | undefined {
  const used = listing.items.filter(({ omitted }) => !omitted);
  const total = used.reduce((sum, { size }) => sum + size, 0);
  const lone = used.filter(({ size }) => size > 0 && size <= Math.max(1, total / 1000));
  const rest = used.filter((item) => !lone.includes(item));
  const known = arrangementFor(choices, listing)?.order ?? [];
  if (lone.every(({ name }) => known.includes(name)) || rest.length < Math.max(2, lone.length)) return undefined;
  if (rest.some(({ size }) => size < ENOUGH_FOR_A_GROUP)) return undefined;
  const names = named(lone, 4);
  const offer = (label: string, omits: boolean): Offer => {
    const items = listing.items.map((item) => (lone.includes(item) ? { ...item, omitted: omits } : item));
    // Without them, the other labels may settle their own order.
    const next = { ...arrangementOf(listing, items), incidental: omits || listing.unordered };
    return { label, choices: withArrangement(choices, next) };
  };
  const several = lone.length > 1;
  const size = counted(total - rest.reduce((sum, item) => sum + item.size, 0), 'value');
  return new DataFault(
    `${several ? 'Are' : 'Is'} ${names} in ${quoted(listing.column ?? '')} ${several ? 'groups? They have' : 'a group? It has'} only ${size}. If that is a typing error, correct it in the data.`,
    [offer(`Leave out ${names}`, true), offer(several ? 'They are groups' : 'It is a group', false)],
  );
}
