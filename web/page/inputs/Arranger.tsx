import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type Item, listingTitles } from '../../data/arrange.ts';
import { count } from '../../ui/format.ts';
import { Ordering } from '../../ui/Ordering.tsx';

const FIRST_SHOWN = 25;

interface ArrangerProps {
  what: keyof typeof listingTitles;
  items: Item[];
  /** An item merges with the one before it, so the order has to be known first. */
  merges: boolean;
  spokenName(label: string): string;
  /** `ordered` says that the change speaks of their order. */
  onChange(items: Item[], ordered: boolean): void;
}

/** Groups or categories, to reorder, leave out or merge. */
export function Arranger({ what, items, merges, spokenName, onChange }: ArrangerProps): VNode {
  const [dragged, setDragged] = useState<number | undefined>(undefined);
  const [shown, setShown] = useState(FIRST_SHOWN);
  const [ordering, setOrdering] = useState(false);
  const pressed = useRef<HTMLElement | undefined>(undefined);
  // Moving a row in the document takes the focus off its button.
  useLayoutEffect(() => {
    pressed.current?.focus();
    pressed.current = undefined;
  });
  const move = (from: number, to: number): void => {
    if (to >= 0 && to < items.length && to !== from)
      onChange(items.toSpliced(from, 1).toSpliced(to, 0, items[from]), true);
  };
  function putInOrder(order: string[]): void {
    const placeOf = ({ name, omitted }: Item): number => (omitted ? items.length : order.indexOf(name));
    setOrdering(false);
    onChange(
      items.toSorted((a, b) => placeOf(a) - placeOf(b)).map((item) => ({ ...item, merged: false })),
      true,
    );
  }
  function toggle(i: number): void {
    const { omitted, merged } = items[i];
    const next = items.findIndex((item, k) => k > i && !item.omitted);
    // What was merged with one that is left out must not join the one before that.
    const freed =
      !omitted && !merged && items[next]?.merged ? items.with(next, { ...items[next], merged: false }) : items;
    onChange(freed.with(i, { ...items[i], omitted: !omitted }), false);
  }
  const mover = (i: number, step: number): VNode => (
    <button
      type="button"
      aria-label={`Move ${items[i].name} ${step < 0 ? 'up' : 'down'}`}
      aria-disabled={items[i + step] === undefined}
      onClick={(event) => {
        pressed.current = event.currentTarget;
        move(i, i + step);
      }}
    >
      {step < 0 ? '↑' : '↓'}
    </button>
  );
  return (
    <>
      <div class="heading">
        <h2>{listingTitles[what]}</h2>
        {items.length > 2 && (
          <div class="tools">
            <button
              type="button"
              aria-label={`Put the ${what} in order`}
              aria-expanded={ordering}
              onClick={() => setOrdering(!ordering)}
            >
              Order
            </button>
            <button
              type="button"
              aria-label={`Reverse the ${what}`}
              onClick={() =>
                onChange(
                  items.toReversed().map((item, i, all) => ({ ...item, merged: all[i - 1]?.merged ?? false })),
                  true,
                )
              }
            >
              Reverse
            </button>
          </div>
        )}
      </div>
      {ordering && (
        <Ordering labels={items.filter(({ omitted }) => !omitted).map(({ name }) => name)} onDone={putInOrder} />
      )}
      <ol class="arranger" aria-label={listingTitles[what]} hidden={ordering}>
        {items.slice(0, shown).map((item, i) => (
          <li
            key={item.name}
            class={item.merged ? 'merged' : undefined}
            draggable
            onDragStart={(event) => {
              event.dataTransfer?.setData('application/x-npi-item', item.name);
              setDragged(i);
            }}
            onDragEnd={() => setDragged(undefined)}
            onDragOver={(event) => dragged !== undefined && event.preventDefault()}
            onDrop={() => dragged !== undefined && move(dragged, i)}
          >
            <label>
              <input
                type="checkbox"
                aria-label={`Include ${item.name}`}
                checked={!item.omitted}
                onChange={() => toggle(i)}
              />
              <span>{spokenName(item.name)}</span>
            </label>
            <span class="size">n = {count(item.size)}</span>
            {items.length > 2 && merges && (
              <button
                type="button"
                aria-label={`Merge ${item.name} with the one above`}
                title="Merge with the one above"
                aria-pressed={item.merged}
                disabled={item.omitted || items.slice(0, i).every(({ omitted }) => omitted)}
                onClick={() => onChange(items.with(i, { ...item, merged: !item.merged }), true)}
              >
                Merge
              </button>
            )}
            {items.length > 1 && (
              <span class="movers">
                {mover(i, -1)}
                {mover(i, 1)}
              </span>
            )}
          </li>
        ))}
      </ol>
      {items.length > shown && (
        <button type="button" onClick={() => setShown(shown * 10)}>
          {`Show more of the ${count(items.length)} ${what}`}
        </button>
      )}
    </>
  );
}
