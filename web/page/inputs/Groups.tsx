import type { VNode } from 'preact';
import { arranged, arrangementOf, type Listing } from '../../data/arrange.ts';
import { arrangementFor, withArrangement } from '../../data/choices.ts';
import { spoken } from '../../data/labels.ts';
import { busy, prepared } from '../../state/pipeline.ts';
import { choices, choose } from '../../state/workspace.ts';
import { Arranger } from './Arranger.tsx';
import { StatusCodes } from './StatusCodes.tsx';

function ListingControl({ listing }: { listing: Listing }): VNode {
  const { of, column = '', items, unordered } = listing;
  const names = items.map(({ name }) => name);
  return (
    <Arranger
      what={of}
      // A change shows at once, before the worker has answered.
      items={
        busy.value && choices.value !== prepared.value.request?.choices
          ? arranged(items, arrangementFor(choices.value, listing))
          : items
      }
      merges={!unordered || prepared.value.understanding?.dataset !== undefined}
      spokenName={of === 'groups' ? spoken(column, names) : String}
      onChange={(next, ordered) => choose(withArrangement(choices.value, arrangementOf(listing, next, !ordered)))}
    />
  );
}

export function Groups(): VNode | null {
  const listings = prepared.value.understanding?.listings.filter(({ items }) => items.length > 0) ?? [];
  if (listings.length === 0) return null;
  return (
    <div class="panel">
      <StatusCodes />
      {listings.map((listing) => (
        <ListingControl key={listing.of} listing={listing} />
      ))}
    </div>
  );
}
