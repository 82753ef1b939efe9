import { seeded, times } from '../support/random.mjs';
import { expect, SMALL, test } from './app.mjs';

test('accuracy: the direction is stated, questioned, and switched only by the user', async ({ app }) => {
  await app.open();
  await app.paste(SMALL);
  await expect(app.results).toContainText('positive if above 2 or positive if above 4');
  await app.set('Positive group', 'Healthy');
  await expect(app.results).toContainText('These data point the other way');
  await expect(app.sentence).toContainText('between 0.0625 and 0.5000');
  await app.button('Switch to lower').click();
  await expect(app.sentence).toContainText(
    'next Healthy result is below the next Disease result is between 0.5000 and 0.9375',
  );
  await expect(app.results).toContainText('positive if below 5 or positive if below 3');
});

test('accuracy: keys and pointer read cut-offs off the curve, and the table sorts', async ({ app, page }) => {
  await app.open();
  await app.paste(SMALL);
  const chart = page.getByRole('application');
  const readout = page.locator('.readout');
  await chart.press('ArrowLeft');
  await expect(readout).toContainText(
    /Positive if above 3.*Sensitivity0.50000.66670.7500.*Test positive21Test negative12/,
  );
  await chart.hover({ position: { x: 330, y: 90 } });
  await expect(readout).toContainText('Positive if above 1');
  await expect(app.table('The 2×2 table of the test, positive if above 2')).toContainText(
    'Test positive314Test negative022',
  );
  await app.tab('Cut-offs');
  const table = app.table('Every cut-off');
  await table.getByRole('button', { name: 'Positive if above' }).dblclick();
  await expect(table.locator('tbody td:first-child')).toHaveText(['5', '4', '3', '2', '1']);
});

test('accuracy: other rules, partial areas and degenerate data', async ({ app }) => {
  await app.open();
  await app.paste(SMALL);
  await app.click('More');
  await app.set('Partial AUC up to a false positive fraction of', '0.5');
  await app.tab('Areas');
  await expect(app.table('Areas under the curves')).toContainText('NPI lower0.50000.1250');
  await app.tab('Summary');
  await app.set('Choose the cut-off by', 'specificity');
  await expect(app.results).toContainText('There is no cut-off with a lower specificity of at least 0.8');
  await app.set('Lower specificity of at least', '75%');
  await expect(app.results).toContainText(/0.75positive if above 4Empirical/);
  await expect(app.button('Required specificity')).toBeVisible();
  await app.paste('A\tB\n2\t2\n2\t2');
  await expect(app.sentence).toContainText('between 0 and 1.0000');
  await expect(app.results).toContainText('All results are equal');
});

test('accuracy: surfaces turn, and cut-offs move by keyboard and pointer', async ({ app, page }) => {
  await app.open();
  await app.set('Examples', 'Three groups: NAA/Cr levels');
  await app.tab('Report');
  const surfaces = page.getByRole('application', { name: /turn them/ });
  const before = await surfaces.innerHTML();
  await surfaces.press('ArrowLeft');
  await expect.poll(() => surfaces.innerHTML()).not.toBe(before);
  const classes = app.table('How these cut-offs class the groups');
  await expect(classes).toContainText('X9100.8182');
  await page.getByRole('slider', { name: 'Cut-off 1' }).press('ArrowLeft');
  await expect(classes).toContainText('X8200.7273');
  await page.getByRole('slider', { name: 'Cut-off 2' }).hover();
  await page.mouse.down();
  await page.mouse.move(1360, 400);
  await page.mouse.up();
  await expect(app.field('Cut-off between Y and Z')).toHaveValue('2.08');
  await app.button('Back to the best').click();
  await expect(classes).toContainText('X9100.8182');
});

test('accuracy: three groups of categories, four groups, and several markers', async ({ app }) => {
  await app.open();
  await app.paste('group,low,medium,high\nA,2,0,0\nB,0,2,0\nC,0,0,2');
  await expect(app.sentence).toContainText('A < B < C is between 0.1481 and 1.0000');
  await expect(app.results).toContainText('A if low or lower, else B if medium or lower, else C');
  await app.paste('A: 1, 2\nB: 3, 4\nC: 5, 6\nD: 7, 8');
  await expect(app.results).toContainText('Hypervolume 0.0494 to 1.0000');
  await app.tab('Cut-offs');
  await expect(app.table('Best cut-offs')).toContainText('Lower246');
  await app.set('Examples', 'Two markers on the same patients');
  await app.tab('Markers');
  await expect(app.results).toContainText('Marker A has the highest lower AUC of the 2 markers on these data, and');
  await expect(app.table('paired DeLong tests')).toContainText('Marker A minus Marker B0.2153');
});

