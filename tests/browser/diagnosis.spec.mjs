import { expect, SMALL, test } from './app.mjs';

test('a cut-off is typed or dragged, and the tables follow with the right caveat', async ({ app, page }) => {
  await app.open();
  await app.paste(SMALL);
  await app.set('Choose the cut-off by', 'typed');
  await app.set('Positive if above', '3');
  await expect(app.table('The 2×2 table')).toContainText('Test positive213');
  await expect(app.results).not.toContainText('chosen on these');
  await app.click('Count as positive');
  await expect(app.field('Positive if')).toHaveValue('≥ 3');
  await expect(app.table('The 2×2 table of the test, positive if at or above 3')).toContainText('Test positive314');
  await app.set('Prevalence', '10%');
  // 0.1 / (0.1 + 0.9 / 3)
  await expect(app.answer).toContainText('PPV at 10%0.2500');

  await page.getByRole('slider', { name: 'Cut-off on the curve' }).hover();
  await page.mouse.down();
  const chart = await page.getByRole('application').boundingBox();
  await page.mouse.move(chart.x, chart.y + chart.height, { steps: 3 });
  await page.mouse.up();
  await expect(app.field('Positive if above')).toHaveValue('5');
  await expect(app.answer).toContainText('chosen on these same data');

  await app.tab('Data');
  await page.getByRole('slider', { name: 'Cut-off' }).press('ArrowLeft');
  await expect(app.results).toContainText('Positive if above 4: sensitivity 2 of 3, specificity 3 of 3');
});
