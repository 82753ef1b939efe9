import { cellAt } from '../../../../wasm/src/table/storage/typed.ts';
import { counted, quoted } from '../../../../wasm/src/wording.ts';
import { DataFault } from '../../question.ts';
import { marksIn } from '../../roles/numericProfile.ts';
import { type Profile, profileOf } from '../../roles/profile.ts';
import { momentNamed, namesDeath, timeNamed } from '../../vocabulary/lifetimes.ts';
import { rowsWhere } from '../parts.ts';
import { type Pass, roleOffer, unused } from '../pass.ts';

// Without a status, only the columns of event dates say who had an event. One that is passed over can change the answer.

/** The unused columns that hold the date or the time of an event, as the end does, and only for some rows. */
function eventsBeside(pass: Pass, end: Profile): Profile[] {
  return unused(pass).filter(
    ({ name, kind, numeric, column }) =>
      momentNamed(name) === 'event' &&
      (end.kind === 'dates' ? kind === 'dates' : numeric && timeNamed(name) === 'lifetime') &&
      pass.rows.some((row) => cellAt(column, row) === null),
  );
}

export function checkOtherEnds(pass: Pass): void {
  const { choices, columns, origin, rows } = pass;
  if (['status', 'censoredTimes', 'failureCount'].some((role) => columns(role).length > 0)) return;
  const end = profileOf(columns('values')[0]);
  const events = eventsBeside(pass, end);
  if (events.length === 0 || marksIn(end.column)) return;
  if (momentNamed(end.name) === 'lastSeen') {
    const without = rowsWhere(rows, (row) => cellAt(events[0].column, row) === null).length;
    const text = `Every ${quoted(end.name)} would count as a failure, although ${counted(without, 'row has', 'rows have')} no ${quoted(events[0].name)}.`;
    const offers = events.map(({ name }) =>
      roleOffer(
        pass,
        `End at ${name}`,
        { values: [name], lastSeen: [end.name] },
        `rows without it are censored at ${end.name}`,
      ),
    );
    if (choices.roles?.columns?.status)
      origin.cautions.allFailures = { text: text.replace('would count', 'counts'), offer: offers[0] };
    else
      throw new DataFault(`${text} Which event ends a lifetime?`, [
        ...offers,
        roleOffer(pass, 'All are failures', { status: [] }),
      ]);
    return;
  }
  // Life goes on after any other event, but no event can follow death.
  const ends = [end.column, ...columns('otherEnd')];
  if (ends.some(({ name }) => namesDeath(name))) return;
  for (const { name, column } of events) {
    const only = rowsWhere(
      rows,
      (row) => cellAt(column, row) !== null && ends.every((each) => cellAt(each, row) === null),
    );
    if (only.length > 0)
      origin.cautions[`otherEvent ${name}`] = {
        text: `${counted(only.length, 'row has', 'rows have')} a ${quoted(name)} but no ${quoted(end.name)}, and ${only.length > 1 ? 'do' : 'does'} not count as a failure.`,
        offer: roleOffer(pass, 'End at whichever comes first', { otherEnd: [name] }),
      };
  }
}
