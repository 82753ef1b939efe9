import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { afterClick, analyse, analyses } from '../support/analyse.mjs';

const manual = (name) => readFileSync(new URL(`../../docs/using/${name}`, import.meta.url), 'utf8');
const blocks = (name, language) =>
  [...manual(`${name}.md`).matchAll(new RegExp(`\`\`\`${language}\n([^\`]+)\`\`\``, 'g'))].map(([, text]) => text);

test.each(Object.keys(analyses))(
  '%s: the manual’s worked example gives the sentence that it quotes',
  async (analysis) => {
    const { sentence } = await analyse(blocks(analysis, 'text')[0], analysis);
    expect(sentence).toContain(/^> (.+)/m.exec(manual(`${analysis}.md`))[1]);
  },
);

test('the manual’s layouts are recognised', async () => {
  const expected = [
    ['accuracy', 'wide'],
    ['accuracy', 'long'],
    ['order', 'wide'],
    ['order', 'replicates'],
    ['categories', 'countsByRow'],
    ['proportions', 'trials'],
    // The names of the four counts settle the groups, so there are none to arrange.
    ['accuracy', 'cells', 0],
    ['accuracy', 'correct', 0],
    ['reproducibility', 'crossed', 0],
  ];
  const examples = blocks('data', 'text');
  expect(examples).toHaveLength(expected.length);
  for (const [i, [analysis, layout, groups = 2]] of expected.entries()) {
    const { roles, listings, answer } = await analyse(examples[i], analysis);
    expect([roles.layout, listings[0]?.items.length ?? 0, answer !== undefined]).toEqual([layout, groups, true]);
  }
});

test('the example of the worksheet says what the page says', async () => {
  const [[text], [question, steps]] = [blocks('setup', 'text'), manual('setup.md').match(/(?<=^> ).+/gm)];
  const asked = await analyse(text, 'order');
  expect(asked.text).toContain(question);
  expect((await analyse(text, 'order', afterClick(asked, 'The change from Baseline to Week 8'))).text).toContain(steps);
});

test('the worked study of the manual says what the page says', async () => {
  const study = manual('study.csv');
  const opened = await analyse(study, 'accuracy');
  const settings = { marker: 'procalcitonin', rule: 'typed', cutoff: '>= 0.5', prevalence: '10%' };
  const answered = await analyse(study, 'accuracy', afterClick(opened, '−99 means missing', { settings }));
  const notes = (await answered.blocks('Markers')).flatMap(({ text }) => text ?? []);
  const quotes = manual('study.md').match(/(?<=^> ).+/gm);
  expect(quotes).toHaveLength(6);
  for (const quote of quotes) expect([opened.text, answered.text, ...notes].join(' ')).toContain(quote);
});
