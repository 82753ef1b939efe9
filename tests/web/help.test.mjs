import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import GithubSlugger from 'github-slugger';
import { marked } from 'marked';
import { expect, test } from 'vitest';
import { manual, renderPage } from '../../wasm/scripts/manual.mjs';
import { root } from '../../wasm/scripts/shell.mjs';
import { filesUnder } from '../../wasm/scripts/steps.mjs';
import { analyse, analyses } from '../support/analyse.mjs';

const pages = filesUnder('docs').filter((path) => path.endsWith('.md'));

function tokensOf(path, ...types) {
  const found = [];
  marked.walkTokens(marked.lexer(readFileSync(join(root, path), 'utf8')), (token) => {
    if (types.includes(token.type)) found.push(token);
  });
  return found;
}

function leadsSomewhere(from, href) {
  const [file, anchor] = href.split('#');
  const path = file ? join(dirname(from), file) : from;
  if (!existsSync(join(root, path))) return false;
  if (!anchor || !path.endsWith('.md')) return true;
  const slugger = new GithubSlugger();
  return tokensOf(path, 'heading').some(({ text }) => slugger.slug(text) === anchor);
}

test('no link in the README or the manual is broken', () => {
  const broken = ['README.md', ...pages].flatMap((path) =>
    tokensOf(path, 'link', 'image')
      .filter(({ href }) => !/^https?:/.test(href) && !leadsSomewhere(path, href))
      .map(({ href }) => `${path}: ${href}`),
  );
  expect(broken).toEqual([]);
});

test('the README lists every page of the manual', () => {
  const linked = tokensOf('README.md', 'link').map(({ href }) => href);
  expect(pages.filter((path) => !linked.includes(path))).toEqual([]);
});

test('Help has every page for users, one for each analysis, and begins with the choice of analysis', () => {
  const names = manual().map(({ name }) => name);
  const files = readdirSync(join(root, 'docs/using')).filter((file) => file.endsWith('.md'));
  expect(names.map((name) => `${name}.md`).toSorted()).toEqual(files.toSorted());
  expect(names).toEqual(expect.arrayContaining(Object.keys(analyses)));
  const [first] = manual();
  expect(first.title).toBe('Which analysis do I need?');
  for (const id of Object.keys(analyses)) expect(first.html).toContain(`href="#/help/${id}/"`);
});

test('every example names its analysis, and gets an answer or a question with something to click', async () => {
  for (const { title, text, analysis, settings } of manual().flatMap(({ examples }) => examples)) {
    expect(Object.keys(analyses), `${title}: write the analysis after the word “text”`).toContain(analysis);
    const { answer, question } = await analyse(text, analysis, { settings });
    expect(answer ?? question?.offers[0], title).toBeDefined();
  }
});

test('a page can neither run nor fetch anything', () => {
  const { html } = renderPage(
    'trial',
    '# Title\n\n<script>x</script>\n\n![a chart](chart.png) [a site](https://example.org) [a method](../methods/walk.md) `<5`',
  );
  expect(html).not.toMatch(/<(script|img|a)\b/);
  for (const text of ['a chart', '(https://example.org)', '(docs/methods/walk.md)', '&lt;5'])
    expect(html).toContain(text);
});