test('order: dragging, shapes and a cycle', async ({ app, page }) => {
  await app.open('order');
  await expect(app.results).toContainText('44/468 and 225/468');
  const groups = app.field('Groups').getByRole('listitem');
  await groups.nth(2).dragTo(groups.nth(1));
  await expect(app.sentence).toContainText('X < Z < Y');
  await app.set('Shape', 'umbrella');
  await expect(app.sentence).toContainText('X < Z > Y');
  await app.set('Shape', 'custom');
  await app.button('Add a pair').click();
  await app.set('Lower group of pair 2', 'Z');
  await app.set('Higher group of pair 2', 'X');
  await expect(page.getByRole('alert')).toContainText(/cycle|circle/);
});

test('order: past the work limit, the result is not called exact', async ({ app }) => {
  await app.open('order');
  const random = seeded(1);
  await app.paste(times(12, (g) => `G${g}: ${times(5000, () => random.whole(0, 9999)).join(', ')}`).join('\n'));
  await expect(app.results).toContainText(/Not exact\..*true lower probability is certain to lie in/);
  await expect(app.results).not.toContainText('These values are exact');
  await expect(app.results.locator('figure')).toContainText('Not exact');
  expect(await app.copied(app.button('Copy as a paragraph'))).toContain('not exact');
  await app.tab('Bounds');
  await expect(app.table('Bounds and heuristics')).toContainText('Safe limits (not exact)');
});

test('proportions: the published pairwise figures, a set of outcomes, and missing ones', async ({ app }) => {
  await app.open('proportions');
  await app.set('Future trials, m', '1');
  await app.set('Against', 'Centre 11');
  // (43/182)(673/741) and (44/182)(674/741)
  await expect(app.sentence).toContainText(
    'Centre 1 has more Deaths than Centre 11 in the next trial is between 0.2146 and 0.2199',
  );
  await app.paste('g,x\nA,yes\nA,no\nA,NA');
  await app.set('How many', '1');
  await expect(app.sentence).toContainText(
    'exactly 1 “x = yes” outcome in the next trial is between 0.2500 and 0.7500',
  );
  await app.set('Missing outcomes', 'ignored');
  await expect(app.sentence).toContainText('between 0.3333 and 0.6667');
});

test('categories: merging and leaving out take a click, and a level can be out of reach', async ({ app }) => {
  await app.open('categories');
  await app.button('Merge Vegetative state with the one above').click();
  await expect(app.results).toContainText('Death + Vegetative state');
  await app.field('Include High dose').uncheck();
  await expect(app.sentence).toContainText('Medium dose rates higher');
  await app.set('Ask', 'select');
  await app.set('Lower probability of at least', '0.75');
  await expect(app.results).toContainText(
    'No subset, short of all the groups, has a lower probability of at least 0.75',
  );
});

test('future: intervals, counts and conditions in the units of the data', async ({ app }) => {
  await app.open('future');
  await app.paste('A: 10, 20, 30');
  await app.set('Future values, m', '1');
  await app.set('Range', '15 to 35');
  await expect(app.sentence).toContainText('between 0.2500 and 0.7500');
  await app.paste('A: 10, 20, 20, 20');
  await app.set('Range', 'above 20');
  await expect(app.sentence).toContainText('is above 20 is 0.2000');
  await app.paste('A: 10, 20, 30');
  await app.set('Ask', 'interval');
  await expect(app.results).toContainText('The highest level that these data support is 0.5000');
  await app.set('Interval', 'given');
  await app.set('From', '19');
  await expect(app.sentence).toContainText('is at least 19 is between 0.5000 and 0.7500');
  await app.set('Ask', 'count');
  await app.set('Future values, m', '2');
  await expect(app.sentence).toContainText('above 19 is between 0.7000 and 0.9000');
  await app.set('Ask', 'joint');
  await app.set('Ranks and where they fall', 'largest at 35');
  await app.set('Given that', 'smallest at 25');
  await expect(app.sentence).toContainText('is 0.5000');
  await app.set('Given that', '1 at 25; 2 at 5');
  await expect(app.field('Given that')).toHaveAccessibleDescription(/impossible|cannot/);
});

