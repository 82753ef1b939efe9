import { expect, test } from './app.mjs';
import { checkLooks } from './looks.mjs';

test('the licences of all that is in the page can be read there', async ({ app, page }) => {
  await page.setViewportSize({ width: 360, height: 768 });
  await app.open();
  await app.click('Licences');
  const entries = page.getByRole('dialog', { name: 'Licences' }).locator('details');
  const entry = (name) => entries.filter({ has: page.locator('summary', { hasText: new RegExp(`^${name}`) }) });
  for (const [name, words] of [
    ['NPI Calculator', 'The NPI Calculator contributors'],
    ['preact', 'Jason Miller'],
    ['minisearch', 'Luca Ongaro'],
    // In a worker, inside another library, and in a comment of one.
    ['write-excel-file', 'Permission is hereby granted'],
    ['nanoid', 'Andrey Sitnik'],
    ['docx', 'James Halliday'],
    ['Boost', 'Boost Software License'],
    ['Emscripten', 'The Emscripten Authors'],
    ['musl', 'Rich Felker'],
  ])
    await expect(entry(name)).toContainText(words);
  await entry('comlink').locator('summary').click();
  await expect(entry('comlink').getByText('Apache License')).toBeVisible();
  await checkLooks(app, 'licences');
});
