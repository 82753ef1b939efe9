import { App, expect, test } from './app.mjs';

test('a total is asked, narrowed, dragged, exported and saved', async ({ app, page, context }) => {
  await app.open('future');
  await app.paste('Cost\n2\n4\n7\n9');
  await app.set('Ask', 'total');
  await app.set('Future values, m', '2');
  await app.set('Value', '12');
  await expect(app.sentence).toContainText('of Cost is at most 12 is between 0.4000 and 0.7333');

  await app.click('No value can be below 0');
  await expect(app.field('Least possible')).toHaveValue('0');
  await app.set('Greatest possible', '10');
  await expect(app.sentence).toContainText('between 0.4667 and 0.7333');

  await page.getByRole('slider', { name: 'The total on the chart' }).press('ArrowLeft');
  await expect(app.sentence).toContainText(/at most 11\.9\d* is between 0\.4000 and 0\.7333/);
  await app.settle();
  expect(String(await app.download(app.button(/SVG/)))).toContain('Every value is taken to be from 0 to 10.');

  const file = await app.download(app.button('Save'));
  const other = new App(await context.newPage());
  await other.open();
  await other.openFile('work.npi.json', file);
  await expect(other.answer).toHaveText(await app.answer.textContent());
});
