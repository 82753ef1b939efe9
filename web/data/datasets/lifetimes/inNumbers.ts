import { cellAt, type TypedColumn } from '../../../../wasm/src/table/storage/typed.ts';
import { quoted } from '../../../../wasm/src/wording.ts';
import { type Duration, durationOf, markedTime } from '../../roles/lifetimes/marks.ts';
import { unitIn } from '../../vocabulary/lifetimes.ts';
import { durationIn } from '../../vocabulary/quantities.ts';
import type { Pass } from '../pass.ts';
import { type Clock, endIn, neither, type Span, unreadable } from './clock.ts';

/** Rounding in a subtraction or a change of unit must not split a tie. */
const withoutRounding = (time: number): number => Number(time.toPrecision(12));

/** The unit of the headings, or else the one that most of the written times have. */
function unitOf(pass: Pass, times: TypedColumn[], written: Duration[]): string {
  const named = new Set(times.map(({ name, unit = '' }) => unitIn(`${name} (${unit})`)));
  const [own] = named.size === 1 && pass.roles.layout !== 'rows' ? named : [''];
  const uses = (unit: string): number => written.filter((each) => each.unit === unit).length;
  const units = [...new Set(written.map(({ unit }) => unit))].sort((a, b) => uses(b) - uses(a));
  const unit = units.length === 0 || durationIn(own) ? own : units[0];
  if (units.some((other) => other !== unit))
    pass.origin.details.push(`Times are converted to ${unit}, with a year of 12 months or 365.25 days`);
  // A bare number among several units could be in any of them.
  const bare = units.length > 1 && unit !== own && times.find(({ numbers }) => numbers);
  const row = bare
    ? pass.rows.find((each) => typeof cellAt(bare, each) === 'number' && cellAt(bare, each) !== 0)
    : undefined;
  if (bare && row !== undefined) throw unreadable(pass, bare, row, 'with no unit, where the other times have several');
  return unit;
}

export function inNumbers(pass: Pass): Clock {
  const [[start], [lastSeen], [otherEnd], times] = ['start', 'lastSeen', 'otherEnd', 'values'].map(pass.columns);
  const { decimal } = pass.table.format;
  const texts = times.flatMap((column) => column.texts);
  const unit = unitOf(
    pass,
    times,
    texts.flatMap((text) => durationOf(text, decimal) ?? []),
  );
  const known = new Map<string, Span | undefined>();
  function spanIn(text: string): Span | undefined {
    const [time, duration, own] = [markedTime(text, decimal), durationOf(text, decimal), durationIn(unit)];
    if (time !== undefined) return { time, goesOn: true };
    return duration && own && { time: withoutRounding(duration.hours / own.hours), goesOn: duration.goesOn };
  }
  function read(column: TypedColumn | undefined, row: number): Span | undefined {
    const cell = column ? cellAt(column, row) : null;
    if (!column || cell === null) return undefined;
    if (typeof cell === 'string' && !known.has(cell)) known.set(cell, spanIn(cell));
    const span = typeof cell === 'number' ? { time: cell, goesOn: false } : known.get(cell);
    if (span && Number.isFinite(span.time)) return span;
    const early = /^[<≤]/.test(String(cell));
    const fault = early ? 'but this method needs the time of each failure' : 'which is not a time such as 12 or 12+';
    throw unreadable(pass, column, row, fault);
  }
  const ends = [times[0], ...pass.columns('otherEnd')];
  if (start || otherEnd)
    pass.origin.details.push(`Each lifetime is ${endIn(ends)}${start ? ` minus ${start.name}` : ''}`);
  return {
    unit,
    goesOn: lastSeen
      ? `they have no ${neither(ends)}, and end at ${lastSeen.name}`
      : `they are written like ${quoted(texts.find((text) => spanIn(text)?.goesOn) ?? '')}`,
    spanAt(part, row) {
      const from = start ? read(start, row)?.time : 0;
      if (from === undefined) return undefined;
      const [own, other] = [read(part.source as TypedColumn, row), read(otherEnd, row)];
      const first = own && !(other && (other.time < own.time || (own.goesOn && !other.goesOn))) ? own : other;
      const end = first ?? read(lastSeen, row);
      if (!end || (first && !start)) return end;
      return { time: start ? withoutRounding(end.time - from) : end.time, goesOn: !first || first.goesOn };
    },
  };
}
