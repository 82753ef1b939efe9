import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { until } from './until.mjs';

/** Runs in the page. It is there before each step, since a reload takes it away. */
function equip() {
  if (window.kit) return;
  const all = (selector) => [...document.querySelectorAll(selector)];
  const kit = { all, faults: [], blobs: new Map(), downloads: new Map() };
  window.kit = kit;
  for (const type of ['error', 'unhandledrejection', 'securitypolicyviolation'])
    addEventListener(type, (event) => kit.faults.push(String(event.message ?? event.reason ?? event.blockedURI)));

  // The page draws in a timer, so one that is set later comes after the drawing.
  const drawn = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  kit.settle = async () => {
    do await drawn();
    while (
      !document.querySelector('.results[aria-busy=false]') ||
      all('figure').some((each) => !each.querySelector('svg'))
    );
  };
  kit.figures = () => ({
    answer: all('.answer').map((each) => each.textContent),
    tables: all('.results table').map((table) =>
      [...table.rows].map((row) => [...row.cells].map((cell) => cell.textContent).join('|')),
    ),
    notes: all('.results .note, [role=alert]').map((each) => each.textContent),
    charts: all('figure').map((each) => each.getAttribute('aria-label')),
    brokenCharts: all('figure svg').filter((each) => /NaN|Infinity/.test(each.outerHTML)).length,
  });
}

/** Runs in the page: notes each download, in place of a browser that cannot be made to save it. */
function catchDownloads() {
  if (kit.catching) return;
  kit.catching = true;
  const { createObjectURL } = URL;
  URL.createObjectURL = (blob) => {
    const address = createObjectURL(blob);
    kit.blobs.set(address, blob);
    return address;
  };
  HTMLAnchorElement.prototype.click = function () {
    const reader = new FileReader();
    reader.onload = () => kit.downloads.set(this.download, reader.result.split(',').at(-1));
    reader.readAsDataURL(kit.blobs.get(this.href));
  };
}

/** The page as a user works it, in any of the engines. */
export class Tab {
  constructor(browser) {
    this.browser = browser;
  }

  async #arrive() {
    await this.browser.run(equip);
    await this.browser.run(() => kit.settle());
  }

  async open(url) {
    await this.browser.goto(url);
    await this.#arrive();
  }

  async reload() {
    await this.browser.reload();
    await this.#arrive();
  }

  faults = () => this.browser.run(() => kit.faults);
  figures = () => this.browser.run(() => kit.settle().then(kit.figures));

  /** Waits until an element has this text. A page that is being replaced has none. */
  shows = (selector, text) =>
    until(`“${text}” in ${selector}`, () =>
      this.browser.run(
        (where, what) => [...document.querySelectorAll(where)].some((each) => each.textContent.includes(what)),
        selector,
        text,
      ),
    );

  /** A real click, which the clipboard asks for, on the first control whose name starts so. */
  async click(name) {
    await until(`the control “${name}”`, () =>
      this.browser.run(async (start) => {
        await kit.settle();
        document.querySelector('[data-target]')?.removeAttribute('data-target');
        const control = kit
          .all('button, label')
          .find((each) => (each.getAttribute('aria-label') ?? each.textContent).startsWith(start));
        control?.setAttribute('data-target', '');
        control?.scrollIntoView({ block: 'center' });
        return control !== undefined;
      }, name),
    );
    await this.browser.click('[data-target]');
  }

  show = (analysis) =>
    this.browser.run(async (id) => {
      location.hash = id;
      do await kit.settle();
      while (!document.querySelector(`nav a[aria-current][href="#${id}"]`));
    }, analysis);

  /** The figures of every example of the analysis, on this tab of the results. */
  examples = (tabName) =>
    this.browser.run(async (name) => {
      const list = document.querySelector('select[aria-label=Examples]');
      const found = [];
      for (let i = 1; i < list.options.length; i++) {
        list.selectedIndex = i;
        list.dispatchEvent(new Event('change'));
        await kit.settle();
        kit
          .all('[role=tab][aria-selected=false]')
          .find((each) => each.textContent === name)
          ?.click();
        await kit.settle();
        found.push(kit.figures());
      }
      return found;
    }, tabName);

  openFile = (path) => this.browser.upload('input[type=file]', path);

  stored = (name) =>
    until(`${name} to be stored`, () =>
      this.browser.run(
        (file) => Object.values(sessionStorage).some((each) => each.includes(file) && each.includes('receipt')),
        name,
      ),
    );

  async download(button, name) {
    if (!this.browser.savesDownloads) {
      await this.browser.run(catchDownloads);
      await this.click(button);
      return Buffer.from(await until(name, () => this.browser.run((key) => kit.downloads.get(key), name)), 'base64');
    }
    const { downloads } = this.browser;
    const path = join(downloads, name);
    await this.click(button);
    // Firefox makes an empty file first, and fills a second one beside it.
    await until(name, () => existsSync(path) && readFileSync(path).length > 0 && readdirSync(downloads).length === 1);
    const bytes = readFileSync(path);
    rmSync(path);
    return bytes;
  }

  /** What one click on this button copies. */
  async copied(button) {
    await this.browser.run(() => {
      kit.copied = false;
      kit.watcher?.disconnect();
      // The word is on show for a moment only.
      kit.watcher = new MutationObserver(() => {
        kit.copied ||= document.querySelector('[data-target] [role=status]')?.textContent === 'Copied';
      });
      kit.watcher.observe(document.body, { subtree: true, childList: true, characterData: true });
    });
    await this.click(button);
    await until(`“Copied” after one click on “${button}”`, () => this.browser.run(() => kit.copied));
    return this.pasted();
  }

  /** What a paste into a document gets: the text, the HTML, or the width of the picture. */
  async pasted() {
    await this.browser.run(() => {
      kit.box = Object.assign(document.body.appendChild(document.createElement('div')), { contentEditable: true });
      kit.pasted = undefined;
      const take = async (event) => {
        const [text, html] = ['plain', 'html'].map((type) => event.clipboardData.getData(`text/${type}`));
        const [file] = event.clipboardData.files;
        // WebKit does not show a picture to the event, but pastes it.
        if (!text && !file) return;
        event.preventDefault();
        kit.pasted = file ? { width: (await createImageBitmap(file)).width } : { text, html };
      };
      addEventListener('paste', take, { once: true });
      kit.box.focus();
    });
    await this.browser.pressWithControl('v');
    const { text, ...rest } = await until('the paste', () =>
      this.browser.run(() => {
        const width = kit.box.querySelector('img')?.naturalWidth;
        if (width || kit.pasted) kit.box.remove();
        return width ? { width } : kit.pasted;
      }),
    );
    // Firefox gives text the line ends of the platform, and WebKit makes every space a plain one.
    return { ...rest, text: text?.replaceAll('\r\n', '\n').replaceAll('\u00a0', ' ').trim() };
  }
}
