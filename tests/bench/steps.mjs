import { chromium } from '@playwright/test';
import { launchOptions, pageUrl } from '../support/browser.mjs';
import { seeded, times } from '../support/random.mjs';
import { median, withYardstick } from './engine.mjs';
import { heading, print, time, verdict } from './report.mjs';

const ROWS = 1_000_000;
const ROWS_PER_ID = 4;
const RUNS = 5;
const LONGEST_TASK_MS = 100;

/** What a user does to fill in each form. The first takes no pass over the rows, and so times the answer alone. */
const steps = [
  { name: 'a new unit, to which the others are compared', fill: ['Rename day', ['Unit', 'd']] },
  {
    name: '`cut`',
    most: 1.5,
    fill: ['New column', ['Column to cut', 'before'], ['Cut at', '0; 1'], ['Use it as', '']],
  },
  {
    name: '`compute`',
    most: 1.5,
    fill: ['New column', 'Calculate', ['First column', 'marker'], ['Second column', 'before'], ['Use it as', '']],
  },
  ...['last', 'mean'].map((keep) => ({
    name: `\`onePer\`, the ${keep} of each of 250,000 IDs`,
    most: 4,
    // Its answer is of fewer rows, so all of its time counts.
    whole: true,
    fill: ['Rows', { tick: 'id' }, ['Keep', keep], ...(keep === 'last' ? [['In the order of', 'day']] : [])],
  })),
];

function visits() {
  const random = seeded(1);
  const ids = ROWS / ROWS_PER_ID;
  const rowOf = (i) => {
    const id = i % ids;
    const values = times(2, () => (random.normal() + (id % 2)).toFixed(3));
    return [`P${100_000 + id}`, id % 2 ? 'case' : 'control', 7 * Math.floor(i / ids), ...values];
  };
  return Buffer.from(['id,status,day,marker,before', ...times(ROWS, rowOf)].join('\n'));
}

/** Runs in the page: from pressing Apply to the new answer. */
const applied = () =>
  new Promise((resolve) => {
    const tasks = [];
    new PerformanceObserver((list) => tasks.push(...list.getEntries())).observe({ type: 'longtask' });
    const start = performance.now();
    document.querySelector('.step-form [type=submit]').click();
    const look = () => {
      if (!document.querySelector('.steps') || !document.querySelector('.block:not(.stale) .answer'))
        return setTimeout(look, 2);
      const seconds = (performance.now() - start) / 1000;
      setTimeout(() => resolve({ seconds, longest: Math.max(0, ...tasks.map(({ duration }) => duration)) }), 1000);
    };
    look();
  });

async function measure(browser, buffer, fill) {
  const page = await browser.newPage();
  const button = (name) => page.getByRole('button', { name, exact: true });
  await page.goto(pageUrl);
  await page.locator('input[type=file]').setInputFiles({ name: 'visits.csv', mimeType: 'text/csv', buffer });
  await page.getByRole('button', { name: /^All rows/ }).click();
  await button('Set up').click();
  const form = page.locator('.step-form');
  for (const action of fill) {
    if (typeof action === 'string') await button(action).click();
    else if (action.tick) await form.getByLabel(action.tick, { exact: true }).check();
    else {
      const field = form.getByLabel(action[0], { exact: true });
      await ((await field.evaluate(({ tagName }) => tagName)) === 'SELECT'
        ? field.selectOption(action[1])
        : field.fill(action[1]));
    }
  }
  await page.waitForTimeout(2000);
  const measured = await page.evaluate(applied);
  await page.close();
  return measured;
}

export async function printSteps() {
  const [browser, buffer] = [await chromium.launch(launchOptions), visits()];
  heading('a step on a million rows, to the new answer', 'time', 'added, in Y', 'longest task', 'target', '');
  let base;
  for (const { name, most, whole, fill } of steps) {
    const { runs, Y } = await withYardstick(async () => {
      const all = [];
      for (let run = 0; run < RUNS; run++) all.push(await measure(browser, buffer, fill));
      return { runs: all };
    });
    const [seconds, longest] = [median(runs.map((run) => run.seconds)), Math.max(...runs.map((run) => run.longest))];
    base ??= seconds / Y;
    const added = seconds / Y - (whole ? 0 : base);
    const task = longest > 0 ? `${Math.round(longest)} ms` : 'under 50 ms';
    print(
      name,
      time(seconds),
      ...(most
        ? [added.toFixed(1), task, `${most} Y`, verdict(added <= most && longest <= LONGEST_TASK_MS)]
        : ['', task, '', '']),
    );
  }
  await browser.close();
}
