// The widths of Helvetica, which Arial and Liberation Sans share, for where no canvas can measure text.

/** Characters by their width, in thousandths of the font's size. */
const byWidth = {
  regular: {
    '191': "'",
    '222': 'ijl‘’',
    '260': '|',
    '278': ' !,./:;I[\\]ft·',
    '333': '()-`r“”',
    '334': '{}',
    '355': '"',
    '389': '*',
    '400': '°',
    '469': '^',
    '500': 'Jcksvxyz',
    '549': '≤≥±',
    '556': '#$0123456789?L_abdeghnopqu–',
    '584': '+<=>~−×',
    '611': 'FTZ',
    '667': '&ABEKPSVXY',
    '713': '∞',
    '722': 'CDHNRUw',
    '778': 'GOQ',
    '833': 'Mm',
    '889': '%',
    '944': 'W',
    '1015': '@',
  },
  bold: {
    '238': "'",
    '278': ' ,./I\\ijl‘’·',
    '280': '|',
    '333': '!()-:;[]`ft',
    '389': '*r{}',
    '400': '°',
    '474': '"',
    '500': 'z“”',
    '549': '≤≥±',
    '556': '#$0123456789J_aceksvxy–',
    '584': '+<=>^~−×',
    '611': '?FLTZbdghnopqu',
    '667': 'EPSVXY',
    '713': '∞',
    '722': '&ABCDHKNRU',
    '778': 'GOQw',
    '833': 'M',
    '889': '%m',
    '944': 'W',
    '975': '@',
  },
};

const [regular, bold] = [byWidth.regular, byWidth.bold].map(
  (table) =>
    new Map(Object.entries(table).flatMap(([width, chars]) => [...chars].map((char) => [char, Number(width)]))),
);

/** Rather too wide than too narrow, so that texts do not collide. */
const estimated = (char: string): number =>
  /\p{M}/u.test(char)
    ? 0
    : /\p{Ll}/u.test(char)
      ? 650
      : /\p{Lu}/u.test(char)
        ? 800
        : /\p{EPres}/u.test(char)
          ? 1250
          : 1000;

/** `font` is such as `bold 14px`. An accented letter is as wide as its base. */
export function helveticaWidth(text: string, font: string): number {
  const widths = font.startsWith('bold') ? bold : regular;
  let total = 0;
  for (const char of text) {
    const [base] = char.normalize('NFKD');
    total += widths.get(base) ?? estimated(base);
  }
  return (total * Number(/[\d.]+/.exec(font))) / 1000;
}
