import type { TypedColumn } from '../../../wasm/src/table/storage/typed.ts';
import { quoted } from '../../../wasm/src/wording.ts';
import { withColumns } from '../choices.ts';
import type { Need } from '../need.ts';
import { DataFault, type Offer } from '../question.ts';
import {
  MOST_TRIED,
  NAMED,
  type Scored,
  statusesAmong,
  statusesOf,
  timesAmong,
} from '../roles/lifetimes/timeAndStatus.ts';
import { marksIn, numericProfile } from '../roles/numericProfile.ts';
import { type Profile, profileOf } from '../roles/profile.ts';
import { CLEAR } from '../roles/scorer.ts';
import { meaningOf } from '../vocabulary/endings.ts';
import { isBareCode } from '../vocabulary/labels.ts';
import { namesCensoring, namesFollowUp, timeNamed } from '../vocabulary/lifetimes.ts';
import { kindsApart } from './lifetimes/kinds.ts';
import { isMeant, type Pass, roleOffer } from './pass.ts';

// Other analyses take every value as complete. Where some are censored, they send the user to Lifetimes.

/** The last goes to Lifetimes. Before it comes the way to stay, for an analysis that can allow for censoring. */
function toLifetimes({ censoringUnder: options }: Need, choices?: Offer['choices']): Offer[] {
  const stay = {
    label: 'Allow for censoring',
    detail: 'and ask the same question of these lifetimes',
    options,
    choices,
  };
  const go = {
    label: 'Go to Lifetimes',
    detail: 'which allows for censoring, with the same data',
    analysis: 'lifetimes',
    choices,
  };
  return options ? [stay, go] : [go];
}

interface Endpoint {
  time: Profile;
  status: Profile;
  /** The time is plainly one of follow-up. */
  followed: boolean;
}

/** Times beside a column that says which are censored. `status` with the values case and control does not. */
function endpointsAmong(profiles: Profile[]): Endpoint[] {
  const censors = ({ profile: { labels }, score }: Scored): boolean =>
    score >= NAMED &&
    labels.length > 1 &&
    labels.some((label) => isBareCode(label) || label.length === 1 || meaningOf(label) === 'censored');
  const statuses = statusesAmong(profiles).filter(({ score }) => score >= CLEAR);
  const times = statuses.length > 0 ? timesAmong(profiles) : [];
  // Where no name says which is the time, a column called `censored` still says that one is.
  const isUnnamed = !(times[0]?.score >= NAMED) && profiles.some(({ name }) => namesCensoring(name));
  return times.slice(0, MOST_TRIED).flatMap(({ profile: time, score }) => {
    const isTime = score >= NAMED || (isUnnamed && score > 0);
    const status = isTime ? statusesOf(time, profiles, times, statuses).candidates.find(censors)?.profile : undefined;
    return status ? [{ time, status, followed: score > NAMED && namesFollowUp(time.name) }] : [];
  });
}

/** A value such as `12+`, where the column's name or its other values make it a censored time. */
function markIn(column: TypedColumn): string | undefined {
  const marks = marksIn(column);
  return marks && (timeNamed(column.name) || (marks.certain && /[+*]$/.test(marks.example)))
    ? marks.example
    : undefined;
}

/** To go with any question about a table that holds censored times. */
export const lifetimeOffers = (columns: TypedColumn[], need: Need): Offer[] =>
  columns.some(markIn) || kindsApart(columns.map(profileOf)) || endpointsAmong(columns.map(numericProfile)).length > 0
    ? toLifetimes(need)
    : [];

/** The way to Lifetimes with the columns in use, if any of their values is written as beyond a time. */
export const offersForMarks = ({ columns, roles, need }: Pass): Offer[] =>
  columns('values').some(
    (column) => marksIn(column) && (markIn(column) || marksIn(column)?.certain || roles.layout !== 'long'),
  )
    ? toLifetimes(need)
    : [];

/** With `otherwise`, the figure would be wrong and not merely incomplete: that is the button to have it all the same. */
function censoringIn({
  roles,
  table,
  columns,
  need,
}: Pass): { text: string; offers: Offer[]; otherwise?: string } | undefined {
  const values = columns('values');
  const mark = values.map(markIn).find((each) => each && /[+*]$/.test(each));
  const apart = kindsApart(table.columns.map(profileOf));
  const [censored] = apart?.censoredTimes ?? apart?.censoredCount ?? [];
  const isUsed = censored && values.some((column) => column === censored.column || column === apart?.values[0].column);
  const sign = mark
    ? `${quoted(mark)} looks like a censored time`
    : isUsed && `${quoted(censored.name)} suggests censored lifetimes`;
  if (sign)
    return {
      text: `${sign}, which this analysis cannot allow for.`,
      offers: toLifetimes(need),
      otherwise: 'These are no lifetimes',
    };
  if (roles.layout !== 'long') return undefined;
  const profiles = table.columns.map(numericProfile);
  const pairs = endpointsAmong(profiles);
  const offersFor = ({ time, status }: Endpoint): Offer[] => {
    const group = columns('group').filter((column) => column !== status.column && column !== time.column);
    return toLifetimes(
      need,
      withColumns({}, 'long', { values: [time.name], ...(group.length > 0 && { group: [group[0].name] }) }),
    );
  };
  const measured = pairs.find(({ time }) => values.includes(time.column) && !need.kinds.includes('events'));
  if (measured)
    return {
      text: `${quoted(measured.status.name)} suggests that some values of ${quoted(measured.time.name)} are censored. This takes every one as complete, and so does not describe the time to the event.`,
      offers: offersFor(measured),
      otherwise: values.length === 1 ? 'Take every time as complete' : undefined,
    };
  const used = [...values, ...columns('group')];
  const counted = pairs.find(({ status, followed }) => followed && used.includes(status.column));
  return (
    counted && {
      text: `This takes ${quoted(counted.status.name)} as final, although ${quoted(counted.time.name)} suggests that some were followed for longer than others.`,
      offers: offersFor(counted),
    }
  );
}

/** Asks before censored times are taken as complete, and warns where a status is taken without its times. */
export function pointToLifetimes(pass: Pass): void {
  const { roles, origin } = pass;
  const found = censoringIn(pass);
  if (!found) return;
  const { text, offers, otherwise } = found;

  if (otherwise && !isMeant(pass)) throw new DataFault(text, [...offers, roleOffer(pass, otherwise, roles.columns)]);
  origin.cautions.censoring = { text, offer: offers[0] };
}
