import type { VNode } from 'preact';
import { helpAddress } from '../../state/help.ts';
import { manual } from './manual.ts';
import type { Found } from './search.ts';

export function Contents(): VNode {
  return (
    <>
      <h3 data-anchor="all-pages" tabIndex={-1}>
        All pages
      </h3>
      <ul class="entries">
        {manual().map(({ name, title, topic }) => (
          <li key={name}>
            <a href={helpAddress(name)}>{title}</a>
            <p class="hint">{topic}</p>
          </li>
        ))}
      </ul>
    </>
  );
}

export function SearchResults({ found }: { found: Found[] }): VNode {
  return (
    <ul class="entries" aria-label="Search results">
      {found.map(({ page, anchor, title, heading, excerpt: [before, match, after] }) => (
        <li key={helpAddress(page, anchor)}>
          <a href={helpAddress(page, anchor)}>{heading === title ? title : `${title}: ${heading}`}</a>
          <p class="hint">
            {before}
            <mark>{match}</mark>
            {after}
          </p>
        </li>
      ))}
    </ul>
  );
}
