import { expect, SMALL, test } from './app.mjs';
import { checkLooks } from './looks.mjs';

const helpOf = (page) => page.getByRole('complementary', { name: 'Help' });
const heading = (page, name) => helpOf(page).getByRole('heading', { name, exact: true });
const follow = (page, name) => helpOf(page).getByRole('link', { name, exact: true }).first().click();

async function openStudy(app, title, file) {
  await app.open('ranks');
  await app.click('Help');
  await follow(app.page, 'All pages');
  await follow(app.page, title);
  await app.click(file);
  return helpOf(app.page).locator('blockquote').allInnerTexts();
}

test('Help opens at the analysis on show, follows it, and gives the focus back', async ({ app, page }) => {
  await app.open('proportions');
  await app.button('Help').press('Enter');
  await expect(heading(page, 'Proportions')).toBeFocused();
  await expect(app.button('Help')).toHaveAttribute('aria-expanded', 'true');
  await page.getByRole('navigation').getByRole('link', { name: 'Lifetimes' }).click();
  await expect(heading(page, 'Lifetimes')).toBeVisible();
  await expect(heading(page, 'Lifetimes')).not.toBeFocused();
  await helpOf(page).getByRole('searchbox').press('Escape');
  await expect(helpOf(page)).toHaveCount(0);
  await expect(app.button('Help')).toBeFocused();
});

