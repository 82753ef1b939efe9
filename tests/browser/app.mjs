import '../support/globals.mjs';
import { readFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { pageUrl } from '../support/browser.mjs';
import { times } from '../support/random.mjs';
import { tableFile } from '../support/tables.mjs';
import { workbook } from '../support/workbook.mjs';

export { analysisIds as analyses } from '../../web/analyses/index.ts';
export { expect };

export const SMALL = 'Healthy\tDisease\n1\t3\n2\t5\n4\t6';

/** Three stages in no known order, with a code for a missing value in two rows. */
export const STUDY = [
  'id,sex,age,stage,stiffness',
  ...times(36, (i) => [
    i + 1,
    'FM'[i % 2],
    30 + i,
    ['Fibrosis', 'Cirrhosis', 'Steatosis'][i % 3],
    i % 17 === 3 ? -99 : [8, 11, 5][i % 3] + (i % 7) / 2,
  ]),
].join('\n');

/** The page as a user works it. */
export class App {
  constructor(page) {
    this.page = page;
    this.data = page.getByRole('textbox', { name: 'Data', exact: true });
    this.results = page.getByRole('region', { name: 'Results', exact: true });
    this.question = page.getByRole('region', { name: 'Question', exact: true });
    this.answer = page.getByRole('region', { name: 'Answer', exact: true });
    this.check = page.getByRole('group', { name: 'Check the data' });
    this.sentence = page.locator('.block:not(.stale) .sentence');
  }

  async open(analysis = 'accuracy', url = pageUrl) {
    await this.page.goto(`${url}#${analysis}`);
    await expect(this.page.locator(`nav a[href="#${analysis}"]`)).toHaveAttribute('aria-current', 'page');
    await this.settle();
  }

  async settle() {
    await this.page.evaluate(async () => {
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      // From outside, each look would work out the role of every element, and the pauses grow to a second.
      while (!document.querySelector('.results[aria-busy=false]')) await new Promise((wake) => setTimeout(wake, 15));
    });
  }

  field = (label) => this.page.getByLabel(label, { exact: true });
  button = (name) => this.page.getByRole('button', { name, exact: typeof name === 'string' });
  table = (name) => this.page.getByRole('table', { name });

  async tab(name) {
    await this.page.getByRole('tab', { name, exact: true }).click();
    await this.settle();
  }

  async click(name) {
    await this.button(name).click();
    await this.settle();
  }

  async unfold(summary) {
    await this.page.locator('summary', { hasText: summary }).click();
  }

  async paste(text) {
    await this.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await this.data.focus();
    await this.page.evaluate((content) => navigator.clipboard.writeText(content), text);
    await this.page.keyboard.press('ControlOrMeta+a');
    await this.page.keyboard.press('ControlOrMeta+v');
    await this.settle();
  }

  async copied(button) {
    await this.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await this.page.evaluate(() => navigator.clipboard.writeText(''));
    await button.click();
    const read = () => this.page.evaluate(() => navigator.clipboard.readText());
    await expect.poll(read).not.toBe('');
    return read();
  }

  async set(label, value) {
    const field = this.field(label);
    if ((await field.evaluate(({ tagName }) => tagName)) === 'SELECT') await field.selectOption(value);
    else await field.fill(value);
    await this.settle();
  }

  async openFile(name, content) {
    await this.page
      .locator('input[type=file]')
      .setInputFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
  }

  async openTable(name) {
    await this.openFile(name, readFileSync(tableFile(name)));
    await this.page.locator('.file', { hasText: name }).waitFor();
    await this.settle();
  }

  async openTwoSheets() {
    await this.openFile(
      'study.xlsx',
      await workbook({
        One: [
          ['A', 'B'],
          [1, 3],
          [2, 5],
          [4, 6],
        ],
        Two: [
          ['C', 'D'],
          [1, 2],
        ],
      }),
    );
  }

  async download(button) {
    const [file] = await Promise.all([this.page.waitForEvent('download'), button.click()]);
    return readFileSync(await file.path());
  }
}

/** Every test also fails on an error in the page, or on a request to another origin. */
export const test = base.extend({
  app: async ({ page, context }, use) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
    context.on(
      'request',
      (request) => !/^(file:|blob:|data:|http:\/\/127\.0\.0\.1:)/.test(request.url()) && faults.push(request.url()),
    );
    await use(new App(page));
    expect(faults).toEqual([]);
  },
});
