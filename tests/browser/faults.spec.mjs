import { expect, SMALL, test } from './app.mjs';

/** Minutes of work. */
async function startSlowWork(app) {
  await app.open('proportions');
  await app.paste(`g,s,n\n${Array.from({ length: 400 }, (_, g) => `G${g},${g % 9},20`).join('\n')}`);
  await app.field('Future trials, m').fill('10000000');
  await expect(app.page.getByRole('progressbar')).toBeVisible();
}

async function engineWorker(page) {
  for (const worker of page.workers()) if (await worker.evaluate(() => self.name === 'engine')) return worker;
}

test('slow work shows progress, can be cancelled, and leaves the page usable', async ({ app, page }) => {
  await startSlowWork(app);
  await app.button('Cancel').click();
  await expect(page.getByRole('alert')).toContainText('out of date. The calculation was cancelled.');
  await app.set('Future trials, m', '3');
  await expect(app.sentence).toContainText('next 3 trials');
});

test('a newer question replaces a slow older one', async ({ app, page }) => {
  await startSlowWork(app);
  await app.set('Future trials, m', '4');
  await expect(app.sentence).toContainText('next 4 trials');
  await expect.poll(() => page.workers().length).toBe(2);
});

for (const [how, death] of Object.entries({
  throws: () => {
    Object.fromEntries = () => {
      throw new RangeError('out of memory');
    };
  },
  vanishes: () => {
    // Not before it has work, as a worker that vanishes while idle is simply replaced.
    self.addEventListener('message', ({ data }) => {
      if (data.path?.[0] === 'keep') self.postMessage = () => close();
    });
  },
})) {
  test(`if the worker ${how}, the page says so, keeps the data and recovers`, async ({ app, page }) => {
    await app.open();
    await (await engineWorker(page)).evaluate(death);
    await app.paste(SMALL);
    await expect(page.getByRole('alert')).toContainText('stopped unexpectedly');
    await expect(app.data).toHaveValue(SMALL);
    await app.button('Try again').click();
    await expect(app.sentence).toContainText('0.5000 and 0.9375');
  });
}

test('if the engine gets no more memory, the page says so, keeps the data and recovers', async ({ app, page }) => {
  await app.open('proportions');
  await app.paste('g,s,n\nA,3,10');
  await (await engineWorker(page)).evaluate(() => {
    WebAssembly.Memory.prototype.grow = () => {
      throw new RangeError('refused');
    };
  });
  await app.set('Future trials, m', '3000000');
  await expect(page.getByRole('alert')).toContainText(/not enough memory for this calculation.*Your data are kept/);
  await app.button('Try again').click();
  await expect(app.sentence).toContainText('3,000,000');
});

test('a browser without the needed WebAssembly gets a message', async ({ app, page }) => {
  await page.addInitScript(() => {
    const NativeBlob = Blob;
    const refuse = 'WebAssembly.instantiate = () => Promise.reject(new WebAssembly.CompileError("no SIMD"));';
    window.Blob = class extends NativeBlob {
      constructor(parts, options) {
        super(options?.type?.includes('javascript') ? [refuse, ...parts] : parts, options);
      }
    };
  });
  await app.open();
  await expect(page.getByRole('alert')).toContainText('needs WebAssembly with SIMD and exceptions');
});

test('a long export shows progress and can be cancelled', async ({ app, page }) => {
  await app.open('proportions');
  await app.paste('g,s,n\nA,3,10');
  await app.set('Future trials, m', '5000000');
  const downloads = [];
  page.on('download', (file) => downloads.push(file.suggestedFilename()));
  await app.tab('Report');
  await app.button(/^Download CSV/).click();
  await expect(page.getByRole('progressbar', { name: 'Preparing the file…' })).toBeVisible();
  await app.button('Cancel').click();
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  await app.download(app.button(/^Download SVG/));
  expect(downloads).toEqual(['proportions-distribution.svg']);
  await expect(page.getByRole('alert')).toHaveCount(0);
});
