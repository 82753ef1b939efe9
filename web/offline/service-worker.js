/// <reference lib="webworker" />
// Network first, so that a new release shows on the next visit; the stored copy stands in when offline.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
const files = ['', 'manifest.webmanifest', 'icon.svg', 'icon-192.png', 'icon-512.png'].map((name) => scope + name);
const openStore = () => caches.open(`npi-calculator ${scope}`);
const PATIENCE_MS = 3000;

/**
 * Whether this is the whole page, with a script that its policy will let run.
 * @param {string} html
 */
async function isThePage(html) {
  const [, script, rest] = /<script type="module"[^>]*>(.*?)<\/script>(.*)/s.exec(html) ?? [];
  if (!script || !html.includes('<title>NPI Calculator</title>') || !rest.includes('</html>')) return false;
  // A browser hashes the script after it has made the line ends alike.
  const hash = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(script.replaceAll('\r\n', '\n')));
  return html.includes(`'sha256-${btoa(String.fromCharCode(...new Uint8Array(hash)))}'`);
}

/**
 * A login page, or a host's own error page, can come with status 200 at any address.
 * @param {string} url
 * @param {string} text
 */
function isGenuine(url, text) {
  if (url === scope) return isThePage(text);
  if (url.endsWith('.png')) return text.startsWith('PNG', 1);
  return url.endsWith('.svg') ? text.startsWith('<svg') : text.startsWith('{') && text.includes('"NPI Calculator"');
}

/** @param {string} url */
async function refresh(url) {
  // Some hosts serve no index for a folder.
  for (const address of url === scope ? [url, `${url}index.html`] : [url]) {
    const response = await fetch(address, { cache: 'no-cache' });
    const body = await response.blob();
    if (!response.ok || !(await isGenuine(url, await body.text()))) continue;
    // A copy, since a redirected response cannot answer a navigation.
    const copy = new Response(body, { headers: response.headers });
    // A full disk must not keep the new release from this visit.
    await openStore()
      .then((store) => store.put(url, copy.clone()))
      .catch(() => {});
    return copy;
  }
  throw new Error(`The host answered ${url} with something else.`);
}

/**
 * @param {Request} request
 * @param {string} url
 * @param {Promise<Response>} fresh
 * @returns {Promise<Response>}
 */
async function freshOrStored(request, url, fresh) {
  const stored = await openStore()
    .then((store) => store.match(url))
    .catch(() => undefined);
  if (!stored) return fresh.catch(() => fetch(request));
  return Promise.race([fresh.catch(() => stored), new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, stored))]);
}

worker.addEventListener('install', (event) =>
  event.waitUntil(Promise.all(files.map(refresh)).then(() => worker.skipWaiting())),
);
worker.addEventListener('activate', (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener('fetch', (event) => {
  const url = event.request.url.replace(/(index\.html)?([?#].*)?$/, '');
  if (!files.includes(url) || event.request.method !== 'GET') return;
  const fresh = refresh(url);
  event.waitUntil(Promise.allSettled([fresh]));
  event.respondWith(freshOrStored(event.request, url, fresh));
});
