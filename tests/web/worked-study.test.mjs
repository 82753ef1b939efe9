import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { afterClick, analyse } from '../support/analyse.mjs';

const manual = (name) => readFileSync(new URL(`../../docs/${name}`, import.meta.url), 'utf8');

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
