import '../support/globals.mjs';
import { readFileSync } from 'node:fs';
import { analyse } from 'npi-calculator/analyse';
import { analyses } from '../../web/analyses/index.ts';
import { expect, test } from './app.mjs';
import { textFaults } from './looks.mjs';

test('a script’s figures have the words and colours of those that the page downloads', async ({ app, page }) => {
  const json = readFileSync(new URL('../web/saved/version-3-exports/accuracy.npi.json', import.meta.url), 'utf8');
  const contentOf = (svg) =>
    page.evaluate((text) => {
      // The page's style sheet is minified.
      const root = new DOMParser().parseFromString(
        text.replaceAll('"#fff"', '"#ffffff"'),
        'image/svg+xml',
      ).documentElement;
      const all = [root, ...root.querySelectorAll('*')];
      return {
        // Lines may break elsewhere, since the widths of letters are not measured.
        words: [...root.querySelectorAll('text')].map(({ textContent }) => textContent).join(' '),
        colours: all
          .map((each) => [each.tagName, each.getAttribute('fill'), each.getAttribute('stroke')].join())
          .filter((each) => !each.startsWith('text,,')),
      };
    }, svg);
  await app.open();
  await app.openFile('study.npi.json', json);
  await expect(app.sentence).toContainText('procalcitonin');
  await app.tab('Report');
  const downloaded = [];
  for (const button of await app.button(/^Download SVG/).all())
    downloaded.push(await contentOf(String(await app.download(button))));
  const { figures } = await analyse(JSON.parse(json));
  expect(figures.length).toBeGreaterThan(1);
  expect(await Promise.all(figures.map(({ svg }) => contentOf(svg)))).toEqual(downloaded);
});

test('no text of a script’s figures collides or is cut', async ({ page }) => {
  const names = ['Überdosis (hoch), Woche 12', 'ЖЕНЩИНЫ, широкая группа', '高用量群と対照群の比較'];
  const studies = [
    ...Object.entries(analyses).flatMap(([analysis, { examples }]) =>
      examples.map(({ text, settings = {} }) => ({ analysis, data: { text }, settings: { [analysis]: settings } })),
    ),
    { analysis: 'lifetimes', data: { text: `${names.join('\t')}\n1\t2\t3\n4\t5+\t6\n7\t8\t9` } },
  ];
  for (const saved of studies) {
    const { figures, question } = await analyse(saved);
    expect(question).toBeNull();
    await page.setContent(figures.map(({ svg }) => `<figure>${svg}</figure>`).join(''));
    expect(await textFaults(page), saved.data.text.slice(0, 40)).toEqual([]);
  }
});
