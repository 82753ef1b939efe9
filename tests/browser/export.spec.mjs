import { readDocx, readXlsx } from '../support/office.mjs';
import { analyses, expect, SMALL, test } from './app.mjs';

const HOSTILE = ['<img src=x onerror=alert(1)>', '=1+1', '50%_a'];

const parseSvg = (page, file) =>
  page.evaluate((xml) => {
    const svg = new DOMParser().parseFromString(xml, 'image/svg+xml');
    return {
      broken: svg.querySelectorAll('parsererror, img, script').length,
      texts: [...svg.querySelectorAll('text')].map((text) => text.textContent),
      ground: svg.querySelector('rect').getAttribute('fill'),
    };
  }, String(file));

/** The parts of Office files that are not well-formed XML. */
const malformed = (page, files) =>
  page.evaluate(
    (parts) =>
      parts.flatMap(([path, xml]) =>
        new DOMParser().parseFromString(xml, 'text/xml').querySelector('parsererror') ? [path] : [],
      ),
    files.flatMap(({ xml }) => Object.entries(xml)),
  );

/** What a word processor would be given by a paste. */
async function pasted(page, button) {
  await button.click();
  await expect(button).toContainText('Copied');
  await page.evaluate(() => {
    window.pasting = new Promise((resolve) =>
      addEventListener(
        'paste',
        (event) => {
          event.stopPropagation();
          const { clipboardData: data } = event;
          resolve({ html: data.getData('text/html'), text: data.getData('text/plain'), file: data.files[0]?.type });
        },
        { once: true, capture: true },
      ),
    );
  });
  await page.keyboard.press('ControlOrMeta+v');
  return page.evaluate(() => window.pasting);
}

const interleaved = (rows) => `A,B\n${Array.from({ length: rows }, (_, i) => `${i},${i + 0.5}`).join('\n')}`;

