import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { digestOf } from '../../wasm/scripts/steps.mjs';
import { expect } from './app.mjs';

const axe = createRequire(import.meta.resolve('@axe-core/playwright'))('axe-core');

const CLEAN = new URL('../../build/clean-screens/', import.meta.url);

/** Runs in the page, and gives all that axe can see of it. */
function screen() {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const elements = all('body *');
  return [
    [innerWidth, innerHeight, scrollX, scrollY],
    ['(prefers-color-scheme: dark)', '(forced-colors: active)', 'print'].map((query) => matchMedia(query).matches),
    [document.documentElement, document.body].map((element) => element.cloneNode().outerHTML),
    // The security policy holds the script's hash.
    all(':is(head, body) > :not(script, meta[http-equiv])').map(({ outerHTML }) => outerHTML),
    all('input, select, textarea').map(({ value, checked }) => [value, checked]),
    all(':focus, :hover, :modal, :popover-open').map((element) => elements.indexOf(element)),
  ];
}

/** Axe takes most of the tour's time, and a change to the source leaves most screens as they were. */
export async function violations(page) {
  const versions = [axe.version, page.context().browser().version()];
  const stamp = new URL(digestOf(['tests/browser/looks.mjs'], [versions, await page.evaluate(screen)]), CLEAN);
  if (existsSync(stamp)) return [];
  const found = await askAxe(page);
  mkdirSync(CLEAN, { recursive: true });
  if (found.length === 0) writeFileSync(stamp, '');
  return found;
}

/** Axe is loaded once for a page, and describes only what fails: describing the rest takes longer than checking it. */
async function askAxe(page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(`${axe.source}; 0`);
  return page.evaluate(async () => {
    const rules = { 'target-size': { enabled: true } };
    const found = await window.axe.run({ rules, resultTypes: ['violations'], selectors: false });
    return found.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`);
  });
}

/** Chart text that is too small, overlaps other text or leaves its picture. */
export const textFaults = (page) =>
  page.locator('figure svg').evaluateAll((charts) =>
    charts.flatMap((svg) => {
      const frame = svg.getBoundingClientRect();
      const texts = [...svg.querySelectorAll('text')]
        .filter((text) => text.textContent)
        .map((text) => ({ name: text.textContent, box: text.getBoundingClientRect() }));
      const overlap = (a, b) =>
        Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
        Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 3;
      return [
        ...(frame.width < svg.viewBox.baseVal.width - 1 ? ['scaled down'] : []),
        ...texts
          .filter(
            ({ box }) =>
              box.left < frame.left - 1 ||
              box.right > frame.right + 1 ||
              box.top < frame.top - 1 ||
              box.bottom > frame.bottom + 1,
          )
          .map(({ name }) => `outside: ${name}`),
        ...texts.flatMap((a, i) =>
          texts
            .slice(i + 1)
            .filter((b) => overlap(a.box, b.box))
            .map((b) => `${a.name} meets ${b.name}`),
        ),
      ];
    }),
  );

export async function checkLooks({ page }, name) {
  expect(await violations(page), name).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBeLessThanOrEqual(
    page.viewportSize().width,
  );
  expect(await textFaults(page), name).toEqual([]);
}
