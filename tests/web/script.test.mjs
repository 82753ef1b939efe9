import { readdirSync, readFileSync } from 'node:fs';
import { analyse } from 'npi-calculator/analyse';
import { expect, test } from 'vitest';
import { analyses } from '../../web/analyses/index.ts';
import { answerText } from '../../web/blocks/export/paragraph.ts';
import { caveatsOf } from '../../web/blocks/types.ts';
import { openSaved, page, savedText, settle, start } from '../support/pipeline.mjs';

// The built `analyse` against the page's own state and workers.

/** Every value of a row, with both ends of a cell that has two. */
const valuesOf = (cells) => cells.flatMap((cell) => (cell?.lower === undefined ? cell : [cell.lower, cell.upper]));
const filled = (cells) => cells.filter((cell) => cell !== null && cell !== undefined);

async function onThePage() {
  await page.showTab(page.REPORT);
  await settle();
  const { answer, sections } = page.results.value;
  const blocks = sections
    .filter(({ name }) => page.inReport(name))
    .flatMap(({ blocks }) => blocks.map(({ content }) => content));
  const { lower = null, upper = null } = answer.content.of ?? {};
  return {
    answer: { text: answerText(answer.content).replaceAll('\u00a0', ' '), lower, upper },
    tables: blocks.filter(({ kind }) => kind === 'table'),
    figures: blocks.filter(({ kind }) => kind === 'figure'),
  };
}

async function expectTheSame(saved) {
  const [shown, result] = [await onThePage(), await analyse(saved)];
  expect([result.answer, result.question]).toEqual([shown.answer, null]);
  expect(result.notices.join()).not.toContain('could not be used');
  expect(result.tables.map(({ title }) => title)).toEqual(shown.tables.map(({ title }) => title));
  for (const [i, { rows, columns, notes }] of result.tables.entries()) {
    const table = shown.tables[i];
    const cells = Array.from({ length: table.rows }, (_, row) =>
      valuesOf(table.columns.map(({ value }) => value(row))),
    );
    expect(rows.map(filled), table.title).toEqual(cells.map(filled));
    expect(rows.every((row) => row.length === columns.length && !row.some(Number.isNaN))).toBe(true);
    expect(notes.length).toBe(caveatsOf(table).length + Number(!!table.note));
  }
  expect(result.figures.map(({ id }) => id)).toEqual(shown.figures.map(({ id }) => id));
  for (const { svg } of result.figures) {
    expect(svg).toMatch(/^<svg xmlns=.*<text .*<\/svg>$/s);
    expect(svg).not.toMatch(/NaN|var\(|(fill|stroke)=""/);
  }
}

const examples = Object.entries(analyses).flatMap(([analysis, { examples }]) =>
  examples.map((example) => [analysis, example.title, example]),
);

test.each(examples)('%s, “%s”: a script gets what the page shows', async (analysis, _, { text, settings = {} }) => {
  await start({ analysis, source: text, settings: { [analysis]: settings } });
  await expectTheSame({ analysis, data: { text }, settings: { [analysis]: settings } });
  const { answer } = await analyse(JSON.parse(await savedText()), { data: { text }, sections: [] });
  expect(answer?.lower).toBe(page.results.value.answer.content.of?.lower ?? null);
});

const fixtures = new URL('saved/', import.meta.url);

test.each(readdirSync(fixtures, { recursive: true }).filter((name) => name.endsWith('.npi.json')))(
  '%s: a script gets what the page shows',
  async (name) => {
    const json = readFileSync(new URL(name, fixtures), 'utf8');
    await openSaved(json);
    await expectTheSame(JSON.parse(json));
  },
);