test('charts download on white with their edited labels, even in the dark theme', async ({ app, page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await app.open();
  await app.button('Edit labels').click();
  await page.getByLabel('Title', { exact: true }).fill('Figure 1 & <b>');
  await page.getByLabel('Horizontal axis').fill('FPF');
  const svg = await parseSvg(page, await app.download(app.button(/^Download SVG/)));
  expect(svg).toMatchObject({ broken: 0, ground: '#fff', texts: expect.arrayContaining(['Figure 1 & <b>', 'FPF']) });

  const png = await app.download(app.button(/^Download PNG/));
  expect(png.readUInt32BE(png.indexOf('pHYs') + 4)).toBe(11811);
  const image = await page.evaluate(
    async (bytes) => {
      const bitmap = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
      const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
      context.drawImage(bitmap, 0, 0);
      const pixels = context.getImageData(0, 0, bitmap.width, bitmap.height).data;
      return {
        width: bitmap.width,
        corner: [...pixels.subarray(0, 4)],
        inked: pixels.filter((value) => value < 100).length,
      };
    },
    [...png],
  );
  expect(image.corner).toEqual([255, 255, 255, 255]);
  expect(image.width).toBeGreaterThan(1500);
  expect(image.inked).toBeGreaterThan(10_000);
});

for (const analysis of analyses) {
  test(`${analysis}: every chart exports on its own, and the report prints and downloads`, async ({ app, page }) => {
    await app.open(analysis);
    await page.evaluate(() => {
      window.print = () => {
        window.printed = [...document.querySelectorAll('figure')].map(
          (figure) => figure.querySelectorAll('svg').length,
        );
      };
    });
    const tabs = (await page.getByRole('tab').allTextContents()).slice(1, -1);
    await app.click('Print report');
    await expect
      .poll(() => page.evaluate(() => window.printed))
      .toEqual(Array(await page.locator('figure').count()).fill(1));
    await expect(page.locator('.whole-report > h2')).toHaveText(tabs);
    for (const button of await app.button(/^Download SVG/).all()) {
      const file = await app.download(button);
      expect(String(file)).not.toContain('var(');
      expect((await parseSvg(page, file)).broken).toBe(0);
    }
    expect(String(await page.pdf())).toMatch(/^%PDF/);
    const document = readDocx(await app.download(app.button('Word report')));
    expect(document.styled('Heading1')).toEqual(expect.arrayContaining(tabs.slice(0, -1)));
    expect(document.alts).toHaveLength(await page.locator('figure').count());
    expect(document.equations).toBe(await page.locator('.formula math').count());
    await page.emulateMedia({ media: 'print' });
    await expect(page.locator('.report')).toContainText(/Report by NPI Calculator \d.*Groups.*Left out/);
    await expect(page.getByRole('heading', { name: 'References' })).toBeVisible();
    await expect(app.data).toBeHidden();
  });
}

test('tables export all their rows, and the answer copies with its citation', async ({ app }) => {
  await app.open();
  await app.paste(interleaved(50));
  await app.tab('Cut-offs');
  const csv = String(await app.download(app.button('Download CSV: Every cut-off')))
    .trim()
    .split('\r\n');
  expect(csv).toHaveLength(100);
  expect(csv[0]).toMatch(/^Positive if above,Sensitivity: Lower,/);
  expect(csv[1]).toMatch(new RegExp(`^0,${50 / 51},1,1,`));
  const latex = String(await app.download(app.button('Download LaTeX: Every cut-off')));
  expect(latex.match(/^[\d.]+ & /gm)).toHaveLength(99);
  const [title, , ...copied] = (await app.copied(app.button('Copy: Every cut-off'))).trim().split(/\r?\n/);
  expect([title, copied.length]).toEqual(['Every cut-off', 99]);
  expect(copied[0]).toMatch(/^0\t0\.9804\t1\.0000\t1\.0000\t/);
  await app.paste(SMALL);
  expect(await app.copied(app.button('Copy as a paragraph'))).toMatch(
    /^The probability .* 0\.9375\. .*nonparametric predictive inference[\s\S]*Elkhafifi, F\. F\. \(2012\)/,
  );
});

test('names stay text in the page, SVG, CSV, the clipboard, Word, Excel and LaTeX', async ({ app, page }) => {
  await app.open('categories');
  await app.paste(`g\tlow\thigh\n${HOSTILE.map((name, i) => `${name}\t${i + 1}\t3`).join('\n')}`);
  await expect(app.sentence).toContainText(HOSTILE[0]);
  await app.tab('Report');
  await expect(page.locator('img')).toHaveCount(0);
  expect(await parseSvg(page, await app.download(app.button(/^Download SVG/).first()))).toMatchObject({
    broken: 0,
    texts: expect.arrayContaining(HOSTILE),
  });
  for (const text of [
    String(await app.download(app.button('Download CSV: Every pair'))),
    await app.copied(app.button('Copy: Every pair')),
  ]) {
    expect(text).toContain("'=1+1");
    expect(text).not.toMatch(/(^|[,\t])"?=/m);
  }
  const [document, book] = [
    readDocx(await app.download(app.button('Word report'))),
    readXlsx(await app.download(app.button('Excel tables'))),
  ];
  expect(document.tables[0].rows.flat()).toEqual(expect.arrayContaining(HOSTILE));
  expect(book.sheets[1].rows.flat()).toEqual(expect.arrayContaining(HOSTILE));
  expect(await malformed(page, [document, book])).toEqual([]);
  const latex = String(await app.download(app.button('Download LaTeX: Every pair')));
  expect(latex).toContain('50\\%\\_a');
  expect(latex).toContain('\\textless{}img src=x onerror=alert(1)\\textgreater{}');
});

for (const hasInterface of [true, false]) {
  test(`tables and charts paste formatted, ${hasInterface ? 'with' : 'without'} the clipboard interface`, async ({
    app,
    page,
  }) => {
    if (!hasInterface) await page.addInitScript(() => delete Navigator.prototype.clipboard);
    await app.open();
    expect(await pasted(page, app.button(/^Copy: chart/).first())).toMatchObject(
      hasInterface ? { file: 'image/png' } : { html: expect.stringContaining('<img src="data:image/png') },
    );
    await app.tab('Cut-offs');
    const { html, text } = await pasted(page, app.button('Copy: Every cut-off'));
    expect(html).toMatch(
      /Every cut-off<\/p><table.*<th colspan="3" style="[^"]*border-top[^>]*>Sensitivity<.*>0\.9474</s,
    );
    expect(text).toContain('\t0.9474\t');
  });
}

test('the downloads hold unopened tabs and the user’s captions, and a cut table says so', async ({ app, page }) => {
  await app.open();
  await app.paste(interleaved(2000));
  await app.button('Edit labels').click();
  await page.getByLabel('Title', { exact: true }).fill('IL-1β & sepsis');
  const document = readDocx(await app.download(app.button('Word report')));
  expect(document.styled('Caption')[0]).toMatch(/^Figure 1\. IL-1β & sepsis\./);
  expect(document.alts[0]).toMatch(/IL-1β & sepsis.*Horizontal axis/);
  expect(document.pictures[0].readUInt32BE(document.pictures[0].indexOf('pHYs') + 4)).toBe(11811);
  const cut = /\d+ of the 3,999 rows are shown, at even steps/;
  expect(document.text).toMatch(cut);
  const book = readXlsx(await app.download(app.button('Excel tables')));
  const { rows } = book.sheets.find(({ name }) => name === 'Every cut-off');
  expect(rows.at(-3999).slice(0, 2)).toEqual([0, 2000 / 2001]);
  expect(await malformed(page, [document, book])).toEqual([]);
  await expect(page.getByRole('tab', { selected: true })).toHaveText('Summary');

  await app.tab('Cut-offs');
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByText(cut)).toBeVisible();
  await expect(page.locator('.pager').first()).toBeHidden();
});

test('no report is made of results that are out of date', async ({ app, page }) => {
  await app.open('proportions');
  await app.set('Future trials, m', 'many');
  await page.evaluate(() => {
    window.print = () => document.body.remove();
  });
  for (const name of ['Word report', 'Excel tables', 'Print report']) {
    await app.click(name);
    await expect(page.locator('.announcement')).toContainText('No report was made. Future trials, m:');
    await app.click('Dismiss');
  }
  await app.field('Future trials, m').fill('37');
  expect(readDocx(await app.download(app.button('Word report'))).text).toContain('next 37 trials');
});
