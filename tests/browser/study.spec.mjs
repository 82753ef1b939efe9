import { seeded, times } from '../support/random.mjs';
import { expect, STUDY, test } from './app.mjs';

async function openStudy(app) {
  await app.open('order');
  await app.paste(STUDY);
  await app.click('−99 means missing');
  await app.click('Steatosis < Fibrosis < Cirrhosis');
}

test('a doubt shows no figure, only a question whose answers show their columns', async ({ app, page }) => {
  await app.open('accuracy');
  await app.paste('died,relapse,crp\n0,no,1.5\n1,no,2.5\n0,yes,3.5\n1,yes,4.5\n0,no,0.5\n1,yes,5.5');
  await expect(app.check.getByRole('button')).toHaveText(['died 0, 1', 'relapse no, yes']);
  await expect(app.answer).toHaveCount(0);
  await expect(page.locator('figure')).toHaveCount(0);
  await expect(app.field('Status')).toContainText('Choose…');
  await app.click(/^relapse/);
  await expect(app.answer).toContainText(/From crp by relapse: relapse = no \(n.=.3\) and relapse = yes \(n.=.3\)/);
  await expect(app.check).toHaveCount(0);
});

test('more than three labels are ordered by clicking them in turn', async ({ app }) => {
  await app.open('order');
  await app.paste(`feed,weight\n${times(12, (i) => `${['soy', 'oats', 'rye', 'corn'][i % 4]},${i + 0.5}`).join('\n')}`);
  for (const label of ['rye', 'soy', 'corn']) await app.check.getByRole('button', { name: label, exact: true }).click();
  await expect(app.sentence).toContainText('rye < soy < corn < oats');
});

test('the answer of other data goes as soon as a file is opened', async ({ app, page }) => {
  await app.open();
  await page.evaluate(() => {
    new MutationObserver(() => {
      window.together ||=
        document.body.textContent.includes('large.csv') &&
        document.querySelector('.sentence')?.textContent.includes('Disease');
    }).observe(document.body, { subtree: true, childList: true });
  });
  await app.openFile(
    'large.csv',
    `x,status\n${times(200_000, (i) => `${i / 8},${i % 2 ? 'case' : 'control'}`).join('\n')}`,
  );
  await expect(app.sentence).toContainText('control');
  expect(await page.evaluate(() => window.together)).toBe(false);
});

test('a filter is stated in the answer, the paragraph, charts, tables and the report', async ({ app, page }) => {
  await openStudy(app);
  await app.set('Filter by', 'sex');
  await page.getByRole('checkbox', { name: 'F (18)' }).check();
  await app.set('Filter by', 'age');
  await app.set('At most', '53');
  const stated = 'Only rows where sex is F, and age is at most 53 (12 of 36).';
  await expect(app.answer).toContainText(stated);
  expect(await app.copied(app.button('Copy as a paragraph'))).toContain(stated);
  expect(String(await app.download(app.button(/^Download SVG/)))).toContain(stated);
  await app.tab('All orders');
  for (const format of ['CSV', 'LaTeX'])
    expect(String(await app.download(app.button(`Download ${format}: Every order`)))).toContain(stated);
  await app.tab('Report');
  await expect(page.locator('.report')).toContainText(stated);
  await app.set('At most', '5');
  await app.click('Remove the filter');
  await expect(app.answer).not.toContainText('Only rows');
});

test('a cell that the filter cannot judge is asked about, and the answer can be changed', async ({ app }) => {
  await app.open('lifetimes');
  await app.paste('months\n4+\n7\n11+\n13\n15+\n18+');
  await app.set('Filter by', 'months');
  await app.set('At least', '5');
  await expect(app.check).toContainText('1 row with “4+”');
  await app.click('Keep the row');
  await expect(app.answer).toContainText('(6 of 6)');
  await app.set('Where it cannot tell', 'written');
  await expect(app.answer).toContainText(/biases survival.*\(5 of 6\)/);
});

test('a split leads with the plot and table of the subgroups', async ({ app, page }) => {
  await openStudy(app);
  await app.set('Split by', 'sex');
  await expect(page.locator('figure').first()).toHaveAccessibleName(/^The probability that .+, by sex$/);
  await expect(app.table(/, by sex/).locator('tbody td:first-child')).toHaveText(['All', 'sex = F', 'sex = M']);
});

test('the user names codes for a column, and can take them back', async ({ app }) => {
  await openStudy(app);
  await app.unfold('Missing-value codes');
  await app.set('Codes', '5; 8');
  await app.click('Take as missing');
  await expect(app.answer).toContainText('-99, 5 and 8 taken as missing. Left out: 6 missing values.');
  await app.click('Forget that -99 in stiffness is missing');
  await expect(app.check).toContainText('Does −99 stand for a missing value?');
});

test('many markers are all ranked, and can be searched and selected', async ({ app, page }) => {
  await app.open();
  await app.openTable('marker-panel.csv');
  await expect(app.answer).toContainText('the highest lower AUC of the 25 markers');
  await app.click('Select none');
  await app.field('Search: Markers').fill('mir-1');
  await app.click('Select all');
  await app.tab('Markers');
  await expect(app.table('AUC of each marker').locator('tbody tr')).toHaveCount(7);
  const top = await app.table('AUC of each marker').locator('tbody td').nth(1).textContent();
  await app.tab('Summary');
  await expect(app.sentence).toContainText(`next ${top} result`);
  await expect(page.locator('figure').first()).toHaveAccessibleName(`ROC curves of ${top}`);
});

test('the whole table shows roles, and why each cell is left out', async ({ app }) => {
  await openStudy(app);
  await app.field('Include Cirrhosis').uncheck();
  await app.set('Filter by', 'age');
  await app.set('At least', '31');
  await app.click('Set up');
  const table = app.table('Whole table');
  await expect(table.locator('option:checked')).toHaveText(['Not used', 'Not used', 'Not used', 'Group', 'Value']);
  for (const [row, reason] of ['8 filtered out', '11.5 group left out', '6', '−99 taken as missing'].entries())
    await expect(table.locator('tbody td:last-child').nth(row)).toHaveText(reason);
});

test('the whole table scrolls to the last of very many rows', async ({ app, page }) => {
  await app.open('future');
  const random = seeded(3);
  await app.openFile('large.csv', `weight\n${times(400_000, () => random.uniform().toFixed(4)).join('\n')}\n0.12345`);
  await app.click('Set up');
  await page.getByRole('region', { name: 'All rows' }).press('End');
  await expect(app.table('Whole table').locator('tbody tr').last()).toHaveText('4000020.12345');
  await expect(app.table('Whole table').locator('tbody tr').last()).toBeInViewport({ ratio: 1 });
});

test('a legacy encoding unfolds its control, which can change it', async ({ app }) => {
  await app.open('ranks');
  await app.openTable('windows-1251.csv');
  await expect(app.sentence).toContainText('Контроль');
  await expect(app.field('Encoding')).toBeVisible();
  await app.set('Encoding', 'windows-1252');
  await expect(app.table('Preview')).toContainText('Êîíòðîëü');
});

test('pairs are recognised, and the user can take them as independent', async ({ app }) => {
  await app.open('ranks');
  await app.openTable('before-after.csv');
  await expect(app.field('Design')).toHaveValue('paired');
  await expect(app.answer).toContainText('Paired by row');
  await app.set('Design', 'two');
  await expect(app.answer).toContainText('treats the groups as independent, which they seem not to be');
});
