/** Labels that differ only in case, spacing, the width of their letters or a final full stop share a key. */
export const keyOf = (label: string): string =>
  label
    .normalize('NFC')
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/(?<=\p{L})\.$/u, '');

const unaccented = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replaceAll('ł', 'l')
    .replaceAll('ı', 'i');

/** As text is looked up: in lower case, without accents. */
export const folded = (text: string): string => unaccented(keyOf(text.replaceAll('_', ' ')));

/** A test for any of these patterns, which match folded text as a whole. */
export function anyOf(...patterns: string[]): (text: string) => boolean {
  // Most are never needed, and there are enough to delay the first result.
  let whole: RegExp | undefined;
  return (text) => {
    whole ??= new RegExp(`^(?:${unaccented(patterns.join('|'))})$`, 'u');
    return whole.test(text);
  };
}

/** Many rules ask for the words of each name, and a table can have thousands. */
const known = new Map<string, readonly string[]>();
const MOST_KNOWN = 30_000;

/** The words and numbers of a name, without a unit in brackets: `baseHR (bpm)` has `base` and `hr`. */
export function wordsOf(name: string): readonly string[] {
  let words = known.get(name);
  if (words) return words;
  const bare = name.replace(/\s*[([（].*$/, '') || name;
  words = folded(bare.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')).match(/[\p{L}\p{M}]+|\d+|[#№%]/gu) ?? [];
  if (known.size === MOST_KNOWN) known.clear();
  known.set(name, words);
  return words;
}
