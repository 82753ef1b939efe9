import { rmSync, writeFileSync } from 'node:fs';
import { times } from '../support/random.mjs';
import { expect, test } from './app.mjs';

test('a large file is read once, and kept in pieces over a reload', async ({ app, page }, info) => {
  const path = info.outputPath('large.csv');
  const row = (i) => `P${i},${'FFM'[i % 3]},${i % 2 ? 'case' : 'control'},${(i * 7919) % 150_001}.5`;
  writeFileSync(path, `id,sex,status,marker\n${times(150_000, row).join('\n')}`);
  await app.open();
  await page.locator('input[type=file]').setInputFiles(path);
  await expect(app.sentence).toContainText('control');
  await expect.poll(() => page.evaluate(() => Object.values(sessionStorage).join())).toContain('receipt');

  await page.locator('.probe').first().hover();
  await expect(page.locator('.readout').first()).toContainText('Sensitivity');

  rmSync(path);
  await app.set('Filter by', 'sex');
  await page.getByRole('checkbox', { name: 'M (50,000)' }).check();
  await app.set('Direction', 'Lower results point to it');
  await expect(app.sentence).toContainText('below');
  await expect(app.answer).toContainText('50,000 of 150,000');
  await page.reload();
  await expect(app.answer).toContainText('50,000 of 150,000');
});

test('any of a thousand markers can be chosen for the answer', async ({ app }) => {
  const row = (i) => [
    i % 2 ? 'case' : 'control',
    ...times(1000, (k) => ((i * 37 + k * k) % 41) + 0.5 + (k === 700) * 50 * (i % 2)),
  ];
  await app.open();
  await app.openFile('panel.csv', [['status', ...times(1000, (k) => `gene${k}`)], ...times(30, row)].join('\n'));
  await expect(app.sentence).toContainText('gene700');
  await app.set('Marker in the answer', 'gene999');
  await expect(app.sentence).toContainText('gene999');
  await expect(app.field('Marker in the answer')).toHaveValue('gene999');
  await expect(app.field('Filter by').locator('option')).toHaveCount(1002);
});
