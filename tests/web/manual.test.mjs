import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { manual as help } from '../../wasm/scripts/manual.mjs';
import { afterClick, analyse, analyses, npi } from '../support/analyse.mjs';

const manual = (name) => readFileSync(new URL(`../../docs/using/${name}`, import.meta.url), 'utf8');
const blocks = (name, language) =>
  [...manual(`${name}.md`).matchAll(new RegExp(`\`\`\`${language}.*\n([^\`]+)\`\`\``, 'g'))].map(([, text]) => text);

test.each(Object.keys(analyses))(
  '%s: the manual’s worked example gives the sentence that it quotes',
  async (analysis) => {
    const { sentence } = await analyse(blocks(analysis, 'text')[0], analysis);
    expect(sentence).toContain(/^> (.+)/m.exec(manual(`${analysis}.md`))[1]);
  },
);

test('the manual’s layouts are recognised', async () => {
  const expected = [
    ['accuracy', 'long'],
    ['accuracy', 'wide'],
    ['order', 'wide'],
    ['order', 'replicates'],
    ['categories', 'countsByRow'],
    ['proportions', 'trials'],
    // The names of the four counts settle the groups, so there are none to arrange.
    ['accuracy', 'cells', 0],
    ['accuracy', 'correct', 0],
    ['reproducibility', 'crossed', 0],
  ];
  const { examples } = help().find(({ name }) => name === 'data');
  expect(examples.map(({ analysis }) => analysis)).toEqual(expected.map(([analysis]) => analysis));
  for (const [i, [analysis, layout, groups = 2]] of expected.entries()) {
    const { roles, listings, answer } = await analyse(examples[i].text, analysis);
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

test('the second worked study says what the page says', async () => {
  const labels = [
    ['1', 'Usual care'],
    ['2', 'Nurse clinic'],
  ];
  const steps = [
    { do: 'relabel', column: 'arm', labels },
    { do: 'cut', name: 'ef group', column: 'ef', at: [35], labels: ['Low EF', 'Higher EF'] },
  ];
  const after = (choices) => analyse(manual('heart.csv'), 'lifetimes', { choices });
  const [opened, renamed, cut] = [
    await after({}),
    await after({ steps: steps.slice(0, 1) }),
    await after({ steps, roles: { layout: 'long', columns: { group: ['ef group'] } } }),
  ];
  const quotes = manual('study-lifetimes.md').match(/(?<=^> ).+/gm);
  expect(quotes).toHaveLength(4);
  for (const [i, { text }] of [opened, renamed, renamed, cut].entries()) expect(text).toContain(quotes[i]);
});

test('the untidy export is read as the manual says', async () => {
  const { text, table } = await analyse(blocks('files', 'text')[0], 'accuracy');
  expect([table.rows, table.format.decimal]).toEqual([3, ',']);
  expect(text).toContain('Healthy (n = 3) and Disease (n = 3)');
});

test('the example of combined markers gives the sentence that it quotes', async () => {
  const [{ text, analysis, settings }] = help().find(({ name }) => name === 'accuracy-questions').examples;
  const { sentence } = await analyse(text, analysis, { settings });
  expect(sentence).toBe(/^> (.+)/m.exec(manual('accuracy-questions.md'))?.[1]);
});

test('the package’s page names every call', () => {
  const page = manual('../code/package.md');
  expect(Object.keys(npi).filter((call) => !page.includes(`\`${call}\``))).toEqual([]);
});
