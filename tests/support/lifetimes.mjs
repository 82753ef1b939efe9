import { afterClick, analyse } from './analyse.mjs';

export const time = (i) => ((i * 37) % 53) + 5;
export const other = (i) => ((i * 11) % 47) + 2;
export const id = (i) => i + 1;

/** Each group's failures and censorings, counted. */
export const counts = ({ dataset, text }) =>
  dataset?.groups.map(({ failures, censored }) => [failures.length, censored.length]) ?? text;
export const lifetimes = (text, work) => analyse(text, 'lifetimes', work);

/** The result after a click on each of these answers in turn. */
export async function answered(text, ...labels) {
  let work = {};
  for (const label of labels) work = afterClick(await lifetimes(text, work), label, work);
  return lifetimes(text, work);
}
