import { describe, expect, test } from 'vitest';
import { toCsv, toTabs } from '../../web/blocks/export/delimited.ts';
import { toClip } from '../../web/blocks/export/html.ts';
import { toLatex } from '../../web/blocks/export/latex.ts';
import { latexText } from '../../web/blocks/export/latexText.ts';
import { measure, onPage, TEXT_WIDTH } from '../../web/blocks/export/officePage.ts';
import { asShown } from '../../web/blocks/export/table.ts';
import { mixedTable, numbersTable, signal } from '../support/exhibits.mjs';
import { seeded, times } from '../support/random.mjs';

describe('the clipboard and CSV', () => {
  test('plain text is rounded as shown, and CSV has every digit, whatever a column mixes', async () => {
    expect((await toTabs(mixedTable, signal)).split('\r\n')).toEqual([
      'Accuracy',
      'Measure\tObserved: Value\tObserved: Count\tPair (lower)\tPair (upper)',
      'Ratio\tundefined\t1,200\t\t',
      'Odds\t∞\t\t\t',
      '"\'=1+1"\t-0.3333\t3\t0.12345\t0.12346',
      'Rate\t3.1e-7\t4\t0.2500\t0.5000',
      '',
      'A note.',
      'A caveat.',
      '',
    ]);
    expect((await (await toCsv(mixedTable, signal)).text()).split('\r\n').slice(1, 4)).toEqual([
      'Ratio,undefined,1200,,',
      'Odds,Inf,,,',
      `"'=1+1",${-1 / 3},3,0.123451,0.123459`,
    ]);
  });

  test('a copy is a formatted table in the order shown, with its headings, title and notes', async () => {
    const { html } = await toClip({ ...mixedTable, title: '<b>&', rowAt: (place) => 3 - place }, signal);
    const cells = [...html.matchAll(/<(t[hd]|p)\b([^>]*)>(.*?)<\/\1>/g)];
    expect(cells.map(([, , , text]) => text).join('|')).toBe(
      '&#60;b&#62;&#38;||Observed||Measure|Value|Count|Pair|Rate|3.1e-7|4|0.2500<br>0.5000|=1+1|−0.3333|3|0.12345<br>0.12346|Odds|∞|||Ratio|undefined|1,200||A note. A caveat.',
    );
    const attributesOf = (text) => cells.find((cell) => cell[3] === text)[2];
    expect(attributesOf('Observed')).toContain('colspan="2"');
    expect(attributesOf('undefined')).toContain('text-align:right');
    expect(attributesOf('=1+1')).toMatch(/text-align:left.*font-weight:bold.*mso-number-format:'\\@'/);
    expect(attributesOf('3.1e-7')).not.toContain('mso-number-format');
  });

  test('a table too long to format is copied whole as text, says so, and can be cancelled', async () => {
    const { html, text, remark } = await toClip(numbersTable(12_000, 2), signal);
    expect([html, text.trim().split('\r\n').length]).toEqual([undefined, 12_002]);
    expect(remark).toContain('All 12,000 rows');
    const control = new AbortController();
    const copying = toClip(numbersTable(1e6, 2), control.signal);
    control.abort();
    await expect(copying).rejects.toThrow('aborted');
  });
});

describe('fitting a page', () => {
  test('any table fits, with every column once, the first in each panel, and no number broken', () => {
    const random = seeded(16);
    const below = (n) => Math.floor(n * random.uniform());
    const words = () => times(1 + below(12), () => 'Wi1'[below(3)].repeat(1 + below(below(9) ? 8 : 80))).join(' ');
    for (let trial = 0; trial < 150; trial++) {
      let group;
      const columns = times(1 + below(30), () => {
        if (below(3) === 0) group = below(2) ? words() : undefined;
        const content = below(4) ? -(10 ** below(7)) / 3 : words();
        return { name: words(), group, value: () => content };
      });
      const { size, panels } = onPage(asShown({ title: '', rows: 2, columns, marked: (row) => row === 0 }));
      expect([...new Set(panels.flatMap(({ sources }) => sources))]).toEqual([...columns.keys()]);
      for (const { sources, widths, gap, rows, columns: headings } of panels) {
        expect(sources[0]).toBe(0);
        expect(widths.reduce((a, b) => a + b)).toBeLessThan(TEXT_WIDTH + 1e-6);
        const broken = rows[0].cells.filter(
          (text, k) => !headings[k].isText && size * measure(text) > widths[k] - gap + 1e-6,
        );
        expect(broken).toEqual([]);
      }
    }
  });
});

describe('LaTeX', () => {
  test.each([
    ['IL-1β', 'IL-1$\\beta$'],
    ['µg/m³ ± 2 °C', '$\\mu$g/m\\textsuperscript{3} $\\pm$ 2 $^\\circ$C'],
    ['CO₂ ≥ 5‰', 'CO\\textsubscript{2} $\\ge$ 5\\textperthousand{}'],
    ['Sjögren naïve Łódź', 'Sj\\"{o}gren na\\"{\\i}ve \\L{}\\\'{o}d\\\'{z}'],
    ['e\u0301 ą', "\\'{e} {\\fontencoding{T1}\\selectfont\\k{a}}"],
    ['ễ ờ', "\\makebox[0pt][l]{\\raisebox{.5ex}{\\~{}}}\\^{e} \\`{o}\\makebox[0pt]{'}"],
    ['Ⅳ ﬁ ½ ５％', 'IV fi 1/2 5\\%'],
    ['a--b a---b 1–2', 'a-{}-b a-{}-{}-b 1\\textendash{}2'],
    ['\\input{x} $&#', '\\textbackslash{}input\\{x\\} \\$\\&\\#'],
    ['Жар 中', '\\scriptor{Жар}{Zhar} \\scriptor{中}{{[}U+4E2D]}'],
  ])('%s', (text, expected) => expect(latexText(text)).toBe(expected));

  test('pdflatex is given nothing but ASCII, whatever the character', () => {
    const all = times(0x3100, (i) => String.fromCodePoint(0xa0 + i)).concat('😀', '𝛽', '한');
    const forPdflatex = (text) => latexText(`a${text}`).replace(/\\scriptor\{[^}]*\}/g, '');
    expect(all.filter((text) => /[^ -~]/.test(forPdflatex(text)))).toEqual([]);
  });

  test('a wide table is split under one number, and a long word can break', async () => {
    const table = numbersTable(3, 24);
    table.columns[0] = { name: 'Label', value: () => 'x'.repeat(200) };
    const { file, standIns } = await toLatex(table, signal);
    const tex = await file.text();
    const panels = tex.match(/\\begin\{longtable\}\{lr+\}/g);
    expect(panels.join('').match(/r/g)).toHaveLength(23);
    expect(tex.match(/\\addtocounter\{table\}\{-1\}/g)).toHaveLength(panels.length - 1);
    expect(tex).toMatch(/^% Needs \\usepackage\{longtable\}/);
    expect(tex).not.toMatch(/xx/);
    expect(standIns).toBe(false);
  });

  test('letters that pdflatex lacks are reported, and their macro is defined', async () => {
    const { file, standIns } = await toLatex({ ...mixedTable, title: 'Жар' }, signal);
    expect(standIns).toBe(true);
    expect(await file.text()).toMatch(/\\providecommand\{\\scriptor\}.*\\caption\[\{Zhar\}\].*A note\. A caveat\./s);
  });
});
