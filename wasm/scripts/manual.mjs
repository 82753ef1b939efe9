import { readdirSync, readFileSync } from 'node:fs';
import { basename, join, posix } from 'node:path';
import GithubSlugger from 'github-slugger';
import { Marked, Renderer } from 'marked';
import { root } from './shell.mjs';

/** @typedef {import('../../web/page/help/types.ts').Manual} Manual */
/** @typedef {import('../../web/page/help/types.ts').ManualExample} ManualExample */

const FOLDER = 'docs/using';

/** @param {string} path */
const read = (path) => readFileSync(join(root, path), 'utf8');

/** @param {string} text */
const escaped = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/**
 * Where an example opens: `accuracy`, or with options `accuracy?question=future&m=10`.
 * @param {string} target
 * @returns {Pick<ManualExample, 'analysis' | 'settings'>}
 */
function placeOf(target) {
  const [analysis, options] = target.split('?');
  return { analysis, settings: Object.fromEntries(new URLSearchParams(options)) };
}

/**
 * Headings get the anchors that GitHub gives them, so that one link serves there and in Help.
 * A block of `text` is an example, for the analysis named after that word, or else for the one that the page is about.
 * So is a link to a .csv file, with the analysis after its `#`.
 * @param {string} name
 * @param {string} markdown
 * @returns {Manual[number]}
 */
export function renderPage(name, markdown) {
  const slugger = new GithubSlugger();
  /** @type {Manual[number]} */
  const page = { name, title: '', html: '', examples: [] };
  let heading = '';

  /** @type {(example: Omit<ManualExample, 'title'>, attributes: string, label: string) => string} */
  const opener = (example, attributes, label) => {
    const index = page.examples.push({ ...example, title: page.title }) - 1;
    return `<button type="button" data-example="${index}" ${attributes}>${label}</button>`;
  };
  /** @type {(label: string, html: string) => string} */
  const scrolling = (label, html) =>
    `<div class="scroll" role="group" tabindex="0" aria-label="${escaped(`${label}: ${heading}`)}">${html}</div>`;

  /** @type {import('marked').RendererObject} */
  const renderer = {
    heading({ tokens, depth, text }) {
      heading = text;
      page.title ||= text;
      // The page and the panel have the first two levels.
      const tag = `h${Math.min(depth + 2, 6)}`;
      return `<${tag} data-anchor="${slugger.slug(text)}" tabindex="-1">${this.parser.parseInline(tokens)}</${tag}>\n`;
    },
    code({ text, lang = '' }) {
      const [language, target = name] = lang.split(' ');
      const block = scrolling('Example', `<pre>${escaped(text)}</pre>`);
      if (language !== 'text') return `${block}\n`;
      const button = opener({ text, ...placeOf(target) }, 'class="download"', 'Open this example');
      return `<div class="example">${block}${button}</div>\n`;
    },
    table(token) {
      return scrolling('Table', Renderer.prototype.table.call(this, token));
    },
    link({ href, tokens }) {
      const label = this.parser.parseInline(tokens);
      const [file, anchor = ''] = href.split('#');
      const path = href.includes(':') ? href : posix.join(FOLDER, file || `${name}.md`);
      // What Help does not hold is named, and never fetched.
      if (posix.dirname(path) !== FOLDER) return `${label} <span class="hint">(${escaped(path)})</span>`;
      if (path.endsWith('.csv')) return opener({ text: read(path), file, ...placeOf(anchor) }, 'class="link"', label);
      return `<a href="#/help/${escaped(basename(path, '.md'))}/${escaped(anchor)}">${label}</a>`;
    },
    image: ({ text }) => escaped(text),
    html: ({ text }) => escaped(text),
  };
  page.html = new Marked({ renderer }).parse(markdown, { async: false });
  return page;
}

/**
 * The users' pages, in the order and with the topics of the README's table. A page that it lacks comes last.
 * @returns {Manual}
 */
export function manual() {
  const rows = read('README.md').matchAll(/^\| \[.+?\]\(docs\/using\/(.+?\.md)\) *\| (.+?) *\|$/gm);
  const topics = new Map([...rows].map(([, file, topic]) => [file, topic]));
  const present = readdirSync(join(root, FOLDER)).filter((file) => file.endsWith('.md'));
  return [...new Set([...topics.keys(), ...present])]
    .filter((file) => present.includes(file))
    .map((file) => ({ ...renderPage(basename(file, '.md'), read(`${FOLDER}/${file}`)), topic: topics.get(file) }));
}
