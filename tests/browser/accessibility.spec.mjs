import { expect, test } from './app.mjs';
import { checkLooks, textFaults, violations } from './looks.mjs';

const LONG_NAMES = [
  'Stage one, volunteers without any known liver disease',
  'Stage_three_cirrhosis_with_ascites_or_encephalopathy',
  'Stage two',
];

for (const width of [1366, 360]) {
  test(`long names are wrapped and never cut at ${width} px`, async ({ app, page }) => {
    await page.setViewportSize({ width, height: 768 });
    await app.open();
    await app.paste([LONG_NAMES, [1, 3, 5], [2, 4, 5], [3, 4, 6], [2, 6, 1]].map((row) => row.join('\t')).join('\n'));
    for (const analysis of ['accuracy', 'order', 'categories', 'future', 'ranks']) {
      await app.open(analysis);
      await app.tab('Report');
      await checkLooks(app, analysis);
      const drawn = (await page.locator('figure svg text').allTextContents()).join('').replaceAll(' ', '');
      expect(drawn, analysis).toContain(LONG_NAMES[0].replaceAll(' ', ''));
      expect(drawn, analysis).not.toContain('…');
    }
  });
}

test('the navigation has room for eight analyses in one row', async ({ app, page }) => {
  await app.open();
  const fits = await page.locator('nav').evaluate((nav) => {
    for (const name of ['Lifetimes', 'Reproducibility'].slice(0, 8 - nav.children.length))
      nav.append(Object.assign(document.createElement('a'), { textContent: name }));
    return nav.scrollWidth <= nav.clientWidth && nav.clientHeight < 50;
  });
  expect(fits).toBe(true);
});

test('the labels of the surfaces stay apart all the way round', async ({ app, page }) => {
  await app.open();
  await app.paste('Healthy controls: 1, 2, 4\nEarly disease: 3, 5, 7\nAdvanced disease: 6, 8, 9');
  await app.tab('Surfaces');
  const surfaces = page.getByRole('application', { name: /turn them/ });
  for (const tilt of ['ArrowDown', 'ArrowUp']) {
    for (let step = 0; step < 8; step++) await surfaces.press(tilt);
    for (let step = 0; step < 36; step++) {
      await surfaces.press('ArrowLeft');
      expect(await textFaults(page), `${tilt} ${step}`).toEqual([]);
    }
  }
});

test('axe finds nothing in the introduction, a question, a filter or the whole table', async ({ app, page }) => {
  await app.open();
  await app.button('What are lower and upper probabilities?').click();
  await expect(page.getByRole('dialog')).toContainText('drifts');
  expect(await violations(page)).toEqual([]);
  await page.keyboard.press('Escape');
  await app.paste('1,234\n2,345');
  expect(await violations(page)).toEqual([]);
  await app.openTable('code-minus-99.csv');
  await app.set('Filter by', 'group');
  await app.unfold('Missing-value codes');
  expect(await violations(page)).toEqual([]);
  await app.click('Set up');
  await expect(app.table('Whole table')).toBeVisible();
  expect(await violations(page)).toEqual([]);
});

test('a whole analysis by keyboard alone', async ({ app, page }) => {
  const tabTo = async (target) => {
    for (
      let presses = 0;
      presses < 120 && !(await target.evaluate((element) => element === document.activeElement));
      presses++
    )
      await page.keyboard.press('Tab');
    await expect(target).toBeFocused();
  };
  await app.open();
  await tabTo(page.getByRole('link', { name: /Order of groups/ }));
  await page.keyboard.press('Enter');
  await expect(app.sentence).toContainText('X < Y < Z');
  await tabTo(app.data);
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type('P: 1, 2\nQ: 3, 4\nR: 5, 6');
  await expect(app.sentence).toContainText('P < Q < R is between 0.1481 and 1.0000');
  await tabTo(app.button('Move P down'));
  await page.keyboard.press('Enter');
  // A script can press again before the list is drawn.
  await expect(app.button('Move P up')).toHaveAttribute('aria-disabled', 'false');
  await page.keyboard.press('Enter');
  await expect(app.sentence).toContainText('Q < R < P');
  await tabTo(app.field('Shape'));
  await page.keyboard.press('ArrowDown');
  await expect(app.sentence).toContainText('Q > R > P');
  await app.settle();
  await tabTo(page.getByRole('application').first());
  await page.keyboard.press('ArrowDown');
  await expect(page.locator('.readout').first()).toContainText('R: n = 2');
  await tabTo(app.button(/^Download SVG/).first());
  const [file] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('Enter')]);
  expect(file.suggestedFilename()).toBe('order-data.svg');
  await tabTo(page.getByRole('tab', { name: 'Summary' }));
  await page.keyboard.press('ArrowRight');
  await expect(app.table('Every order')).toBeVisible();
});
