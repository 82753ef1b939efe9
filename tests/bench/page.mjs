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
  await page.evaluate(() => {
    window.tasks = [];
    new PerformanceObserver((list) => window.tasks.push(...list.getEntries().map(({ duration }) => duration))).observe({
      type: 'longtask',
    });
  });
  // On this process's clock, so that handing the file over and hearing of the answer count too.
  const painted = page.evaluate(paintedFor, shows);
  const set = performance.now();
  await page.locator('input[type=file]').first().setInputFiles(path);
  await painted;
  const seconds = (performance.now() - set) / 1000;
  // The file is stored for a reload only now, and long lists are still filling.
  await page.waitForTimeout(4000);
  const longest = await page.evaluate(() => Math.max(0, ...tasks));
  const megabytes = growth();
  const filter = filters && (await timeFilter(page));
  await page.close();
  return { open: opened / 1000, seconds, longest, megabytes, filter };
}

/** Opens the file in a fresh page several times. Times are medians, and the rest the worst. */
export async function measureOpening(input, count) {
  const browser = await chromium.launch(launchOptions);
  const visits = [];
  for (let run = 0; run < count; run++) visits.push(await visit(browser, input));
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
