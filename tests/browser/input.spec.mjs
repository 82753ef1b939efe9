import { expect, SMALL, test } from './app.mjs';

test.beforeEach(({ app }) => app.open());

test('a dropped UTF-16 file', async ({ app, page }) => {
  const bytes = [
    ...Buffer.from('\ufeffWert;Gruppe\r\n1,5;gesund\r\n2,7;krank\r\n2,1;Gesund\r\nNA;krank\r\n', 'utf16le'),
  ];
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([Uint8Array.from(content)], 'werte.csv'));
    return transfer;
  }, bytes);
  await app.results.dispatchEvent('drop', { dataTransfer });
  await expect(app.sentence).toContainText(
    'next Wert result for krank is above the next for gesund is between 0.3333 and 1.0000',
  );
  await app.unfold('How it was read');
  await expect(app.table('Preview')).toContainText('1.5');
  await expect(app.field('Decimal mark')).toContainText('Comma (auto)');
  await expect(app.field('Notices')).toContainText('Left out 1 missing');
  await app.button('Edit as text').click();
  await expect(app.data).toHaveValue(/^Wert;Gruppe/);
});

test('a workbook with two sheets', async ({ app }) => {
  await app.openTwoSheets();
  await expect(app.sentence).toContainText('next B result is above the next A result is between 0.5000 and 0.9375');
  await app.set('Sheet', 'Two');
  await expect(app.sentence).toContainText('next D result is above the next C result is between 0.2500 and 1.0000');
});

test('the user chooses the marker and the group column', async ({ app, page }) => {
  const rows = Array.from({ length: 18 }, (_, i) => {
    const stage = 1 + (i % 3);
    return [i + 1, stage, i === 1 || i === 5 ? 'NA' : stage, stage + i / 40, ((i * 7) % 18) + 0.5].join(',');
  });
  await app.paste(['id,stage,seen,alt,ast', ...rows].join('\n'));
  await app.check.getByRole('button', { name: /^stage/ }).click();
  await expect(app.field('Groups').getByRole('listitem')).toHaveText([
    /stage = 1n = 6/,
    /stage = 2n = 6/,
    /stage = 3n = 6/,
  ]);
  await app.tab('Markers');
  await expect(app.table('VUS of each marker')).toContainText(/alt.*ast/);
  await page.getByRole('checkbox', { name: 'ast', exact: true }).uncheck();
  await app.set('Status', 'seen');
  await page.getByRole('link', { name: /Order of groups/ }).click();
  await expect(app.sentence).toContainText('of alt come in the order seen = 1 < seen = 2 < seen = 3');
  await expect(app.answer).toContainText('2 rows without a group');
});

test('an ambiguous number is asked about', async ({ app, page }) => {
  await app.paste('1,234\n2,345\n3,456');
  await expect(page.getByRole('alert')).toContainText('“1,234” can be read in more than one way');
  await app.button('Two columns').click();
  await expect(app.sentence).toContainText('between 0.5625 and 1.0000');
});

test('a fault is named, keeps the text, and takes the old results away', async ({ app, page }) => {
  await app.paste(SMALL);
  await app.data.fill(`${SMALL}\n12.3a\t7`);
  await expect(page.getByRole('alert')).toHaveText('Row 5, column “Healthy” has “12.3a”, which is not a number.');
  await expect(page.locator('.block')).toHaveCount(0);
  await expect(app.data).toHaveValue(`${SMALL}\n12.3a\t7`);
  await app.data.fill(`${SMALL}\n<0.5\t7`);
  await app.button('Rank them below all measured values').click();
  await expect(app.sentence).toContainText('between 0.6000 and 0.9600');
});

test('a bad option is named beside its field', async ({ app, page }) => {
  await app.open('proportions');
  await app.set('Future trials, m', '2.5');
  await expect(app.field('Future trials, m')).toHaveAccessibleDescription(/whole number from 1/);
  await expect(page.locator('.block:not(.stale)')).toHaveCount(0);
});

test('a large file is previewed, and survives a reload', async ({ app, page }) => {
  await app.openFile(
    'large.csv',
    `x,g\n${Array.from({ length: 60_000 }, (_, i) => `${i},${i % 2 ? 'ill' : 'well'}`).join('\n')}`,
  );
  await expect(page.getByText('60,000 rows, 2 columns')).toBeVisible();
  await expect(app.data).toHaveValue('');
  await expect.poll(() => page.evaluate(() => Object.values(sessionStorage).join())).toContain('large.csv');
  await page.reload();
  await expect(app.field('Groups')).toContainText('n = 30,000');
});
