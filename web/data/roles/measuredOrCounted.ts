import type { TypedTable } from '../../../wasm/src/table/storage/typed.ts';
import { named } from '../../../wasm/src/wording.ts';
import { type Choices, type Layout, withColumns } from '../choices.ts';
import type { Need, Roles } from '../need.ts';
import type { Offer } from '../question.ts';
import { isNonAnswer } from '../vocabulary/labels.ts';
import { keyOf } from '../vocabulary/words.ts';
import { groupEvidence, NUMBERED } from './groupEvidence.ts';
import { type Proposal, propose } from './index.ts';
import { firstValues, has, type Profile, profileOf } from './profile.ts';
import { namesOf } from './recogniser.ts';

// For an analysis of measurements or of yes and no: the table is read in both ways, and the readings are weighed.

const profilesIn = (table: TypedTable, { columns }: Roles, role: string): Profile[] =>
  table.columns.filter(({ name }) => columns[role]?.includes(name)).map(profileOf);

const answersAmong = (labels: string[]): number =>
  new Set(labels.filter((label) => !isNonAnswer(label)).map(keyOf)).size;

function hasTwoOutcomes(table: TypedTable, roles: Roles): boolean {
  if (roles.layout === 'trials') return true;
  if (roles.layout === 'countsByRow') return answersAmong(roles.columns.values) === 2;
  const columns = profilesIn(table, roles, roles.layout === 'countsByColumn' ? 'group' : 'values');
  const labels = columns.flatMap((column) => column.labels);
  if (roles.layout === 'countsByColumn') return answersAmong(labels) === 2;
  if (labels.length === 0) return false;
  if (columns.every(({ kind }) => kind === 'fractions')) return true;
  if (!columns.every(({ numeric }) => numeric)) return answersAmong(labels) <= 2;
  // Two other numbers than 0 and 1 are outcomes only if they recur.
  return (
    labels.every((label) => label === '0' || label === '1') ||
    (new Set(labels).size === 2 && columns.some(({ kind }) => kind === 'bits'))
  );
}

/** Whether the table sums up outcomes, so that its numbers are no measurements. */
function holdsCounts(table: TypedTable, measured: Proposal, { roles, question }: Proposal): boolean {
  if (!hasTwoOutcomes(table, roles)) return false;
  if (roles.layout === 'long') return roles.columns.count.length > 0;
  if (roles.layout !== 'trials')
    return roles.layout.startsWith('counts') && (!question || roles.columns.values.length === 1);
  // `Control` is not out of `Treated`.
  if (measured.roles.layout === 'wide' && groupEvidence(profilesIn(table, measured.roles, 'values')) >= NUMBERED)
    return roles.columns.trials.length === 0;
  return (
    !question ||
    (roles.columns.group.length > 0 && profilesIn(table, roles, 'trials').some((each) => has(each, 'trials')))
  );
}

/** Two columns of whole numbers could be counts or samples. The question, if these roles hold just that. */
function askOfCounts(table: TypedTable, roles: Roles, choices: Choices): Proposal | undefined {
  const rows = table.rowNumbers.length;
  const columns = ['values', 'successes', 'trials'].flatMap((role) => profilesIn(table, roles, role));
  if (columns.length !== 2 || !columns.every(({ whole, depth }) => whole && depth === rows)) return undefined;
  const values = namesOf(columns);
  const offer = (label: string, detail: string, layout: Layout): Offer => ({
    label,
    detail,
    choices: withColumns(choices, layout, layout === 'trials' ? {} : { values }),
  });
  const offers = [
    offer('Counts, a row for each group', `the outcomes are ${named(values)}`, 'countsByRow'),
    ...(rows === 2
      ? [offer('Counts, a column for each group', `the groups are ${named(values)}`, 'countsByColumn')]
      : []),
    offer('Events out of trials', 'a row for each group', 'trials'),
    offer('Measurements', 'these are all the values', roles.layout === 'rows' ? 'rows' : 'wide'),
  ];
  return { roles, open: 'layout', question: { text: 'Are these numbers counts? If so, which way round?', offers } };
}

/** Whether it has found a result with more than two values. */
function measures(table: TypedTable, { roles, question }: Proposal): boolean {
  const values = profilesIn(table, roles, 'values');
  return values.length > 0 && !hasTwoOutcomes(table, roles) && (!question || values.every(({ numeric }) => numeric));
}

/** An outcome is no rival to a measurement if it has no groups of its own, or is the measurement's groups. */
function isRival(table: TypedTable, counted: Roles, measured: Roles): boolean {
  if (counted.layout !== 'long' || measured.layout !== 'long' || !hasTwoOutcomes(table, counted)) return false;
  const [outcome] = profilesIn(table, counted, 'values');
  return (
    counted.columns.group.length > 0 &&
    !measured.columns.group.includes(outcome.name) &&
    has(outcome, 'status', 'event', 'illness', 'result', 'yesNo') &&
    !has(outcome, 'trait', 'arm')
  );
}

/** A study with both a measurement and a yes or no could have tested either. */
function askOfResult(table: TypedTable, measured: Proposal, counted: Proposal, choices: Choices): Proposal {
  const offersOf = ({ roles, question, open }: Proposal): Offer[] =>
    question && open === 'values'
      ? question.offers
      : profilesIn(table, roles, 'values').map((profile) => ({
          label: profile.name,
          detail: firstValues(profile),
          choices: withColumns(choices, 'long', { values: [profile.name] }),
        }));
  const offers = new Map([measured, counted].flatMap(offersOf).map((offer) => [offer.label, offer]));
  return {
    roles: measured.roles,
    open: 'values',
    question: { text: 'Which column holds the result to test?', offers: [...offers.values()] },
  };
}

/** The proposal, and the need that it is to be built for. */
export function proposeMeasuredOrCounted(table: TypedTable, need: Need, choices: Choices): Proposal & { need: Need } {
  const kinds = need.kinds.filter((kind) => kind !== 'events');
  const ofMeasurements = need.orEvents ? { ...need, kinds } : need;
  const readAs: Need = need.pairsRatings ? { ...need, kinds: [...kinds, 'categories'] } : ofMeasurements;
  const measured = { ...propose(table, readAs, choices), need: ofMeasurements };
  if (!need.orEvents) return measured;
  const events: Need = { kinds: ['events'], shapes: need.orEvents };
  const counted = {
    ...propose(table, events, choices),
    need: { ...events, kinds: ['events', 'pairs'], pairsRatings: true } satisfies Need,
  };
  const tallied = holdsCounts(table, measured, counted);
  if (!need.kinds.includes('events')) return tallied ? { ...counted, need } : measured;
  // Two rows hardly make samples, and many rows without labels hardly make groups.
  const isOdd = table.rowNumbers.length <= 2 ? !tallied : tallied && counted.roles.columns.group.length === 0;
  const odd = isOdd && !choices.roles?.layout && askOfCounts(table, (tallied ? counted : measured).roles, choices);
  if (odd) return { ...odd, roles: measured.roles, need };
  if (tallied) return counted;

  if (!measures(table, measured))
    return [counted, measured].some(({ roles }) => hasTwoOutcomes(table, roles)) ? counted : measured;
  return isRival(table, counted.roles, measured.roles)
    ? { ...askOfResult(table, measured, counted, choices), need }
    : measured;
}
