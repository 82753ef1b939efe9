import { anyOf, folded } from './words.ts';

const names = (short: string, truth: string, sign: string): ((key: string) => boolean) =>
  anyOf(`(n |# ?)?(${short}|(${truth})[ .-]?(${sign}))( ?\\(.*\\))?`);

const [right, wrong] = ['true|richtig|vrais?|verdaderos?', 'false|falsch|faux|falsos?'];
const [positive, negative] = ['pos(iti[vf]\\w*)?|\\+(ves?)?', 'neg(ati[vf]\\w*)?|-(ves?)?'];

const cells = [
  names('tp|vp|rp', right, positive),
  names('fn', wrong, negative),
  names('fp', wrong, positive),
  names('tn|vn|rn', right, negative),
];

function placesOf(wanted: typeof cells, labels: string[]): number[] | undefined {
  const keys = labels.map(folded);
  const found = wanted.map((isCell) => [...keys.keys()].filter((i) => isCell(keys[i])));
  return found.every(({ length }) => length === 1) ? found.flat() : undefined;
}

/** Where true positives, false negatives, false positives and true negatives stand among these names, if all do once. */
export const placesOfCells = (labels: string[]): number[] | undefined => placesOf(cells, labels);

/** The same for true positives and true negatives alone. */
export const placesOfTrueCells = (labels: string[]): number[] | undefined => placesOf([cells[0], cells[3]], labels);
