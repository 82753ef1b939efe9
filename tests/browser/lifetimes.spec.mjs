import { cycle, table } from '../support/columns.mjs';
import { expect, test } from './app.mjs';

const TRIAL = table({ arm: cycle('A', 'B'), months: (i) => 2 * i + 1, cens: cycle(1, 1, 0) });

test('censored times lead from another analysis to Lifetimes, whose reading is set and survives a reload', async ({
  app,
  page,
}) => {
  await app.open('order');
  await app.paste(TRIAL);
  await app.click(/^Go to Lifetimes/);
  await expect(page).toHaveURL(/#lifetimes$/);
  await app.click(/^0 is a failure/);
  await expect(app.answer).toContainText('A (4 failures, 8 censored)');
  await app.click('Switch them');
  await expect(app.answer).toContainText('A (8 failures, 4 censored)');

  // The times of A are 1, 5, 9, …, 45.
  const atRisk = page.getByLabel('Number at risk in A').locator('text');
  await app.click('More');
  await app.set('Chart up to (months)', '8');
  await expect(atRisk).toHaveText(['A', '12', '12', '11', '11', '11', '11', '10', '10', '10']);

  await app.set('0 (n\u00a0=\u00a08)', 'Leave out');
  await page.reload();
  await expect(app.answer).toContainText('Left out: 8 rows without a known cens.');
});

test('Kaplan–Meier’s confidence band is one click away, and follows the level of the page', async ({ app, page }) => {
  await app.open('lifetimes');
  const band = (level) => page.getByLabel(`Kaplan–Meier’s ${level} CI in Control`).locator('path').first();
  await expect(app.answer).toContainText('(95% CI)0.9340 (0.5019 to 1.7380)');
  await expect(band('95%')).toHaveCount(0);
  await app.click('95% CI');
  const usual = await band('95%').getAttribute('d');
  await app.click('More');
  await app.set('Confidence level', '80%');
  await expect(app.answer).toContainText('(80% CI)0.9340 (0.6223 to 1.4018)');
  await app.click('80% CI');
  await expect(band('80%')).not.toHaveAttribute('d', usual);
  await page.reload();
  await expect(app.answer).toContainText('(80% CI)');
});

test('what holds for every answer is folded on the page, and whole in the report', async ({ app, page }) => {
  await app.open('lifetimes');
  const method = app.answer.getByText(/that of Cox \(1972\)/);
  await expect(method).toBeHidden();
  await app.answer.getByText('How to read these figures').click();
  await expect(method).toBeVisible();
  await page.getByRole('tab', { name: 'Report' }).click();
  await expect(method).toBeVisible();
});
