import { times } from '../support/random.mjs';
import { expect, test } from './app.mjs';

const RISING = ['Year,Flow', ...times(60, (i) => [1961 + i, 100 + i + ((i * 7) % 11) / 2])].join('\n');
const CAUTION = 'Flow rises with Year';

test('drift is cautioned against, drawn, copied and reported, and the later rows survive a reload', async ({
  app,
  page,
}) => {
  await app.open('future');
  await app.paste(RISING);
  await expect(app.field('In order of')).toHaveValue('Year');
  await expect(app.answer).toContainText(CAUTION);
  expect(await app.copied(app.button(/^Copy as a paragraph/))).toContain(CAUTION);

  await app.tab('Over time');
  const chart = page.getByRole('figure', { name: 'Flow, in order of Year' });
  await expect(chart).toContainText(/Outside the band: \d+ of 41/);
  await chart.getByRole('application').press('End');
  await expect(chart.locator('.readout')).toContainText(/^Year 2020: 162, outside/);
  await app.tab('Report');
  await expect(app.answer).toContainText(CAUTION);
  await expect(chart).toBeVisible();

  await app.tab('Summary');
  await app.click('Use only the later rows, from 1991');
  await page.reload();
  await expect(app.answer).toContainText('(30 of 60). These rows were chosen after looking at the data.');
});

test('the role is taken and given in the worksheet, and without it only the Method speaks of drift', async ({
  app,
  page,
}) => {
  await app.open('future');
  await app.paste(RISING);
  await app.click('Set up');
  await expect(app.field('Role of Year').locator('option:checked')).toHaveText('In order of');
  await app.set('Role of Year', 'Not used');
  await expect(app.answer).not.toContainText(CAUTION);
  await app.set('Role of Year', 'In order of');
  await expect(app.answer).toContainText(CAUTION);

  await app.set('In order of', 'Nothing');
  await page.reload();
  await app.tab('Method');
  await expect(app.results).toContainText('To check the data for drift over time');
  await expect(page.getByRole('tab', { name: 'Over time' })).toHaveCount(0);
});
