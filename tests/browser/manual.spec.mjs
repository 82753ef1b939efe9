// Watches: web/analyses
import { readFileSync } from 'node:fs';
import { analyses, expect, test } from './app.mjs';

const manual = (name) => readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), 'utf8');
const blocks = (name, language) =>
  [...manual(name).matchAll(new RegExp(`\`\`\`${language}\n([^\`]+)\`\`\``, 'g'))].map(([, text]) => text);

for (const analysis of analyses) {
  test(`${analysis}: the manual's worked example gives the sentence that it quotes`, async ({ app }) => {
    await app.open(analysis);
    await app.paste(blocks(analysis, 'text')[0]);
    await expect(app.sentence).toContainText(/^> (.+)/m.exec(manual(analysis))[1]);
  });
}

test("the manual's layouts are recognised", async ({ app }) => {
  const expected = [
    ['accuracy', 'wide'],
    ['accuracy', 'long'],
    ['order', 'wide'],
    ['categories', 'countsByRow'],
    ['proportions', 'trials'],
    // The names of the four counts settle the groups, so there are none to arrange.
    ['accuracy', 'cells', 0],
  ];
  const examples = blocks('data', 'text');
  expect(examples).toHaveLength(expected.length);
  for (const [i, [analysis, layout, groups = 2]] of expected.entries()) {
    await app.open(analysis);
    await app.paste(examples[i]);
    await expect(app.field('Layout')).toHaveValue(layout);
    await expect(app.field('Groups').getByRole('listitem')).toHaveCount(groups);
    await expect(app.sentence).toBeVisible();
  }
});

test("the manual's saved file opens", async ({ app }) => {
  await app.open('ranks');
  await app.openFile('example.json', blocks('saving', 'json')[0]);
  await expect(app.results).toContainText(/0\.5000 and 0\.9375[\s\S]*Figure 1/);
});
