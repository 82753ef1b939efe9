import '../support/globals.mjs';
import { analyses } from '../../web/analyses/index.ts';
import { expect, test } from './app.mjs';
import { figures } from './figures.mjs';
import { checkLooks, textFaults } from './looks.mjs';

const WIDE = { width: 1366, colorScheme: 'light' };
const NARROW = { width: 360, colorScheme: 'dark' };

async function show(app, { width, colorScheme }) {
  await app.page.setViewportSize({ width, height: 768 });
  await app.page.emulateMedia({ colorScheme });
  // A chart learns its new width in one frame, and is drawn after the next.
  await app.settle();
  await app.settle();
}

/** Every example, and every question where it is first offered. */
async function* stops(app, examples) {
  const offered = new Set();
  for (const { title, text } of examples) {
    await app.set('Examples', { label: title });
    const questions = await app.field('Ask').locator('option:not([disabled])').allTextContents();
    const [asked] = await app.field('Ask').locator('option:checked').allTextContents();
    yield [title, text];
    offered.add(asked);
    for (const question of questions.filter((each) => !offered.has(each))) {
      offered.add(question);
      await app.set('Ask', { label: question });
      for (const field of await app.question.getByPlaceholder(/^Such as /).all())
        await field.fill((await field.getAttribute('placeholder')).replace('Such as ', ''));
      await app.settle();
      yield [question, text];
    }
  }
}

async function checkFirstScreen(app) {
  for (const part of [app.question, app.answer, app.page.locator('figure').first()])
    await expect(part).toBeInViewport({ ratio: 1 });
  for (const { width } of [NARROW, WIDE]) {
    for (const { colorScheme } of [NARROW, WIDE]) {
      await show(app, { width, colorScheme });
      await checkLooks(app, `${width} ${colorScheme}`);
    }
  }
}

async function checkSummary(app, name, expected) {
  await app.tab('Summary');
  const shown = async () => (await app.sentence.textContent()).match(/\d\.\d{4,}/g);
  await expect.poll(shown, name).toEqual(expected.map((value) => value.toFixed(4)));
  await expect(app.page.locator('.block:not(.stale) figure svg').first(), name).toBeVisible();
  expect(await textFaults(app.page), name).toEqual([]);
}

/** The report holds every tab. */
async function checkReport(app, name) {
  expect(await app.results.innerHTML(), name).not.toMatch(/NaN|undefined(?! \(0\/0\))|Infinity|\b0\.0000\b|…</);
  await checkLooks(app, name);
}

for (const [id, { examples }] of Object.entries(analyses)) {
  test(`${id}: every answer is the package's, and is accessible and legible on both screens`, async ({ app }) => {
    test.slow();
    await app.open(id);
    await checkFirstScreen(app);
    const visited = [];
    let screens = [WIDE, NARROW];
    for await (const [name, text] of stops(app, examples)) {
      visited.push(name);
      expect(Object.keys(figures[id]), 'figures.mjs needs an entry for each stop').toContain(name);
      const expected = figures[id][name](text);
      const [first, second] = screens.map(({ width }) => `${name}, ${width} px`);
      await checkSummary(app, first, expected);
      await app.tab('Report');
      await checkReport(app, first);
      await show(app, screens[1]);
      await checkReport(app, second);
      await checkSummary(app, second, expected);
      // The next stop starts on the screen where this one ends.
      screens = screens.toReversed();
    }
    expect(visited).toEqual(Object.keys(figures[id]));
  });
}
