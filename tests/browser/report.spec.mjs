import { readDocx, readXlsx } from '../support/office.mjs';
import { times } from '../support/random.mjs';
import { expect, SMALL, test } from './app.mjs';
import { checkLooks } from './looks.mjs';

const TRIAL = ['arm,time,died', ...times(120, (i) => [['dose 0.5', 'v1.2'][i % 2], 3 + 8 * i, Number(i % 5 > 0)])].join(
  '\n',
);

const word = async (app) => readDocx(await app.download(app.button('Word report')));

async function printed(page) {
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await page.emulateMedia({ media: 'print' });
  const text = await page.locator('.results').innerText();
  await page.evaluate(() => dispatchEvent(new Event('afterprint')));
  await page.emulateMedia({ media: 'screen' });
  return text;
}

test('the ticks and the step shape every report, and are undone and saved', async ({ app, page }) => {
  const tick = (name) => page.getByRole('checkbox', { name, exact: true });
  await app.open('lifetimes');
  await app.paste(TRIAL);
  await app.tab('Report');
  for (const name of ['Each group', 'Method', 'Data and settings']) await tick(name).uncheck();
  await app.set('Rows kept of a table over 45', '1');
  await expect(page.getByRole('alert')).toHaveText('Enter a whole number from 2 to 500.');
  await app.set('Rows kept of a table over 45', '5');
  await app.set('Step of the life table', '365');
  await page.setViewportSize({ width: 360, height: 768 });
  await checkLooks(app, 'the options of the report');

  const document = await word(app);
  expect(document.styled('Heading1')).toEqual(['Answer', 'Summary', 'By stopping time', 'Life table', 'References']);
  expect(document.text).toMatch(/^5 of the \d+ rows are shown/m);
  expect(
    document.tables
      .at(-1)
      .rows.slice(2)
      .map((row) => row.slice(0, 2).join(' at ')),
  ).toEqual([
    ...[0, 365, 730, 947].map((time) => `dose 0.5 at ${time}`),
    ...[0, 365, 730, 955].map((time) => `v1.2 at ${time}`),
  ]);
  const paper = await printed(page);
  expect(paper).toMatch(/\(excerpt; the whole table is in.*v1\.2\s+730\s.*References\s+Coolen/s);
  expect(paper).not.toMatch(/against all the others|Assumptions|Source|Rows kept/);
  const { sheets } = readXlsx(await app.download(app.button('Excel tables')));
  expect(sheets.map(({ rows }) => rows[0][0]).join()).not.toContain('against all the others');
  expect(sheets.at(-1).rows.length).toBeGreaterThan(120);

  const saved = await app.download(app.button('Save'));
  expect(JSON.parse(saved).report).toEqual({
    lifetimes: { omitted: ['Each group', 'Method', 'Data and settings'], rows: 5, step: 365 },
  });
  await app.click(/^Undo/);
  await expect(app.field('Step of the life table')).toHaveValue('');
  await app.paste(SMALL);
  await app.openFile('trial.npi.json', saved);
  await expect(app.sentence).toContainText('v1.2');
  await app.tab('Report');
  await expect(app.field('Step of the life table')).toHaveValue('365');
  await tick('Each group').check();
  await expect(app.table('Each group against all the others')).toBeVisible();
});

test('a decimal comma and APA style reach every export, and leave names and the page alone', async ({ app, page }) => {
  await app.open('lifetimes');
  await app.paste(TRIAL);
  await app.click('More');
  await app.field('Decimal comma').check();
  await expect(app.sentence).toContainText(/between 0\.\d{4}/);
  const chart = async () => String(await app.download(app.button(/^Download SVG/).first()));
  expect(await chart()).toMatch(/>dose 0\.5<.*>0,2</s);
  await app.field('APA style').check();
  expect(await chart()).toMatch(/χ²\(1\) = 0,\d\d, p = ,\d{3}<.*>dose 0\.5<.*>,2</s);

  const document = await word(app);
  expect(document.xml['word/document.xml']).toMatch(/<w:i\/>(?:(?!<w:t[ >]).)*<w:t[^>]*>p</);
  const paragraph = await app.copied(app.button('Copy as a paragraph'));
  await app.tab('Report');
  for (const text of [paragraph, document.text, await printed(page)]) {
    expect(text).toMatch(/between ,\d{4} and ,\d{4}/);
    expect(new Set(text.replace(/Calculator [\d.]+/g, '').match(/(?:dose |v)?\d+\.\d+/g))).toEqual(
      new Set(['dose 0.5', 'v1.2']),
    );
  }
  const table = 'Each group against all the others';
  expect(await app.copied(app.button(`Copy: ${table}`))).toMatch(/^dose 0\.5\t,\d{4}\t/m);
  expect(String(await app.download(app.button(`Download LaTeX: ${table}`)))).toMatch(/^dose 0\.5 & ,\d{4} &/m);
  expect(String(await app.download(app.button(`Download CSV: ${table}`)))).toMatch(/^dose 0\.5;0,\d{8,};/m);
  expect(JSON.parse(await app.download(app.button('Save'))).notation).toEqual({ decimalComma: true, apa: true });
  await app.click(/^Undo/);
  await expect(app.field('APA style')).not.toBeChecked();
});

test('nothing is copied, downloaded or printed while it is being replaced', async ({ app, page }) => {
  await app.open('proportions');
  await app.tab('Report');
  // The workers get their calls only when the test lets them.
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    const held = [];
    Worker.prototype.postMessage = function (...message) {
      held.push(() => postMessage.apply(this, message));
    };
    window.release = () => {
      Worker.prototype.postMessage = postMessage;
      for (const post of held) post();
    };
  });
  await app.field('Future trials, m').fill('37');
  await expect(app.sentence).toHaveCount(0);
  const during = await page.evaluate(async () => {
    let exports = 0;
    URL.createObjectURL = navigator.clipboard.write = () => exports++;
    const buttons = [...document.querySelectorAll('.block :is(.copy, [aria-label^=Download])')];
    const live = buttons.filter((button) => button.ariaDisabled !== 'true').length;
    for (const button of buttons) button.click();
    await new Promise((resolve) => setTimeout(resolve, 500));
    delete navigator.clipboard.write;
    window.release();
    return { kinds: [...new Set(buttons.map(({ textContent }) => textContent))].sort(), live, exports };
  });
  expect(during).toEqual({ kinds: ['CSV', 'Copy', 'Copy as a paragraph', 'LaTeX', 'PNG', 'SVG'], live: 0, exports: 0 });
  await expect(page.locator('.announcement')).toContainText('out of date');
  expect(await app.copied(app.button('Copy as a paragraph'))).toContain('next 37 trials');
  await app.set('Future trials, m', 'many');
  expect(await printed(page)).not.toMatch(/\d\.\d{4}/);
});

test('each equation has a line of its own', async ({ app, page }) => {
  await app.open();
  await app.tab('Method');
  const boxes = await page
    .locator('.formula', { hasText: 'PPV' })
    .locator('math')
    .evaluateAll((all) => all.map((math) => math.getBoundingClientRect().toJSON()));
  expect(boxes.map(({ top }, i) => i === 0 || top > boxes[i - 1].bottom + 8)).toEqual([true, true, true]);
});

test('a very long name makes only its own row taller', async ({ app, page }) => {
  await app.open('proportions');
  const names = ['A', 'B', 'C', 'a ward with a very long name '.repeat(12)];
  await app.paste(['Ward,Deaths,Patients', ...names.map((name, i) => [name, 40 - 5 * i, 100])].join('\n'));
  const labels = await page
    .locator('figure')
    .first()
    .locator('[text-anchor=end] .lines')
    .evaluateAll((all) => all.map((label) => label.getBoundingClientRect().toJSON()));
  expect(labels[3].height).toBeGreaterThan(100);
  expect(labels[1].top - labels[0].top).toBeLessThan(46);
  expect(labels[3].top).toBeGreaterThan(labels[2].bottom);
});
