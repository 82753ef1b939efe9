import { createRequire } from 'node:module';
import { expect } from './app.mjs';

const axe = createRequire(import.meta.resolve('@axe-core/playwright'))('axe-core');

/** Axe is loaded once for a page, and describes only what fails: describing the rest takes longer than checking it. */
export async function violations(page) {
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
