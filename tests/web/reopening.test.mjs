import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { analyses, analysisIds } from '../../web/analyses/index.ts';
import { answerText } from '../../web/blocks/export/paragraph.ts';
import { blockText } from '../support/analyse.mjs';
import { openSaved, page, savedText, settle, start } from '../support/pipeline.mjs';

const { reportHead } = await import('../../web/page/ReportHead.tsx');

/** All that the report holds, and the value of every control. */
async function everything() {
  await page.showTab(page.REPORT);
  await settle();
  const { answer, sections } = page.results.value;
  const blocks = sections.flatMap((section) => section.blocks.map(({ content }) => blockText(content)));
  return {
    analysis: page.analysisId.value,
    report: [
      ...reportHead().settings.flat(),
      answerText(answer.content),
      ...blocks,
      JSON.stringify(page.captions.value),
    ].join(' '),
    controls: [page.source.value, page.digits.value, ...page.fields.value.map(({ key, value }) => [key, value])],
  };
}

async function openWork(work) {
  page.replaceWork(work);
  await settle();
}

test.each(analysisIds)('%s: a file, a link and a reload give back the same work', async (analysis) => {
  const { title, text, settings = {} } = analyses[analysis].examples[2];
  await start({ analysis, source: text, example: title, settings: { [analysis]: settings }, digits: 6 });
  const before = await everything();
  const [file, link] = [await savedText(), await page.toLinkText(page.workToKeep())];
  const stored = JSON.parse(JSON.stringify(page.workspace.value));
  for (const open of [
    () => openSaved(file),
    async () => openWork(await page.fromLinkText(link)),
    () => openWork({ ...page.setupFrom(stored, page.FORMAT_VERSION), source: stored.source }),
  ]) {
    await start({ source: 'P,Q\n1,2' });
    await open();
    expect(await everything()).toEqual(before);
  }
});

const fixtures = new URL('saved/', import.meta.url);
const fixture = (name) => readFileSync(new URL(name, fixtures), 'utf8');

// These files were saved by releases, and are never rewritten.
const released = readdirSync(fixtures).flatMap((folder) =>
  Object.entries(JSON.parse(fixture(`${folder}/expected.json`))).map((entry) => [folder, ...entry]),
);

test.each(released)('the %s file and link of %s open, with all their figures', async (folder, analysis, figures) => {
  const link = fixture(`${folder}/${analysis}.link`).trim().replace('#open=', '');
  for (const open of [
    () => openSaved(fixture(`${folder}/${analysis}.npi.json`)),
    async () => openWork(await page.fromLinkText(link)),
  ]) {
    await start({ source: 'P,Q\n1,2' });
    await open();
    const found = await everything();
    expect(found.analysis).toBe(analysis);
    for (const figure of figures) expect(found.report).toContain(figure);
  }
});
