import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { pageUrl } from '../support/browser.mjs';
import { seeded } from '../support/random.mjs';
import { App, expect, SMALL, STUDY, test } from './app.mjs';

const fixture = (name) => readFileSync(new URL(`../web/saved/${name}`, import.meta.url), 'utf8');

const everything = async (app) => ({
  results: await app.results.innerText(),
  controls: await app.page
    .locator('main :is(input, select, textarea):visible')
    .evaluateAll((all) =>
      all.filter((one) => !one.readOnly).map((one) => (one.type === 'checkbox' ? one.checked : one.value)),
    ),
});

test('a file, a link and a reload give back the same work', async ({ app, page, context }) => {
  await app.open();
  await app.set('Examples', { index: 3 });
  await app.click('More');
  await app.set('Decimals', '6');
  await app.click('More');
  const before = await everything(app);
  const file = await app.download(app.button('Save'));
  const link = await app.copied(app.button('Copy link'));
  await expect(page.getByText('It holds your data')).toBeVisible();

  const other = new App(await context.newPage());
  await other.open();
  await other.openFile('work.npi.json', file);
  await expect.poll(() => everything(other)).toEqual(before);
  const third = new App(await context.newPage());
  await third.page.goto(link);
  await expect.poll(() => everything(third)).toEqual(before);
  await page.reload();
  await expect.poll(() => everything(app)).toEqual(before);
});

test('the manual’s saved file opens, with its caption', async ({ app }) => {
  const manual = readFileSync(new URL('../../docs/code/saved-format.md', import.meta.url), 'utf8');
  await app.open('ranks');
  await app.openFile('example.json', /```json\n([^`]+)```/.exec(manual)[1]);
  await expect(app.results).toContainText(/0\.5000 and 0\.9375[\s\S]*Figure 1/);
});

test('a workbook is saved whole, with its sheet', async ({ app }) => {
  await app.open();
  await app.openTwoSheets();
  await app.set('Sheet', 'Two');
  const file = await app.download(app.button('Save'));
  await app.paste(SMALL);
  await app.openFile('work.npi.json', file);
  await expect(app.sentence).toContainText('next D result');
});

test('a damaged or newer file or link leaves the work alone', async ({ app, page }) => {
  await app.open();
  await app.paste(SMALL);
  const good = fixture('version-1/order.npi.json');
  const edited = (change) => JSON.stringify({ ...JSON.parse(good), ...change });
  for (const [content, message] of [
    [good.slice(0, 99), 'not valid JSON'],
    [edited({ version: 99 }), 'newer release'],
    [edited({ roles: { layout: 7 } }), 'roles.layout'],
    ['{"a": 1}', 'not an analysis'],
  ]) {
    await app.openFile('work.json', content);
    await expect(page.getByRole('alert')).toContainText(message);
  }
  for (const [fragment, message] of [
    [fixture('version-1/order.link').slice(0, -9), 'cut short'],
    [`#open=${deflateSync(edited({ version: 99 })).toString('base64url')}`, 'newer release'],
  ]) {
    await page.goto(pageUrl + fragment);
    await expect(page.getByRole('alert')).toContainText(message);
  }
  await expect(app.data).toHaveValue(SMALL);
  await expect(app.sentence).toContainText('0.5000 and 0.9375');
});

test('data too large for a link are offered as a file', async ({ app }) => {
  await app.open();
  const values = seeded(1).normals(4000);
  await app.paste(`A,B\n${Array.from({ length: 2000 }, (_, i) => `${values[i]},${values[i + 2000]}`).join('\n')}`);
  await app.button('Copy link').click();
  expect(JSON.parse(await app.download(app.button('Save as a file'))).data.text).toContain(String(values[3999]));
});

