import type { VNode } from 'preact';
import { showTab } from '../state/pipeline.ts';
import { tabOnShow, tabs } from '../state/results.ts';

export const PANEL = 'open-tab';

function press(event: KeyboardEvent): void {
  const all = tabs.value;
  const at = all.indexOf(tabOnShow.value);
  const to = { ArrowLeft: at + all.length - 1, ArrowRight: at + 1, Home: 0, End: all.length - 1 }[event.key];
  if (to === undefined) return;
  event.preventDefault();
  void showTab(all[to % all.length]);
  ((event.currentTarget as HTMLElement).children[to % all.length] as HTMLElement).focus();
}

export function Tabs(): VNode {
  return (
    <div class="tabs" role="tablist" aria-label="Parts of the results" onKeyDown={press}>
      {tabs.value.map((name) => (
        <button
          key={name}
          type="button"
          role="tab"
          aria-selected={name === tabOnShow.value}
          aria-controls={PANEL}
          tabIndex={name === tabOnShow.value ? 0 : -1}
          onClick={() => showTab(name)}
        >
          {name}
        </button>
      ))}
    </div>
  );
}
