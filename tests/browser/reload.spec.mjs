import { fileURLToPath } from 'node:url';
import { pageUrl } from '../support/browser.mjs';
import { listen } from '../support/host.mjs';
import { App, expect, test } from './app.mjs';
import { duplicate, openAndStore, session, storedFiles, tableOf } from './storage.mjs';

async function expectLoss(app) {
  await app.page.reload();
  await expect(app.page.getByRole('alert')).toContainText('Open your file again');
  await app.settle();
  await expect(app.data).toHaveValue('');
  await expect(app.answer).toHaveCount(0);
}

test('a reload while a large file is read brings back no earlier data', async ({ app, page }) => {
  await app.open();
  await app.data.fill(tableOf('Typed'));
  await expect(app.sentence).toContainText('Typed');
  await page.evaluate(() => {
    Worker.prototype.postMessage = () => {};
  });
  await app.openFile('large.csv', tableOf('Large') + '\n1,2'.repeat(600_000));
  await expect(page.locator('.file')).toContainText('large.csv');
  await expectLoss(app);
});

test('on plain http a reload asks for the file again, and keeps its settings', async ({ page }) => {
  const app = new App(page);
  await page.route('**/*', (route) => route.fulfill({ path: fileURLToPath(pageUrl) }));
  await app.open('accuracy', 'http://clinic.test/');
  await app.data.fill(tableOf('Typed'));
  await app.openFile('study.csv', tableOf('Opened'));
  await expect(page.getByText('Use Save to keep it')).toBeVisible();
  await app.set('Direction', 'lower');
  await expectLoss(app);
  await expectLoss(app);
  await app.openFile('study.csv', tableOf('Opened'));
  await expect(app.sentence).toContainText('next Opened result is below');
});

test('a tab and its duplicate keep their own files, and a file goes with its last tab', async ({ app, page }) => {
  await app.open();
  await openAndStore(app, 'First');
  const copy = new App(await duplicate(page));
  await expect(copy.sentence).toContainText('First');
  await openAndStore(copy, 'Second');
  for (const [tab, name] of [
    [app, 'First'],
    [copy, 'Second'],
  ]) {
    await tab.page.reload();
    await expect(tab.sentence).toContainText(name);
  }
  expect(await storedFiles(page)).toBe(2);
  await app.click('Clear');
  await expect.poll(() => storedFiles(page)).toBe(1);
});

test('a stored file is deleted after a week', async ({ app, page, context }) => {
  await app.open();
  await openAndStore(app, 'First');
  const later = new App(await context.newPage());
  await later.page.clock.setFixedTime(Date.now() + 8 * 24 * 3600 * 1000);
  await later.open();
  await expect.poll(() => storedFiles(page)).toBe(0);
  await expectLoss(app);
});

test('when session storage is full, the page says so and brings back no earlier data', async ({ app, page }) => {
  await app.open();
  await app.data.fill(tableOf('Old'));
  await page.evaluate(() => {
    for (let size = 1 << 22; size >= 1; size >>= 1)
      try {
        for (;;) sessionStorage.setItem(`filler ${sessionStorage.length}`, 'x'.repeat(size));
      } catch {}
  });
  await app.data.fill(tableOf('New') + '\n1,2'.repeat(100));
  await expect(page.getByText('Use Save to keep it')).toBeVisible();
  await expect(app.sentence).toContainText('New');
  await expectLoss(app);
});

test('when the quota for files is full, the page says so, works on, and leaves no piece', async ({
  app,
  page,
  context,
}) => {
  const { origin, stop } = await listen();
  await (await context.newCDPSession(page)).send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1_500_000 });
  await app.open('accuracy', `${origin}/`);
  await app.openFile('large.csv', tableOf('Large') + '\n1,2'.repeat(700_000));
  await expect(page.getByText('Use Save to keep it')).toBeVisible();
  await expect(app.sentence).toContainText('Large');
  expect(await session(page)).not.toContain('receipt');
  expect(await storedFiles(page)).toBe(0);
  await expectLoss(app);
  stop();
});
