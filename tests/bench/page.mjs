import { existsSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { launchOptions, pageUrl } from '../support/browser.mjs';
import { median } from './engine.mjs';

/**
 * Runs in the page. Gives the time at which a curve has been painted for an answer that mentions `text`, or a question
 * that does. On the way, it takes the first offer of any other question.
 */
const paintedFor = (text) =>
  new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error(`The page never showed ${text}`)), 120_000);
    let agreed = false;
    const look = () => {
      const question = document.querySelector('fieldset.check');
      const offer = question?.querySelector('button');
      if (!agreed && offer && !question.textContent.includes(text)) {
        agreed = true;
        offer.click();
      }
      const fresh = (selector) => document.querySelector(`.block:not(.stale) ${selector}`);
      const answer = fresh('.chart svg') && fresh('.sentence')?.closest('.block');
      if ((question ?? answer)?.textContent.includes(text)) setTimeout(() => resolve(performance.now()));
      else requestAnimationFrame(look);
    };
    look();
  });

/** Gives a function for how far the page's process, with its workers, has grown at its peak. Only Linux tells. */
async function watchMemory(browser) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const files = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => `/proc/${id}/status`);
  const megabytes = (file, field) =>
    existsSync(file) ? new RegExp(`${field}:\\s*(\\d+)`).exec(readFileSync(file, 'utf8'))[1] / 1024 : Number.NaN;
  const before = files.map((file) => megabytes(file, 'VmRSS'));
  return () => {
    const grown = files.map((file, n) => megabytes(file, 'VmHWM') - before[n]).filter(Number.isFinite);
    return grown.length > 0 ? Math.max(...grown) : Number.NaN;
  };
}

async function timeFilter(page) {
  await page.getByLabel('Filter by').selectOption('id');
  await page.waitForTimeout(1500);
  const typed = await page.evaluate(() => performance.now());
  await page.getByLabel('At least', { exact: true }).fill('2');
  return ((await page.evaluate(paintedFor, 'at least 2')) - typed) / 1000;
}

async function visit(browser, { path, analysis, shows = 'case', filters }) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  // The browser's own start-up is not the page's.
  await page.waitForTimeout(1500);
  await page.goto(pageUrl, { waitUntil: 'commit' });
  const opened = await page.evaluate(paintedFor, 'Disease');
  if (analysis) await page.locator(`nav a[href="#${analysis}"]`).click();
  await page.waitForTimeout(500);
  const growth = await watchMemory(browser);
  const devtools = await page.context().newCDPSession(page);
  await page.evaluate(() => {
    window.tasks = [];
    new PerformanceObserver((list) => window.tasks.push(...list.getEntries().map(({ duration }) => duration))).observe({
      type: 'longtask',
    });
    addEventListener('drop', ({ timeStamp }) => Object.assign(window, { dropped: timeStamp }), true);
  });
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    const data = { items: [], files: [path], dragOperationsMask: 1 };
    await devtools.send('Input.dispatchDragEvent', { type, x: 900, y: 400, data });
  }
  const drawn = await page.evaluate(paintedFor, shows);
  // The file is stored for a reload only now, and long lists are still filling.
  await page.waitForTimeout(4000);
  const { longest, dropped } = await page.evaluate(() => ({ longest: Math.max(0, ...tasks), dropped }));
  const megabytes = growth();
  const filter = filters && (await timeFilter(page));
  await page.close();
  return { open: opened / 1000, seconds: (drawn - dropped) / 1000, longest, megabytes, filter };
}

/** Drops the file on a fresh page several times. Times are medians, and the rest the worst. */
export async function measureDrop(drop, count) {
  const browser = await chromium.launch(launchOptions);
  const visits = [];
  for (let run = 0; run < count; run++) visits.push(await visit(browser, drop));
  await browser.close();
  const all = (key) => visits.map((each) => each[key]);
  return {
    open: median(all('open')),
    seconds: median(all('seconds')),
    filter: median(all('filter')),
    longest: Math.max(...all('longest')),
    megabytes: Math.max(...all('megabytes')),
  };
}

export const pageKilobytes = () => gzipSync(readFileSync(new URL(pageUrl))).length / 1000;
