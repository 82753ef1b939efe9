import { expect } from './app.mjs';

export const tableOf = (name) => `Healthy,${name}\n1,3\n2,5\n4,6`;

export const session = (page) => page.evaluate(() => Object.values(sessionStorage).join());

/** Opens `name.csv`, and waits until a reload would keep it. */
export async function openAndStore(app, name, content = tableOf(name)) {
  await app.openFile(`${name}.csv`, content);
  await expect.poll(() => session(app.page)).toMatch(new RegExp(`${name}\\.csv.*receipt`));
}

/** How many files the page has anything of in IndexedDB. */
export const storedFiles = (page) =>
  page.evaluate(async () => {
    const done = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const database = await done(indexedDB.open('npi-calculator'));
    const keys = await done(database.transaction('files').objectStore('files').getAllKeys());
    database.close();
    return new Set(keys.map((key) => key.split(' ')[1])).size;
  });

/** A window that a page opens gets a copy of its session storage, as a duplicated tab does. */
export async function duplicate(page) {
  const [copy] = await Promise.all([page.waitForEvent('popup'), page.evaluate(() => void open(location.href))]);
  return copy;
}