test('a link leads to its heading, and Back to where the reader was', async ({ app, page }) => {
  await app.open('reproducibility');
  await app.click('Help');
  await follow(page, 'the four counts');
  await expect(heading(page, 'Layouts')).toBeFocused();
  await expect(heading(page, 'Layouts')).toBeInViewport();
  await expect(page).toHaveURL(/#reproducibility$/);
  await app.click('Back');
  await expect(helpOf(page).getByRole('link', { name: 'the four counts' })).toBeInViewport();
  await follow(page, 'Which analysis do I need?');
  await follow(page, 'Order of groups');
  await expect(heading(page, 'Order of groups')).toBeFocused();
});

test('the address of a link opens Help in a new tab', async ({ app, page }) => {
  await app.open();
  await app.click('Help');
  const link = helpOf(page).getByRole('link', { name: 'counts of a yes/no test' });
  const address = await link.evaluate(({ href }) => href);
  await page.goto('about:blank');
  await page.goto(address);
  await expect(heading(page, 'Layouts')).toBeInViewport();
  await expect(app.sentence).toBeVisible();
});

test('a search finds a section by the start of a word or a misspelt one, by keyboard alone', async ({ app, page }) => {
  await app.open();
  await app.click('Help');
  const box = helpOf(page).getByRole('searchbox', { name: 'Search the manual' });
  const results = helpOf(page).getByRole('list', { name: 'Search results' }).getByRole('link');
  await box.fill('<zzzz>');
  await expect(helpOf(page).getByRole('status')).toHaveText('Nothing was found.');
  await box.fill('detecton limit');
  await expect(results.first()).toContainText('Missing values and detection limits');
  await box.fill('mcnem');
  await expect(helpOf(page).locator('mark').first()).toHaveText('McNemar');
  await box.fill('latex');
  await expect(results.first()).toHaveText('Exporting and saving: LaTeX');
  await box.press('Enter');
  await expect(results.first()).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(heading(page, 'LaTeX')).toBeFocused();
  await expect(heading(page, 'LaTeX')).toBeInViewport();
});

test('an example opens in its analysis without the user’s set-up, and Undo brings that back', async ({ app, page }) => {
  await app.open('ranks');
  await app.paste(SMALL);
  await app.set('Alternative', 'larger');
  const own = await app.sentence.innerText();
  await app.click('Help');
  await follow(page, 'All pages');
  await follow(page, 'Future patients, two tests and combined markers');
  await app.click('Open this example');
  await expect(app.sentence).toHaveText(await helpOf(page).locator('blockquote').innerText());
  await expect(page).toHaveURL(/#accuracy$/);
  await expect(helpOf(page)).toContainText('brings your own work back');
  await app.click('Undo');
  await expect(app.data).toHaveValue(SMALL);
  await expect(app.sentence).toHaveText(own);
});

test('the study of a blood test can be followed from Help', async ({ app, page }) => {
  const quotes = await openStudy(app, 'A worked study: a blood test', 'study.csv');
  await expect(app.check).toContainText(quotes[0]);
  await app.click('−99 means missing');
  await expect(app.answer).toContainText(quotes[1]);
  await app.set('Choose the cut-off by', { label: 'A value of my own' });
  await app.set('Positive if above', '>= 0.5');
  await app.set('Prevalence', '10%');
  await expect(app.sentence).toHaveText(quotes[2]);
  for (const quote of quotes.slice(3, 5)) expect(await app.copied(app.button('Copy as a paragraph'))).toContain(quote);
  await app.tab('Markers');
  await expect(app.results).toContainText(quotes[5]);
  await page.reload();
  await expect(app.sentence).toHaveText(quotes[2]);
});

test('the study of survival can be followed from Help', async ({ app, page }) => {
  const quotes = await openStudy(app, 'A worked study: survival', 'heart.csv');
  await expect(app.answer).toContainText(quotes[0]);
  await app.click('Set up');
  await app.table('Whole table').getByRole('button', { name: 'arm' }).click();
  await app.set('New name for 1', 'Usual care');
  await app.set('New name for 2', 'Nurse clinic');
  await app.click('Apply');
  await app.click('Show the results');
  await expect(app.sentence).toHaveText(quotes[1]);
  await expect(app.answer).toContainText(quotes[2]);
  await app.click('Set up');
  await app.click('New column');
  await app.set('Column to cut', 'ef');
  await app.set('Cut at', '35');
  await app.set('Label 1', 'Low EF');
  await app.set('Label 2', 'Higher EF');
  await app.click('Apply');
  await app.click('Show the results');
  await expect(app.sentence).toHaveText(quotes[3]);
  await app.set('Split by', 'arm');
  const lower = app.table(/, by arm/).locator('tbody td:nth-last-child(2)');
  await expect(lower).toHaveText([/^0\.[5-9]/, /^0\.[5-9]/, /^0\.[5-9]/]);
  await app.tab('Report');
  await expect(page.locator('.report')).toContainText(/1 is Usual care[\s\S]*cut at 35/);
  await app.tab('Summary');
  await app.set('Split by', '');
  await app.set('Group column', 'arm');
  await expect(app.sentence).toHaveText(quotes[1]);
});

for (const [width, colorScheme] of [
  [1366, 'light'],
  [360, 'dark'],
])
  test(`at ${width} px, Help leaves the work in view and is accessible`, async ({ app, page }) => {
    await page.setViewportSize({ width, height: 768 });
    await page.emulateMedia({ colorScheme });
    await app.open('lifetimes');
    await app.click('Help');
    await app.click('Open this example');
    await expect(app.sentence).toContainText('Placebo');
    await expect(app.sentence).toBeInViewport();
    const [work, help] = [await app.sentence.boundingBox(), await helpOf(page).boundingBox()];
    expect(work.x + work.width <= help.x || work.y + work.height <= help.y).toBe(true);
    await checkLooks(app, 'a page');
    await follow(page, 'All pages');
    await checkLooks(app, 'all pages');
    for (const title of await helpOf(page).locator('.entries a').allInnerTexts()) {
      await follow(page, title);
      await expect(heading(page, title).first()).toBeFocused();
      const excess = await page.locator('.reader').evaluate((box) => box.scrollWidth - box.clientWidth);
      expect(excess, title).toBe(0);
      await follow(page, 'All pages');
    }
    await helpOf(page).getByRole('searchbox').fill('cut-off');
    await checkLooks(app, 'a search');
    await page.emulateMedia({ media: 'print' });
    await expect(helpOf(page)).toBeHidden();
  });
