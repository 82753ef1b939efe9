import { readFileSync } from 'node:fs';
import { listen } from '../support/host.mjs';
import { expect, SMALL, test } from './app.mjs';

async function checkMainJob(app) {
  await app.paste(SMALL);
  await expect(app.sentence).toHaveText(
    'The probability that the next Disease result is above the next Healthy result is between 0.5000 and 0.9375.',
  );
  await expect(app.results).toContainText('AUC 0.5000 to 0.9375');
  await expect(app.results).toContainText('Empirical 0.8889');
  await app.button('Empirical tie bounds').click();
  const curves = app.page
    .getByRole('figure', { name: 'ROC curves' })
    .locator('[role=graphics-symbol][aria-label*=curve] path[fill=none]');
  await expect(curves).toHaveCount(5);
}

/** A plain static host, with the page under a sub-path. */
async function serve(edit = (text) => text, editOthers = (bytes) => bytes) {
  const types = {
    html: 'text/html',
    js: 'text/javascript',
    webmanifest: 'application/manifest+json',
    svg: 'image/svg+xml',
    png: 'image/png',
  };
  const { origin, stop } = await listen((request, response) => {
    const name = /^\/some\/path\/([\w.-]*)$/.exec(request.url)?.[1];
    if (name === undefined) return response.writeHead(404).end();
    const file = readFileSync(new URL(`../../dist/${name || 'index.html'}`, import.meta.url));
    response
      .writeHead(200, { 'content-type': types[name.split('.')[1] ?? 'html'], 'cache-control': 'max-age=600' })
      .end(!name || name === 'index.html' ? edit(String(file)) : editOthers(file));
  });
  return { url: `${origin}/some/path/`, stop };
}

const stored = (page) => page.evaluate(() => navigator.serviceWorker.ready.then(() => undefined));

test('the main job works from a file', async ({ app }) => {
  await app.open();
  await checkMainJob(app);
});

test('the main job works after the server has stopped, and the page can be installed', async ({
  app,
  page,
  context,
}) => {
  const { url, stop } = await serve();
  await app.open('accuracy', url);
  await stored(page);
  const devtools = await context.newCDPSession(page);
  const { installabilityErrors } = await devtools.send('Page.getInstallabilityErrors');
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
  stop();
  await devtools.send('Network.clearBrowserCache');
  await page.goto('about:blank');
  await app.open('accuracy', `${url}index.html`);
  await checkMainJob(app);
});

test('a new release shows on the next visit, and is the one kept for offline use', async ({ app, page }) => {
  let release = 'first';
  const { url, stop } = await serve((html) => html.replace('<body>', `<body data-release="${release}">`));
  await app.open('accuracy', url);
  await stored(page);
  release = 'second';
  await page.reload();
  await expect(page.locator('body')).toHaveAttribute('data-release', 'second');
  stop();
  await page.reload();
  await expect(page.locator('body')).toHaveAttribute('data-release', 'second');
});

test('a login page, a cut download or a rewritten script never replaces the offline copy', async ({ app, page }) => {
  const LOGIN = '<!doctype html><title>NPI Calculator</title><script type="module">0</script>Sign in</html>';
  let spoil = (content) => content;
  const answer = (content) => spoil(content);
  const { url, stop } = await serve(answer, answer);
  await app.open('accuracy', url);
  await stored(page);
  const copies = () =>
    page.evaluate(async () => {
      const store = await caches.open((await caches.keys())[0]);
      return Promise.all((await store.matchAll()).map(async (each) => (await each.blob()).size));
    });
  const before = await copies();
  const ofThePage = (edit) => (content) => (typeof content === 'string' ? edit(content) : content);
  for (spoil of [
    ofThePage((html) => html.slice(0, html.lastIndexOf('</body>'))),
    ofThePage((html) => html.replace('</script>', ';</script>')),
    () => LOGIN,
  ]) {
    await page.reload();
    await expect(app.sentence).toBeVisible();
  }
  for (const name of ['manifest.webmanifest', 'icon.svg', 'icon-192.png']) await page.goto(url + name);
  stop();
  await app.open('accuracy', url);
  await expect(app.sentence).toBeVisible();
  expect((await copies()).sort()).toEqual(before.sort());
});

test('the security policy stops the page from sending anything, even to its own host', async ({ page }) => {
  const { url, stop } = await serve();
  await page.goto(url);
  expect(
    await page.evaluate(
      (target) =>
        fetch(target).then(
          () => 'sent',
          () => 'stopped',
        ),
      url,
    ),
  ).toBe('stopped');
  stop();
});
