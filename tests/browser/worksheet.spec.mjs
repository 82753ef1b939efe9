import { times } from '../support/random.mjs';
import { workbook } from '../support/workbook.mjs';
import { expect, SMALL, test } from './app.mjs';
import { checkLooks } from './looks.mjs';

const TRIAL = [
  'id,sex,age,months,died',
  ...times(40, (i) => [i + 1, 1 + (i % 2), 45 + i, 1.5 + ((i * 7) % 31), Number(i % 3 > 0)]),
].join('\n');

async function openTrial(app) {
  await app.open('lifetimes');
  await app.paste(TRIAL);
}

test('a number is cut into groups, which the report tells of and a reload keeps', async ({ app, page }) => {
  await openTrial(app);
  await expect(app.table('Whole table')).toHaveCount(0);
  await app.click('Set up');
  await app.click('New column');
  await app.set('Column to cut', 'age');
  await app.click('Median');
  await expect(app.field('Cut at')).toHaveValue('64.5');
  await app.set('Cut at', '65');
  await app.click('Apply');
  await expect(app.answer).toContainText('age 65 or more');
  await expect(app.field('Role of age group')).toHaveValue('group');
  await app.click('Edit step 1');
  await app.set('Label 2', 'Older');
  await app.click('Apply');
  await page.reload();
  await expect(app.sentence).toContainText('Older');
  await app.tab('Report');
  await expect(page.locator('.report')).toContainText('Step 1age group is age cut at 65');
});

test('codes get names, which reach the sentence and the chart', async ({ app, page }) => {
  await openTrial(app);
  await app.answer.getByRole('button', { name: 'sex' }).click();
  await app.click('Set up');
  await app.click('Rename sex');
  await app.set('New name for 1', 'Male');
  await app.set('New name for 2', 'Female');
  await app.click('Apply');
  await app.click('Show the results');
  await expect(app.sentence).toContainText(/Male.*Female|Female.*Male/);
  await expect(page.locator('figure').first()).toContainText('Female');
});

test('a wrong guess is mended over the data, by keyboard', async ({ app, page }) => {
  await app.open('proportions');
  await app.paste(
    'density,pred,size,surv\n10,no,big,9\n10,pred,big,4\n25,no,small,23\n25,pred,small,12\n35,no,big,34\n35,pred,small,13',
  );
  await expect(app.check).toBeVisible();
  await page.getByRole('radio', { name: 'Events out of trials' }).press('Space');
  await app.settle();
  await app.field('Role of pred').press('G');
  await expect(app.answer).toContainText('no (66 of 70) and pred (29 of 70)');
  await expect(app.field('Role of pred')).toBeFocused();
});

test('one panel of a sheet is marked on its cells, and turned', async ({ app, page }) => {
  await app.open();
  const panel = [['Figure 2'], ['a', 'Healthy', 3, 10, 6, 13, 9, null, 2], [null, 'Disease', 6, 11, 16, 8, 13]];
  await app.openFile(
    'source.xlsx',
    await workbook({
      Other: [
        ['P', 'Q'],
        [1, 2],
      ],
      'Figure 2': panel,
    }),
  );
  await app.click('Set up');
  await page.getByRole('group', { name: 'Sheets' }).getByRole('button', { name: 'Figure 2' }).click();
  await app.click('Cells: all');
  const cells = app.table('Cells as they stand');
  await cells.getByRole('cell', { name: 'Healthy' }).click();
  await cells.getByRole('cell', { name: '13' }).last().click();
  await expect(app.field('Range')).toHaveValue('B2:G3');
  await page.getByRole('checkbox', { name: /Turn it/ }).check();
  await app.click('Read these cells');
  await expect(app.answer).toContainText('between 0.4444 and 0.8056');
});

test('typing is undone and redone by keyboard', async ({ app, page }) => {
  await app.open();
  await app.paste(SMALL);
  await app.data.press('ControlOrMeta+End');
  await page.keyboard.insertText('\n7\t8');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(app.data).toHaveValue(SMALL);
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await expect(app.data).toHaveValue(`${SMALL}\n7\t8`);
});

test('the last of 10,000 columns is found, and can take a role', async ({ app }) => {
  await app.open('future');
  await app.openFile('wide.csv', times(4, (i) => times(10_000, (k) => (i === 0 ? `m${k}x` : i + k / 2))).join('\n'));
  await app.click('Set up');
  await app.set('Find a column', 'm9999');
  await expect(app.field('Role of m9999x')).toBeInViewport();
  expect(await app.table('Whole table').getByRole('combobox').count()).toBeLessThan(30);
});

for (const width of [1366, 360])
  test(`every form is accessible, and fits, at ${width} px`, async ({ app, page }) => {
    await page.setViewportSize({ width, height: 768 });
    await openTrial(app);
    await app.click('Set up');
    for (const button of [
      'New column',
      'Calculate',
      'Combine labels',
      'Which of several',
      'Rows',
      'Reshape',
      'Columns into rows',
      'Rename sex',
      'Cells: all',
    ]) {
      await app.click(button);
      await expect(page.locator('.step-form')).toBeVisible();
      await checkLooks(app, button);
    }
  });
