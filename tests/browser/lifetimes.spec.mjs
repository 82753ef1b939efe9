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
