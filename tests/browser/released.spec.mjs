import { readdirSync, readFileSync } from 'node:fs';
import { pageUrl } from '../support/browser.mjs';
import { expect, test } from './app.mjs';

const fixtures = new URL('../web/saved/', import.meta.url);
const fixture = (name) => readFileSync(new URL(name, fixtures), 'utf8');

// These files were saved by earlier releases. The page opens one of each folder here, and tests/web/reopening.test.mjs all.
for (const version of readdirSync(fixtures)) {
  const { accuracy: figures } = JSON.parse(fixture(`${version}/expected.json`));
  test(`the ${version} file and link of accuracy open`, async ({ app, page }) => {
    const check = async () => {
      await expect(page).toHaveURL(`${pageUrl}#accuracy`);
      await app.tab('Report');
      for (const figure of figures) await expect(app.results).toContainText(figure);
    };
    await page.goto(pageUrl + fixture(`${version}/accuracy.link`).trim());
    await check();
    await app.button('Clear').click();
    await expect(app.sentence).toHaveCount(0);
    await app.openFile('saved.npi.json', fixture(`${version}/accuracy.npi.json`));
    await expect(app.sentence).toBeVisible();
    await app.settle();
    await check();
  });
}
