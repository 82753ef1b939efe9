// Watches: web/state/saved.ts web/state/version1.ts web/state/address.ts web/analyses/optionKeys.ts
import { readdirSync, readFileSync } from 'node:fs';
import { pageUrl } from '../support/browser.mjs';
import { expect, test } from './app.mjs';

const fixtures = new URL('../web/saved/', import.meta.url);
const fixture = (name) => readFileSync(new URL(name, fixtures), 'utf8');

// These files were saved by earlier releases, and are never rewritten.
for (const version of readdirSync(fixtures)) {
  for (const [analysis, figures] of Object.entries(JSON.parse(fixture(`${version}/expected.json`)))) {
    test(`the ${version} file and link of ${analysis} open`, async ({ app, page }) => {
      const check = async () => {
        await expect(page).toHaveURL(`${pageUrl}#${analysis}`);
        await app.tab('Report');
        for (const figure of figures) await expect(app.results).toContainText(figure);
      };
      await page.goto(pageUrl + fixture(`${version}/${analysis}.link`).trim());
      await check();
      await app.button('Clear').click();
      await expect(app.sentence).toHaveCount(0);
      await app.openFile('saved.npi.json', fixture(`${version}/${analysis}.npi.json`));
      await expect(app.sentence).toBeVisible();
      await app.settle();
      await check();
    });
  }
}
