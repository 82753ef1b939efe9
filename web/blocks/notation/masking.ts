import { group } from 'd3-array';

/** Noncharacters, which no text may hold: one parts the pieces of a text, and the other stands in for a name. */
export const [JOINT, NAME] = ['\ufdd0', '\ufdd1'];

const INK = /[^\s\ufdd0]/g;
const squeezed = (text: string): string => text.match(INK)?.join('') ?? '';

/** Puts `NAME` for each name in a text, and gives those as they stood. */
export type Mask = (text: string) => { masked: string; names: string[] };

/** Spaces do not count, since a chart breaks names over lines. One pattern for thousands of names would crawl. */
export function maskFor(all: string[]): Mask {
  const known = new Set(all.map(squeezed));
  const byInitial = group(known, (name) => name[0]);
  const lengths = new Map(
    [...byInitial].map(([initial, some]) => [
      initial,
      [...new Set(some.map(({ length }) => length))].sort((a, b) => b - a),
    ]),
  );
  return (text) => {
    const ink = squeezed(text);
    const places = [...text.matchAll(INK)].map(({ index }) => index);
    const names: string[] = [];
    let [masked, done] = ['', 0];
    for (const [i, start] of places.entries()) {
      // A name is no part of a longer number.
      if (start < done || /\d[.,]?$/.test(text.slice(Math.max(0, start - 2), start))) continue;
      const end = lengths
        .get(ink[i])
        ?.filter((length) => i + length <= ink.length && known.has(ink.slice(i, i + length)))
        .map((length) => places[i + length - 1] + 1)
        .find((at) => !/^[.,]?\d/.test(text.slice(at, at + 2)));
      if (end === undefined) continue;
      names.push(text.slice(start, end));
      masked += text.slice(done, start) + NAME;
      done = end;
    }
    return { masked: masked + text.slice(done), names };
  };
}
