import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './shell.mjs';

/** @param {string[]} path */
const read = (...path) => readFileSync(join(...path), 'utf8').trim();

/** @type {Map<string, string>} */
const texts = new Map();

/**
 * A library can carry its own copy of what it depends on, which the bundler never sees, so those count too.
 * @param {string} folder
 */
function addPackage(folder) {
  const { name, dependencies = {} } = JSON.parse(read(folder, 'package.json'));
  if (texts.has(name) || name.startsWith('@types/')) return;
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  if (files.length === 0) throw new Error(`${name} is in the page, but has no licence file.`);
  texts.set(name, files.map((file) => read(folder, file)).join('\n\n'));
  for (const dependency of Object.keys(dependencies)) {
    const nested = join(folder, 'node_modules', dependency);
    addPackage(existsSync(nested) ? nested : join(root, 'node_modules', dependency));
  }
}

/**
 * Notes the libraries in the page and in its workers, and the notices in their code, which minifying drops.
 * @returns {import('vite').Plugin}
 */
export const noteLibraries = () => ({
  name: 'note-libraries',
  moduleParsed({ id, code }) {
    const [folder, name] = /^[^\0].*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id) ?? [];
    if (!folder) return;
    addPackage(folder);
    for (const [comment] of code?.matchAll(/\/\*[\s*!]*@license[\s\S]*?\*\//g) ?? []) {
      const notice = comment.replace(/^[ \t]*\/?\*+[/!]? ?|\*\/$/gm, '').trim();
      if (!texts.get(name)?.includes(notice)) texts.set(name, `${texts.get(name)}\n\n${notice}`);
    }
  },
});

/**
 * Names and texts. licences/ has those of code that comes in no npm package of its own, each under its name.
 * @returns {string[][]}
 */
export function licences() {
  const others = readdirSync(join(root, 'licences')).map((file) => read(root, 'licences', file).split(/\n\n(.+)/s, 2));
  return [
    ['NPI Calculator', read(root, 'LICENSE')],
    ...[...texts, ...others].sort(([a], [b]) => a.localeCompare(b, 'en')),
  ];
}
