import { chromium } from '@playwright/test';
import { launchOptions, pageUrl } from '../support/browser.mjs';
import { seeded, times } from '../support/random.mjs';
import { median } from './engine.mjs';

/** Runs in the page. For each painted move of the handle, notes the age of the oldest pointer move that it answers. */
function watchHandle() {
  window.delays = [];
  let waiting;
  addEventListener('pointermove', ({ timeStamp }) => (waiting ??= timeStamp), { capture: true });
  new MutationObserver(() => {
    const since = waiting;
    waiting = undefined;
    if (since) requestAnimationFrame(() => setTimeout(() => window.delays.push(performance.now() - since)));
  }).observe(document.querySelector('[role=slider]'), { attributeFilter: ['aria-valuenow'] });
}

/** The median and the longest delay, in ms, while the cut-off is dragged along the curve of 10,000 rows. */
export async function measureDrag() {
  const random = seeded(3);
  const lines = times(1e4, (i) => `${(random.normal() + (i % 2)).toFixed(6)},${i % 2 ? 'case' : 'control'}`);
  const browser = await chromium.launch(launchOptions);
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.goto(pageUrl);
  const buffer = Buffer.from(`marker,status\n${lines.join('\n')}`);
  await page.locator('input[type=file]').setInputFiles({ name: 'rows.csv', mimeType: 'text/csv', buffer });
  await page.locator('.results[aria-busy=false] .sentence', { hasText: 'case' }).waitFor();
  const { x, y, width, height } = await page.getByRole('slider').boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.evaluate(watchHandle);
  await page.mouse.move(x + 200, y - 60, { steps: 60 });
  const delays = await page.evaluate(() => window.delays);
  await browser.close();
  return { usual: median(delays), longest: Math.max(...delays) };
}
