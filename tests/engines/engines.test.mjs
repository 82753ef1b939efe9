import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { analyse, analyses } from '../support/analyse.mjs';
import { pageUrl } from '../support/browser.mjs';
import { listen } from '../support/host.mjs';
import { readDocx, readXlsx } from '../support/office.mjs';
import { times } from '../support/random.mjs';
import { tableFile } from '../support/tables.mjs';
import { engines, launch } from './launch.mjs';
import { Tab } from './tab.mjs';

const names = Object.keys(engines);
const tabs = {};
const host = await listen();

/** Does this in every engine at once. A failure names its engine, and waits for the others. */
async function inAll(step) {
  const ends = await Promise.allSettled(names.map((name) => step(tabs[name], name)));
  return ends.map(({ status, value, reason }, i) => {
    if (status === 'fulfilled') return value;
    reason.message = `${names[i]}: ${reason.message}`;
    throw reason;
  });
}

/** The result that every engine must have. */
async function agreed(step) {
  const [first, ...others] = await inAll(step);
  for (const [i, other] of others.entries()) expect(other, names[i + 1]).toEqual(first);
  return first;
}

async function openWorkbook(tab) {
  await tab.show('accuracy');
  await tab.click('Clear');
  await tab.openFile(fileURLToPath(tableFile('ferritin.xlsx')));
  await tab.shows('.answer', 'ferritin');
}

async function checkReload(tab, name) {
  const before = await tab.figures();
  await tab.stored(name);
  await tab.reload();
  expect(await tab.figures()).toEqual(before);
  return before;
}

beforeAll(() =>
  inAll(async (_, name) => {
    tabs[name] = new Tab(await launch(name));
  }),
);

afterEach(async () => expect(await agreed((tab) => tab.faults())).toEqual([]));

afterAll(() => inAll((tab) => tab?.browser.quit()).finally(host.stop));

describe.each([
  ['a file', pageUrl, 'Report'],
  ['loopback', `${host.origin}/`, 'Summary'],
])('from %s', (origin, url, tabName) => {
  beforeAll(() => inAll((tab) => tab.open(url)));

  test.each(Object.keys(analyses))(`%s: each example has the package’s answer, and one ${tabName}`, async (id) => {
    const found = await agreed((tab) => tab.show(id).then(() => tab.examples(tabName)));
    const { examples } = analyses[id];
    expect(found).toHaveLength(examples.length);
    for (const [i, { text, settings }] of examples.entries()) {
      expect(found[i].answer[0]).toContain((await analyse(text, id, { settings })).sentence);
      expect(found[i].brokenCharts).toBe(0);
    }
  });

  test('a file of several pieces opens, and is there after a reload', async () => {
    const row = (i) => `${i % 2 ? 'case' : 'control'},${((i * 7919) % 1009) + (i % 2) * 200}.5`;
    const text = `status,troponin\n${times(90_000, row).join('\n')}`;
    const { answer } = await agreed(async (tab) => {
      const path = join(tab.browser.home, 'long.csv');
      writeFileSync(path, text);
      await tab.show('accuracy');
      await tab.openFile(path);
      await tab.shows('.answer', 'troponin');
      return checkReload(tab, 'long.csv');
    });
    expect(answer[0]).toContain((await analyse(text, 'accuracy')).sentence);
  });

  test('Word, Excel, CSV and PNG files hold the same', async () => {
    const { sentence, word, sheets, csv, png } = await agreed(async (tab) => {
      await openWorkbook(tab);
      const { text, tables, alts } = readDocx(await tab.download('Word report', 'accuracy-report.docx'));
      const { sheets } = readXlsx(await tab.download('Excel tables', 'accuracy-tables.xlsx'));
      const png = await tab.download('Download PNG', 'accuracy-roc.png');
      const sentence = await tab.browser.run(() => document.querySelector('.sentence').textContent);
      await tab.click('Areas');
      const csv = String(await tab.download('Download CSV', 'accuracy-areas.csv'));
      return {
        sentence,
        word: { text, tables, alts },
        sheets,
        csv,
        png: { type: png.toString('latin1', 1, 4), width: png.readUInt32BE(16), hasInk: png.length > 30_000 },
      };
    });
    expect(word.text).toContain(sentence);
    expect(word.alts.length).toBeGreaterThan(0);
    expect(sheets[0].rows.flat().join()).toContain(sentence);
    const numbers = sheets.flatMap(({ rows }) => rows.flat());
    expect(numbers).toContain(Number(/0\.\d{8,}/.exec(csv)[0]));
    expect(png).toMatchObject({ type: 'PNG', hasInk: true });
  });

  test('a table, a chart and the answer can be copied', async () => {
    const { table, chart, paragraph } = await agreed(async (tab) => {
      await openWorkbook(tab);
      await tab.click('Areas');
      const { text, html } = await tab.copied('Copy: ');
      await tab.click('Summary');
      const { width } = await tab.copied('Copy: chart');
      return {
        table: { text, cells: html.match(/<td/g)?.length },
        chart: width,
        paragraph: (await tab.copied('Copy as a paragraph')).text,
      };
    });
    expect(table.text).toContain('NPI lower\t0.7692\n');
    expect(table.cells).toBeGreaterThan(3);
    expect(chart).toBeGreaterThan(1000);
    expect(paragraph).toMatch(/^The probability that .*ferritin/);
  });

  test('a link is copied, and opens', () =>
    inAll(async (tab) => {
      await openWorkbook(tab);
      const before = await tab.figures();
      await tab.click('Copy link');
      await tab.shows('.announcement', 'The link is copied.');
      const { text: link } = await tab.pasted();
      await tab.click('Clear');
      await tab.browser.run((address) => location.assign(address), link);
      await tab.shows('.answer', 'ferritin');
      expect(await tab.figures()).toEqual(before);
    }));

  test('a workbook is there after a reload, and is saved, forgotten, and opened again', () =>
    inAll(async (tab) => {
      await openWorkbook(tab);
      const before = await checkReload(tab, 'ferritin.xlsx');
      const path = join(tab.browser.home, `from ${origin}.npi.json`);
      writeFileSync(path, await tab.download('Save', 'accuracy.npi.json'));
      await tab.click('Forget everything');
      await tab.click('Forget now');
      await tab.shows('.announcement', 'The page has forgotten your work');
      await tab.reload();
      expect(await tab.figures()).not.toEqual(before);
      await tab.openFile(path);
      await tab.shows('.answer', 'ferritin');
      expect(await tab.figures()).toEqual(before);
    }));
});
