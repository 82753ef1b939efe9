import { DAY, dateText, timeText } from '../values/dates.ts';
import type { Variable } from './variables.ts';

// SAS counts days or seconds from 1960, and only a variable's format tells which, if either.

const START = Date.UTC(1960, 0);

const anyOf = (...names: string[]): RegExp => new RegExp(`^(?:${names.join('|')})\\d*(?:\\.\\d*)?$`, 'i');

/** European formats start with `EUR` or with a language, as in `DEUDFDD`. */
const days = anyOf(
  'DATE|DAY|DOWNAME|JULDAY|JULIAN|MONNAME|MONTH|MONYY|QTRR?|YEAR|YYMON|MINGUO|NENGO|H(?:EB)?DATE|PDJUL[GI]',
  '(?:DDMMYY|MMDDYY|YYMMDD|MMYY|YYMM|YYQR?)[BCDNPS]?',
  'WEEKDAT[EX]|WEEKDAY|(?:YY)?WEEK[UVW]|WORDDAT[EX]',
  '(?:[BE]|IS)8601DA|NLDATE[A-Z]*|[A-Z]{3}DF(?:DD|DE|DN|DWN|MN|MY|WDX|WKX)',
);
const moments = anyOf(
  'DATETIME|DATEAMPM|MDYAMPM|DT(?:DATE|MONYY|WKDATX|YEAR|YYQC)',
  '(?:[BE]|IS)8601(?:D[NTXZ]|LX)|NLDATM[A-Z]*|[A-Z]{3}DFDT',
);
const times = anyOf('TIME|TIMEAMPM|TOD|HHMM|HOUR|MMSS|(?:[BE]|IS)8601(?:T[MXZ]|LZ)|NLTIM(?:E|AP)');

export function showOfSas(format: string): Variable['show'] {
  if (days.test(format)) return (value) => dateText(START + Math.floor(value) * DAY);
  if (moments.test(format)) return (value) => dateText(START + Math.round(value * 1000));
  if (!times.test(format)) return undefined;
  // These formats may show only the time of a full date.
  return (value) => (value < 366 * 86_400 ? timeText(value * 1000) : dateText(START + Math.round(value * 1000)));
}
