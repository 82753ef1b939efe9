export const DAY = 86_400_000;

/** Milliseconds since 1970 as ISO text, without the time at midnight. */
export function dateText(milliseconds: number): string {
  const date = new Date(milliseconds);
  return Number.isNaN(date.getTime()) ? '#DATE' : date.toISOString().replace('T00:00:00.000Z', '');
}

/** A time of day or a duration, as in `08:30:00` or `36:00:01.500`. */
export function timeText(milliseconds: number): string {
  const length = Math.round(Math.abs(milliseconds));
  if (!Number.isSafeInteger(length)) return '#DATE';
  const hours = String(Math.floor(length / 3_600_000)).padStart(2, '0');
  const rest = new Date(length % 3_600_000).toISOString().slice(13, -1).replace('.000', '');
  return `${milliseconds < 0 ? '-' : ''}${hours}${rest}`;
}

export const dateOrders = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof dateOrders)[number];

const inDigits = /^(\d{4}|\d\d?)[-/.](\d\d?)[-/.](\d{4}|\d\d?)(?:[ T].*)?$/;

const months = [
  'jan|ene|gen',
  'f[eé][bv]',
  'm[aä]r|mrz',
  'a[pbv]r',
  'ma[yig]',
  'jun|juin|giu',
  'jul|juil|lug',
  'aug|ago|ao[uû]',
  'se[pt]',
  'o[ckut]t',
  'nov',
  'd[eéi][cz]',
].map((start) => new RegExp(`^(${start})`, 'i'));

const anyDate =
  /^(\d{1,4}|\p{L}{3,10})(?:[-/., ]+|(?<=\d)(?=\p{L}))(\d\d?|\p{L}{3,10})(?:[-/., ]+|(?<=\p{L}))(\d{4}|\d\d?)(?:[ T](\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))? ?([ap]m)?(?:Z|[+-]\d\d:?\d\d)?)?$/iu;

/**
 * The milliseconds since 1970 at which a month, a day or a moment starts and ends, as the clock read there.
 * `order` counts only where the text leaves it open. Years 69 to 99 are in the 1900s, and 00 to 68 in the 2000s.
 */
export function parseDate(text: string, order: DateOrder): [from: number, to: number] | undefined {
  const [, ofYear, number] = (/^(\d{4})-(0[1-9]|1[0-2])$/.exec(text) ?? []).map(Number);
  if (number) return [Date.UTC(ofYear, number - 1), Date.UTC(ofYear, number)];
  const [, a, b, c, hours, minutes, seconds = '0', half] = anyDate.exec(text) ?? [];
  if (!a || !(/\p{L}/u.test(a + b) || inDigits.test(text))) return undefined;
  const own = /^\d{4}/.test(a) ? 'ymd' : /^\D/.test(a) ? 'mdy' : /^\D/.test(b) ? 'dmy' : order;
  const [year, month, day] = { dmy: [c, b, a], mdy: [c, a, b], ymd: [a, b, c] }[own];
  const monthIndex = /^\d/.test(month) ? Number(month) - 1 : months.findIndex((start) => start.test(month));
  const fullYear = Number(year) + (year.length > 2 ? 0 : Number(year) > 68 ? 1900 : 2000);
  const date = new Date(Date.UTC(fullYear, monthIndex, Number(day)));
  if (year.length % 2 === 1 || date.getUTCMonth() !== monthIndex || date.getUTCDate() !== Number(day)) return undefined;
  if (!hours) return [date.getTime(), date.getTime() + DAY];
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  const moment = date.getTime() + ((hour * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000;
  return [moment, moment];
}

/** Whether the order of day, month and year can change what the text means. */
export const leavesOrderOpen = (text: string): boolean => /^\d\d?[-/.]\d\d?[-/.]\d/.test(text);

/** Whether the text is meant as a date or a time of day, even if there is no such day. */
export const looksLikeDate = (text: string): boolean =>
  inDigits.test(text) ||
  /^\d{4}-\d\d$|^\d\d?:\d\d$|^\d+:\d\d:\d\d(\.\d+)?$|^\d\d?[ -]\p{L}{3,9}[ -]\d{2,4}$|^\p{L}{3,9}\.? \d\d?, \d{4}$/u.test(
    text,
  ) ||
  parseDate(text, 'dmy') !== undefined;