test('ranks: the three verdicts, and zero differences as typed', async ({ app }) => {
  await app.open('ranks');
  await expect(app.sentence).toContainText('the bounds do not decide');
  await app.paste('X: 1, 2, 3\nY: 4, 5, 6');
  await expect(app.sentence).toContainText('two-sided');
  await app.set('Alternative', 'larger');
  await expect(app.sentence).toContainText('of 0.0500. At the level 0.05, every admissible test rejects');
  await app.set('Alternative', 'smaller');
  await expect(app.sentence).toContainText('no admissible test rejects');
  await expect(app.answer).toContainText('These data point against this alternative');
  await app.click('Test both ways');
  await expect(app.sentence).toContainText('two-sided p-value of 0.1000');
  await app.paste('1, 2, 4, 7');
  await app.set('Design', 'ranks');
  await expect(app.field('Number of values in both samples')).toHaveAccessibleDescription(/from 7/);
  await app.set('Number of values in both samples', '10');
  await app.set('Alternative', 'larger');
  await expect(app.sentence).toContainText('between 0.0333 and 0.0952');
  await app.paste('before\tafter\n0.1\t0.3\n1\t0.5\n2\t1');
  await app.set('Design', 'paired');
  await app.set('Alternative', 'smaller');
  await app.set('Centre', '0.2');
  await expect(app.results).toContainText('Dropped 1 difference of zero');
  await expect(app.sentence).toContainText('of 0.2500');
});

test('future: values beyond a detection limit give ranks, but no size', async ({ app, page }) => {
  await app.open('future');
  await app.paste('A\n<5\n<5\n10\n20');
  await app.button('Rank them below all measured values').click();
  await app.set('Future values, m', '1');
  await app.set('Range', 'below 10');
  await expect(app.sentence).toContainText('is below 10 is 0.6000');
  await app.set('Range', 'below 1');
  await expect(app.field('Range')).toHaveAccessibleDescription(/detection limit/);
  await app.set('Ask', 'spacing');
  await expect(page.getByRole('alert')).toContainText('A distance needs the values themselves');
});

test('a legend entry hides and shows its series, in the export too', async ({ app, page }) => {
  await app.open();
  const [empirical, bounds] = ['Empirical curve', 'Empirical lower and upper curves'].map((name) =>
    page.locator(`figure [aria-label="${name}"]`),
  );
  await expect(bounds).toHaveCount(0);
  await app.button('Empirical tie bounds').click();
  await expect(bounds).toHaveCount(1);
  await page.getByRole('figure').getByRole('button', { name: 'Empirical', exact: true }).click();
  await expect(empirical).toHaveCount(0);
  const svg = String(await app.download(app.button(/^Download SVG/)));
  expect(svg).toMatch(
    /Empirical tie bounds.*AUC, NPI range 0\.7590 to 0\.8698.*Healthy \(n.=.18\).*Positive if above 3\.4/s,
  );
  expect(svg).not.toMatch(/>Empirical<|"Empirical curve"/);
});

async function drag(page, name, dx, dy) {
  const { x, y, width, height } = await page.getByRole('slider', { name }).boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + dx, y + height / 2 + dy, { steps: 4 });
  await page.mouse.up();
}

test('a value on a chart can be dragged, and the question follows', async ({ app, page }) => {
  await app.open();
  await app.paste(SMALL);
  await drag(page, 'Cut-off on the curve', -150, 290);
  await expect(app.field('Positive if above')).toHaveValue('5');
  await expect(app.answer).toContainText(/Your cut-offpositive if above 5Emp.*Sensitivity0.33330.2500 to 0.5000/);

  await app.open('future');
  await app.paste('A: 10, 20, 30, 40');
  await app.set('Future values, m', '1');
  await app.set('Range', '10 to 20');
  await drag(page, 'End 2 of the range', 400, 0);
  await expect(app.field('Range')).toHaveValue('from 10 to 40');
  await expect(app.sentence).toContainText('from 10 to 40 is 0.6000');

  await app.open('proportions');
  await app.set('Examples', { index: 1 });
  await app.tab('By future size');
  await page.getByRole('slider', { name: 'Future trials' }).press('ArrowRight');
  await expect(app.question.getByRole('textbox')).toHaveValue('100');
});

test('a tab is computed when it is opened', async ({ app, page }) => {
  await page.addInitScript(() => {
    window.calls = [];
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message, ...rest) {
      window.calls.push(message.argumentList?.[0]?.value);
      post.call(this, message, ...rest);
    };
  });
  await app.open('order');
  const called = () => page.evaluate(() => window.calls.filter((call) => typeof call === 'string'));
  expect(await called()).not.toContain('rankOrderings');
  await app.tab('All orders');
  expect(await called()).toContain('rankOrderings');
});