test('data survive a change of analysis, back and forward work, and loading can be undone', async ({
  app,
  page,
  context,
}) => {
  await app.open();
  await app.paste(SMALL);
  await page.getByRole('link', { name: /Order of groups/ }).click();
  await expect(app.sentence).toContainText('Healthy < Disease is between 0.5000 and 0.9375');
  await page.goBack();
  await expect(app.results).toContainText('AUC 0.5000');
  await page.goForward();
  await app.set('Examples', 'Four groups');
  await app.openFile('other.csv', 'P,Q\n1,2');
  await expect(app.sentence).toContainText('P < Q');
  await app.button('Undo').click();
  await app.button('Undo').click();
  await expect(app.data).toHaveValue(SMALL);
  expect(page.url()).toBe(`${pageUrl}#order`);

  const otherTab = new App(await context.newPage());
  await otherTab.open();
  await expect(otherTab.data).not.toHaveValue(SMALL);
});

test('answers to questions, a filter and a split are saved, and nothing is asked again', async ({ app, context }) => {
  await app.open('order');
  await app.paste(STUDY);
  await app.click('−99 means missing');
  await app.click('Steatosis < Fibrosis < Cirrhosis');
  await app.set('Filter by', 'age');
  await app.set('At least', '40');
  await app.set('Split by', 'sex');
  const before = await everything(app);
  expect(before.results).toMatch(
    /Steatosis < Fibrosis < Cirrhosis.*-99 taken as missing.*age is at least 40.*sex = F/s,
  );
  const other = new App(await context.newPage());
  await other.page.goto(await app.copied(app.button('Copy link')));
  await expect.poll(() => everything(other)).toEqual(before);
  await app.page.reload();
  await expect.poll(() => everything(app)).toEqual(before);
});

test('saving does not answer a question that is open', async ({ app }) => {
  await app.open('order');
  await app.openTable('liver-stages.csv');
  const file = await app.download(app.button('Save'));
  await app.paste(SMALL);
  await app.openFile('work.npi.json', file);
  await expect(app.check).toContainText('What is the order');
});

test('a saved value that is not known gets a notice, which stays until it is accepted', async ({ app, page }) => {
  const saved = {
    ...JSON.parse(fixture('version-2/accuracy.npi.json')),
    data: { text: SMALL },
    choices: {},
    roles: {},
  };
  const json = JSON.stringify({ ...saved, settings: { accuracy: { direction: 'Lower' } } });
  await page.goto(`${pageUrl}#open=${deflateSync(json).toString('base64url')}`);
  const notice = page.getByRole('alert');
  await expect(notice).toContainText('Direction: “Lower” is not among the choices. In use: “Higher results');
  await page.reload();
  await expect(notice).toContainText('“Lower”');
  await app.click('Accept');
  await expect(notice).toHaveCount(0);

  await app.openFile(
    'long.npi.json',
    JSON.stringify({ ...saved, settings: {}, data: { text: SMALL + '\n1\t2'.repeat(30_000) } }),
  );
  await expect(page.locator('.file')).toContainText('Pasted data');
  await expect(app.answer).toContainText('n = 30,003');
  await expect(app.data).toHaveValue('');
});

test('Save says that the opened file has changed on disk', async ({ app, page }, { outputDir }) => {
  const path = join(outputDir, 'export.csv');
  async function open() {
    await page.locator('input[type=file]').setInputFiles(path);
    await page.locator('.file', { hasText: 'export.csv' }).waitFor();
    await app.settle();
  }
  const message = page.locator('.announcement');
  const savedData = async () => atob(JSON.parse(await app.download(app.button('Save'))).data.base64);
  mkdirSync(outputDir, { recursive: true });
  await app.open();

  // The page has a copy of a small file.
  writeFileSync(path, SMALL);
  await open();
  expect(await savedData()).toBe(SMALL);
  await expect(message).toHaveCount(0);
  const large = SMALL + '\n1.25\t3.75'.repeat(210_000);
  writeFileSync(path, large);
  expect(await savedData()).toBe(SMALL);
  await expect(message).toContainText(
    '“export.csv” has changed on disk, or moved, since it was opened. Save writes the data as they were',
  );

  await open();
  await expect(app.answer).toContainText('210,003');
  await app.set('Positive group', 'Healthy');
  writeFileSync(path, `${large}\n7\t8`);
  await app.button('Save').click();
  await expect(message).toContainText('Nothing was saved. “export.csv” has changed on disk');
  await open();
  await expect(app.field('Positive group')).toHaveValue('Healthy');
  expect((await savedData()).slice(-4)).toBe('\n7\t8');
});
