const numeric = /^(\d{4}|\d\d?)[-/.](\d\d?)[-/.](\d{4}|\d\d?)(?:[ T].*)?$/;

export const isDate = (text: string): boolean =>
  numeric.test(text) ||
  /^\d{4}-\d\d$|^\d\d?:\d\d(:\d\d)?$|^\d\d?[ -]\p{L}{3,9}[ -]\d{2,4}$|^\p{L}{3,9}\.? \d\d?, \d{4}$/u.test(text) ||
  !Number.isNaN(momentOf(text, 'dmy'));

const dayNumber = (year: number, month: number, day: number): number =>
  year >= 1000 && month >= 1 && month <= 12 && day >= 1 && day <= 31 ? year * 10_000 + month * 100 + day : Number.NaN;

const partsOf = (text: string): number[] => (numeric.exec(text) ?? []).slice(1).map(Number);

/** 2024-03-01 as 20240301, or NaN. */
export function isoDay(text: string): number {
  const [year, month, day] = partsOf(text);
  return dayNumber(year, month, day);
}

/** The day of each text, NaN if it has none. Nothing, where the texts do not tell day from month. */
export function daysOf(texts: string[]): number[] | undefined {
  const parts = texts.map(partsOf);
  const yearLast = parts.filter(([first]) => first < 1000);
  const dayFirst =
    yearLast.some(([first]) => first > 12) || (yearLast.length > 0 && texts.some((text) => /^\d+\.\d+\./.test(text)));
  if (yearLast.length > 0 && dayFirst === yearLast.some(([, second]) => second > 12)) return undefined;
  const days = parts.map(([a, b, c]) =>
    a >= 1000 ? dayNumber(a, b, c) : dayFirst ? dayNumber(c, b, a) : dayNumber(c, a, b),
  );
  return days.every(Number.isNaN) ? undefined : days;
}

export const dateOrders = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof dateOrders)[number];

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
  /^(\d{1,4}|\p{L}{3,10})(?:[-/., ]+|(?<=\d)(?=\p{L}))(\d\d?|\p{L}{3,10})(?:[-/., ]+|(?<=\p{L}))(\d{4}|\d\d?)(?:[ T](\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))? ?([ap]m)?Z?)?$/iu;

/**
 * Milliseconds since 1970, or NaN if there is no such day. `order` counts only where the text leaves it open.
 * Years 69 to 99 are in the 1900s, and 00 to 68 in the 2000s.
 */
export function momentOf(text: string, order: DateOrder): number {
  const [, a, b, c, hours = '0', minutes = '0', seconds = '0', half] = anyDate.exec(text) ?? [];
  if (!a || !(/\p{L}/u.test(a + b) || numeric.test(text))) return Number.NaN;
  const own = /^\d{4}/.test(a) ? 'ymd' : /^\D/.test(a) ? 'mdy' : /^\D/.test(b) ? 'dmy' : order;
  const [year, month, day] = { dmy: [c, b, a], mdy: [c, a, b], ymd: [a, b, c] }[own];
  const monthIndex = /^\d/.test(month) ? Number(month) - 1 : months.findIndex((start) => start.test(month));
  const fullYear = Number(year) + (year.length > 2 ? 0 : Number(year) > 68 ? 1900 : 2000);
  const date = new Date(Date.UTC(fullYear, monthIndex, Number(day)));
  if (year.length % 2 === 1 || date.getUTCMonth() !== monthIndex || date.getUTCDate() !== Number(day))
    return Number.NaN;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  return date.getTime() + ((hour * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000;
}
