import { expect, test } from './app.mjs';

test('Rank test bounds leads to Reproducibility with its data and choices, and the test can be changed', async ({
  app,
}) => {
  await app.open('ranks');
  await app.set('Examples', { label: 'Blood pressure before and after' });
  await app.set('Significance level', '0.01');
  await app.click('Reproducibility of Wilcoxon’s test');
  await expect(app.sentence).toContainText(/signed-rank test finds After lower than Before \(one-sided .*level 0.01\)/);
  await expect(app.results.getByRole('figure').first()).toContainText('Observed, 3');
  await app.set('Test', 'pairedSign');
  await expect(app.sentence).toContainText('The sign test does not find After significantly lower than Before');
  await app.paste('pre,post\n148,139\n155,151\n154,144\n120,112\n141,140\n136,125');
  await expect(app.sentence).toContainText('two-sided');
});

test('values that are all positive get no figure until there is a centre', async ({ app }) => {
  await app.open('reproducibility');
  await app.paste('Weight\n71.2\n80.5\n66.1\n90.3\n75.5\n68.8');
  await expect(app.check).toContainText('Which value should they be tested against?');
  await expect(app.answer).toBeHidden();
  await app.set('Centre', '60');
  await expect(app.sentence).toContainText('finds Weight higher than 60');
});
