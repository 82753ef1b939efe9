import { sum } from 'd3-array';
import { widthsBy } from './layout.ts';

// Text for pdflatex with no package loaded.

/** A character in LaTeX, with its width in ems. */
interface Glyph {
  tex: string;
  width: number;
  /** The character itself, where `tex` only stands in for it. */
  foreign?: string;
}

const computerModern = widthsBy({
  0.28: "il.,:;!'[]|‘’",
  0.34: ' \u00a0fj-',
  0.4: 'rst()I',
  0.45: 'cez',
  0.5: 'ago0123456789$/*?{}\\~^_`“”–',
  0.56: 'bdhknpquvxyJS"',
  0.69: 'BEFLPZ',
  0.76: 'ACHNRTUVXYw',
  0.79: 'DGKOQ&+=<>@−',
  0.84: 'm#%',
});
const WIDEST = 1.05;
const LAST_RESORT = '\\penalty999{}';

/** Reads a list like "α alpha β beta" as pairs of a character and its LaTeX. */
const pairs = (list: string, write = (name: string): string => name): [string, string][] =>
  [...list.matchAll(/(\S+)\s+(\S+)/g)].map(([, character, name]) => [character, write(name)]);

const symbols = new Map([
  ...[...'&%$#_{}'].map((mark): [string, string] => [mark, `\\${mark}`]),
  ['\u00a0', '~'],
  ...pairs(`[ {[} * {*} " \\texttt{\\char34} \` {}\`{} ‘ {}\` ’ ' “ {}\`\` ” '' ‚ , „ ,, ‐ -
    − $-$ ° $^\\circ$ ′ $'$ ⁄ / ∕ / ∗ $*$ ´ ' ʼ ' ℃ $^\\circ$C ℉ $^\\circ$F № No. ˂ $<$ ˃ $>$
    Α A Β B Ε E Ζ Z Η H Ι I Κ K Μ M Ν N Ο O Ρ P Τ T Χ X ο $o$ ⩽ $\\le$ ⩾ $\\ge$ ≦ $\\le$ ≧ $\\ge$`),
  ...pairs(
    `\\ textbackslash ~ textasciitilde ^ textasciicircum < textless > textgreater | textbar ß ss æ ae Æ AE œ oe Œ OE ø o
    Ø O ł l Ł L ı i ¡ textexclamdown ¿ textquestiondown … dots † dag ‡ ddag § S ¶ P © copyright ® textregistered
    – textendash ‒ textendash — textemdash ― textemdash ™ texttrademark £ pounds € texteuro ¥ textyen ¢ textcent ‰ textperthousand`,
    (name) => `\\${name}{}`,
  ),
  ...pairs(
    `α alpha β beta γ gamma δ delta ε varepsilon ϵ epsilon ζ zeta η eta θ theta ϑ vartheta ι iota κ kappa λ lambda μ mu
    ν nu ξ xi π pi ρ rho σ sigma ς varsigma τ tau υ upsilon φ varphi ϕ phi χ chi ψ psi ω omega Γ Gamma Δ Delta ∆ Delta
    Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma ∑ Sigma Υ Upsilon Φ Phi Ψ Psi Ω Omega ∞ infty ≤ le ≥ ge ≠ ne ≈ approx ∼ sim
    ≡ equiv ≪ ll ≫ gg ± pm ∓ mp × times ÷ div · cdot ⋅ cdot • bullet ● bullet ○ circ √ surd ∝ propto ∂ partial ∈ in
    ∉ notin ∩ cap ∪ cup ⊂ subset ⊆ subseteq ∅ emptyset ∧ wedge ∨ vee ¬ neg → rightarrow ← leftarrow ↑ uparrow
    ↓ downarrow ↔ leftrightarrow ⇒ Rightarrow ⇔ Leftrightarrow ↗ nearrow ↘ searrow ℓ ell ✓ surd ✔ surd ✗ times ★ star
    △ triangle`,
    (name) => `$\\${name}$`,
  ),
  ...pairs(
    'ð dh Ð DH þ th Þ TH đ dj Đ DJ ŋ ng Ŋ NG « guillemotleft » guillemotright ‹ guilsinglleft › guilsinglright',
    (name) => `{\\fontencoding{T1}\\selectfont\\${name}}`,
  ),
]);

const accents = new Map(
  pairs(
    '\u0300 ` \u0301 \' \u0302 ^ \u0303 ~ \u0304 = \u0306 u \u0307 . \u0308 " \u030a r \u030b H \u030c v \u0323 d \u0326 textcommabelow \u0327 c \u0328 k \u0331 b',
  ),
);

const romanised = new Map(
  pairs(`а a б b в v г g д d е e ё yo ж zh з z и i й y к k л l м m н n о o п p р r с s т t у u ф f х kh ц ts ч ch ш sh
    щ shch ъ '' ы y ь ' э e ю yu я ya і i ї yi є ye ґ g ў w ј j љ lj њ nj ђ dj ћ c џ dz`),
);

const RAISED = /[²³¹ªº⁰-ⁿʰ-ʸˡ-ˣᴬ-ᵡᶜ-ᶿ]/u;
const LOWERED = /[₀-ₜᵢ-ᵪⱼ]/u;

const joined = (glyphs: Glyph[]): Glyph => ({
  tex: glyphs.map(({ tex }) => tex).join(''),
  width: sum(glyphs, ({ width }) => width),
});

const [HOOK, HORN, OGONEK] = '\u0309\u031b\u0328';

