import type { VNode } from 'preact';
import { counted } from '../../wasm/src/wording.ts';
import { accepted } from '../state/saved/misfits.ts';
import { update, workspace } from '../state/workspace.ts';

const MOST_LISTED = 12;

/** What a saved file or link asked for and did not get. */
export function Misfits(): VNode | null {
  const { review } = workspace.value;
  const texts = [...new Set(review?.misfits.map(({ text }) => text))];
  if (!review || texts.length === 0) return null;
  return (
    <div class="note caution misfits" role="alert">
      <p>
        <b>{texts.length > 1 ? 'Some saved settings' : 'A saved setting'} could not be used.</b> The results may differ
        from those that were saved.
      </p>
      <button type="button" onClick={() => update({ review: accepted(review) })}>
        Accept
      </button>
      <ul>
        {texts.slice(0, MOST_LISTED).map((text) => (
          <li key={text}>{text}</li>
        ))}
        {texts.length > MOST_LISTED && <li>And {counted(texts.length - MOST_LISTED, 'other')}.</li>}
      </ul>
    </div>
  );
}
