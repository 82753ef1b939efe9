import { launch } from 'puppeteer-core';
import { findFirefox } from '../../wasm/scripts/setup.mjs';
import { launchOptions } from '../support/browser.mjs';

async function driven(options, { profile, env }) {
  const browser = await launch({
    ...options,
    env,
    userDataDir: profile,
  });
  const [page] = await browser.pages();
  await page.setViewport({ width: 1366, height: 768 });
  return {
    savesDownloads: true,
    goto: (url) => page.goto(url),
    reload: () => page.reload(),
    run: (script, ...args) => page.evaluate(script, ...args),
    click: (selector) => page.click(selector),
    async pressWithControl(key) {
      const control = process.platform === 'darwin' ? 'Meta' : 'Control';
      await page.keyboard.down(control);
      await page.keyboard.press(key, key === 'v' ? { commands: ['Paste'] } : {});
      await page.keyboard.up(control);
    },
    upload: async (selector, path) => (await page.$(selector)).uploadFile(path),
    quit: () => browser.close(),
  };
}

export const chromium = (place) =>
  driven(
    {
      executablePath: launchOptions.executablePath,
      args: [...launchOptions.args, '--no-sandbox', `--proxy-server=127.0.0.1:${place.proxyPort}`],
      downloadBehavior: { policy: 'allow', downloadPath: place.downloads },
    },
    place,
  );

export const firefox = (place) =>
  driven(
    {
      browser: 'firefox',
      headless: false,
      executablePath: findFirefox(),
      extraPrefsFirefox: {
        'network.proxy.type': 1,
        'network.proxy.http': '127.0.0.1',
        'network.proxy.http_port': place.proxyPort,
        'network.proxy.ssl': '127.0.0.1',
        'network.proxy.ssl_port': place.proxyPort,
        'network.proxy.allow_bypass': false,
        'network.proxy.failover_direct': false,
        'network.dns.disabled': true,
        'network.trr.mode': 5,
        'network.connectivity-service.enabled': false,
        'browser.download.folderList': 2,
        'browser.download.dir': place.downloads,
        'browser.download.alwaysOpenPanel': false,
      },
    },
    place,
  );
