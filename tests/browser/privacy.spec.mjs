import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchOptions, pageUrl } from '../support/browser.mjs';
import { App, expect, test } from './app.mjs';
import { openAndStore, session, storedFiles, tableOf } from './storage.mjs';

const storeNothing = (page) => page.getByRole('checkbox', { name: 'Store nothing' });

async function forget(app) {
  await app.button('Forget everything…').click();
  await app.button('Forget now').click();
  await expect(app.page.getByText('The page has forgotten your work')).toBeVisible();
}

test('Forget everything reaches Undo, other tabs, and a tab that is away', async ({ app, page, context }) => {
  const [other, away] = [new App(await context.newPage()), new App(await context.newPage())];
  for (const tab of [app, other, away]) await tab.open();
  await openAndStore(other, 'Secret');
  await away.data.fill(tableOf('Secret'));
  await away.page.goto('about:blank');
  await app.data.fill(tableOf('Secret'));
  await openAndStore(app, 'Secret');
  await forget(app);
  await expect(other.page.getByText('The page has forgotten your work')).toBeVisible();
  await away.page.goBack();
  for (const tab of [app, other, away]) {
    await expect(tab.sentence).toContainText('next Disease result');
    await expect(tab.button('Undo')).toBeDisabled();
    expect(await session(tab.page)).not.toContain('Secret');
  }
  expect(await storedFiles(page)).toBe(0);
});

test('Store nothing deletes what is stored, leaves the work on show, and holds for all tabs', async ({
  app,
  page,
  context,
}) => {
  const other = new App(await context.newPage());
  for (const tab of [app, other]) await tab.open();
  await openAndStore(other, 'Secret');
  await app.data.fill(tableOf('Secret'));
  await storeNothing(page).check();
  await expect(page.getByText('what it had stored is deleted')).toBeVisible();
  await expect(storeNothing(other.page)).toBeChecked();
  for (const tab of [app, other]) {
    await expect(tab.sentence).toContainText('Secret');
    expect(await session(tab.page)).toBe('');
  }
  expect(await storedFiles(page)).toBe(0);
  await page.reload();
  await expect(page.getByText('“Store nothing” is on')).toBeVisible();
  await expect(app.sentence).not.toContainText('Secret');

  await page.goto(pageUrl + readFileSync('tests/web/saved/version-2/accuracy.link', 'utf8').trim());
  await expect(page.getByText('is now in the browser’s history')).toBeVisible();

  await storeNothing(page).uncheck();
  await expect.poll(() => session(other.page)).toContain('receipt');
  await other.page.reload();
  await expect(other.sentence).toContainText('Secret');
});

/** Letters that a store which compresses cannot shorten. */
const MARKER = 'Zq7xKw3vJ9';

function filesWithMarker(folder) {
  const forms = ['utf8', 'utf16le'].map((encoding) => Buffer.from(MARKER, encoding));
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name))
    .filter((path) => forms.some((form) => readFileSync(path).includes(form)));
}

for (const stores of [true, false]) {
  test(`after the browser has quit, its profile ${stores ? 'holds typed data' : 'holds none with Store nothing'}`, async ({
    playwright,
  }, info) => {
    const profile = info.outputPath('profile');
    const context = await playwright.chromium.launchPersistentContext(profile, launchOptions);
    const app = new App(context.pages()[0]);
    await app.open();
    await storeNothing(app.page).setChecked(!stores);
    await app.openFile(`${MARKER}.csv`, tableOf(MARKER));
    await expect(app.sentence).toContainText(MARKER);
    await app.data.fill(tableOf(MARKER));
    await app.set('Positive group', 'Healthy');
    await app.set('Positive group', MARKER);
    await app.click('Edit labels');
    await app.page.locator('.captions input').first().pressSequentially(MARKER);
    // A browser notes the state of the controls when the address changes.
    await app.page.evaluate(() => history.pushState(null, ''));
    await context.close();
    const found = filesWithMarker(profile);
    if (stores) expect(found.join()).toContain('Session Storage');
    else expect(found).toEqual([]);
  });
}
