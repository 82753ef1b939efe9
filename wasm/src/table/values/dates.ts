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