function accented([base, ...marks]: string[]): Glyph | undefined {
  const letter = glyphOf(base);
  const isKnown = (mark: string): boolean => accents.has(mark) || mark === HOOK || mark === HORN;
  if (letter.foreign || !/\p{L}/u.test(base) || !marks.every(isKnown)) return undefined;
  const accent = (mark: string, on = ''): string => `\\${accents.get(mark)}{${on}}`;
  const above = marks.filter((mark) => mark < '\u0316');
  const [below, ...excess] = marks.filter((mark) => mark >= '\u0316' && mark !== HORN);
  if (excess.length > 0) return undefined;
  let tex = above.length > 0 && /[ij]/.test(base) ? `\\${base}` : letter.tex;
  // TeX puts one accent on a plain letter. Any other is laid over it.
  if (/^\\?[a-z]$/i.test(tex) && accents.has(above[0]) && !below) tex = accent(above.shift() as string, tex);
  if (below) tex = accent(below, tex);
  if (below === OGONEK) tex = `{\\fontencoding{T1}\\selectfont${tex}}`;
  const over = above.map((mark) => `\\makebox[0pt][l]{\\raisebox{.5ex}{${mark === HOOK ? "\\,'" : accent(mark)}}}`);
  const horn = marks.includes(HORN) ? "\\makebox[0pt]{'}" : '';
  return { tex: over.join('') + (/^\\[ij]$/.test(tex) ? `${tex}{}` : tex) + horn, width: letter.width + 0.03 };
}

function standIn(character: string): Glyph {
  const small = character.toLowerCase();
  const latin = romanised.get(small);
  const codes = [...character].map((each) => each.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0'));
  const text = latin
    ? latin.replace(/^./, (first) => (small === character ? first : first.toUpperCase()))
    : codes.map((code) => `[U+${code}]`).join('');
  return { ...joined(glyphsOf(text)), foreign: character.replace(/^[ -~]/, (base) => glyphOf(base).tex) };
}

/** Gives the glyph of one letter together with its combining marks. */
function glyphOf(character: string): Glyph {
  const tex = symbols.get(character) ?? (/^[ -~]$/.test(character) ? character : undefined);
  if (tex) return { tex, width: computerModern.get(character) ?? (/[℃℉№…‰™®©]/.test(character) ? 1.6 : WIDEST) };
  const parts = [...character.normalize('NFD')];
  const plain = character.normalize('NFKC');
  if (plain === character) return (parts.length > 1 && accented(parts)) || standIn(character);
  const glyphs = glyphsOf(plain);
  if (glyphs.some(({ foreign }) => foreign)) return standIn(character);
  const glyph = joined(glyphs);
  const shift = RAISED.test(character) ? 'textsuperscript' : LOWERED.test(character) ? 'textsubscript' : '';
  return shift ? { tex: `\\${shift}{${glyph.tex}}`, width: glyph.width + 0.1 } : glyph;
}

const glyphsOf = (text: string): Glyph[] =>
  (
    text
      .normalize('NFC')
      .replace(/\p{Cf}|\p{Variation_Selector}/gu, '')
      .match(/\P{M}\p{M}*|\p{M}/gu) ?? []
  ).map(glyphOf);

/** Most cells are numbers, which need no glyphs. */
const isPlain = (text: string): boolean => /^[\d.,]*$/.test(text);

export const latexWidth = (text: string): number =>
  isPlain(text) ? sum(text, (digit) => computerModern.get(digit)) : joined(glyphsOf(text)).width;

export const hasForeignScript = (text: string): boolean => glyphsOf(text).some(({ foreign }) => foreign);

/** Gives XeLaTeX and LuaLaTeX the first of its arguments, and pdflatex the second. */
export const SCRIPT_MACRO = '\\providecommand{\\scriptor}[2]{\\ifdefined\\Umathcode#1\\else#2\\fi}';

/** Letters that pdflatex lacks go to the macro in runs, so that a script that joins its letters still can. */
function wordOf(glyphs: Glyph[]): string {
  let [tex, run] = ['', [] as Glyph[]];
  for (const glyph of [...glyphs, undefined]) {
    if (glyph?.foreign) run.push(glyph);
    else {
      if (run.length > 0) tex += `\\scriptor{${run.map(({ foreign }) => foreign).join('')}}{${joined(run).tex}}`;
      [tex, run] = [tex + (glyph?.tex ?? ''), []];
    }
  }
  return tex;
}

/** A word that is wider than `room` may break. With `standInsOnly`, the text does not need the macro. */
export function latexText(text: string, room = Infinity, standInsOnly = false): string {
  if (room === Infinity && isPlain(text)) return text;
  const word = (letters: string): string => {
    const glyphs = glyphsOf(letters).map((glyph) => (standInsOnly ? { ...glyph, foreign: undefined } : glyph));
    if (joined(glyphs).width <= room) return wordOf(glyphs);
    const joint = ({ tex }: Glyph): string => (/[_/.,-]$/.test(tex) ? '\\allowbreak{}' : LAST_RESORT);
    // A code point may be wider than its column.
    const loose = (glyph: Glyph): Glyph =>
      glyph.width > room
        ? { ...glyph, tex: glyph.tex.replace(/(?<=U\+[\dA-F]*)(?=[\dA-F])|(?<=\])(?=\{)/g, LAST_RESORT) }
        : glyph;
    return glyphs.map((glyph, i) => (i > 0 ? joint(glyphs[i - 1]) : '') + wordOf([loose(glyph)])).join('');
  };
  // Two hyphens would run together into a dash.
  return text.replace(/[^ ]+/g, word).replace(/-(?=-)/g, '-{}');
}
