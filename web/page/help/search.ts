import MiniSearch from 'minisearch';
import { manual } from './manual.ts';
import type { ManualPage } from './types.ts';

const MOST_FOUND = 12;
const EXCERPT = { before: 60, after: 110 };

/** A heading with the text under it. */
interface Section {
  page: string;
  anchor: string;
  title: string;
  heading: string;
  text: string;
}

export interface Found extends Section {
  /** The words before the match, the match, and the words after it. */
  excerpt: [string, string, string];
}

function sectionsOf({ name, title, html }: ManualPage): Section[] {
  const { body } = new DOMParser().parseFromString(html, 'text/html');
  for (const example of body.querySelectorAll('.example')) example.remove();
  const sections: Section[] = [];
  for (const block of body.children) {
    const anchor = block.getAttribute('data-anchor');
    const text = block.textContent.replace(/\s+/g, ' ').trim();
    if (anchor !== null) sections.push({ page: name, anchor, title, heading: text, text: '' });
    else sections[sections.length - 1].text += `${text} `;
  }
  return sections;
}

function indexed(): { sections: Section[]; index: MiniSearch } {
  const sections = manual().flatMap(sectionsOf);
  const index = new MiniSearch({
    fields: ['title', 'heading', 'text'],
    searchOptions: {
      boost: { heading: 3 },
      prefix: (term) => term.length > 2,
      fuzzy: (term) => (term.length > 5 ? 0.2 : false),
    },
  });
  index.addAll(sections.map((section, id) => ({ ...section, id })));
  return { sections, index };
}

function excerptOf(text: string, terms: string[]): Found['excerpt'] {
  const words = [...text.matchAll(/[\p{L}\p{N}]+/gu)];
  // The longest of the words that were found tells most.
  const match = terms
    .toSorted((a, b) => b.length - a.length)
    .map((term) => words.find(([word]) => word.toLowerCase() === term))
    .find(Boolean);
  const [word, at] = [match?.[0] ?? '', match?.index ?? 0];
  const [before, after] = [text.slice(0, at), text.slice(at + word.length)];
  return [
    before.length > EXCERPT.before ? before.slice(-EXCERPT.before).replace(/^\S*/, '…') : before,
    word,
    after.length > EXCERPT.after ? after.slice(0, EXCERPT.after).replace(/\S*$/, '…') : after,
  ];
}

let searchable: ReturnType<typeof indexed> | undefined;

/** The best sections that have every word of the query, or failing that any of them. */
export function search(query: string): Found[] {
  searchable ??= indexed();
  const { sections, index } = searchable;
  const withAll = index.search(query, { combineWith: 'AND' });
  return (withAll.length > 0 ? withAll : index.search(query))
    .slice(0, MOST_FOUND)
    .map(({ id, terms }) => ({ ...sections[id], excerpt: excerptOf(sections[id].text, terms) }));
}
