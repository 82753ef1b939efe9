import type { ComponentChildren, VNode } from 'preact';
import { counted } from '../../wasm/src/wording.ts';
import { accepted } from '../state/saved/misfits.ts';
import { update, workspace } from '../state/workspace.ts';

const MOST_LISTED = 12;

function Listed({
  texts,
  accept,
  children,
}: {
  texts: string[];
  accept(): void;
  children: ComponentChildren;
}): VNode | null {
  if (texts.length === 0) return null;
  return (
    <div class="note caution misfits" role="alert">
      <p>{children}</p>
      <button type="button" onClick={accept}>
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

/** What a saved file or link asked for and did not get, and what new data could not keep of the set-up. */
export function Misfits(): VNode {
  const { review, lost = [] } = workspace.value;
  const texts = [...new Set(review?.misfits.map(({ text }) => text))];
  return (
    <>
      <Listed texts={texts} accept={() => update({ review: review && accepted(review) })}>
        <b>{texts.length > 1 ? 'Some saved settings' : 'A saved setting'} could not be used.</b> The results may differ
        from those that were saved.
      </Listed>
      <Listed texts={lost.map((text) => `${text}.`)} accept={() => update({ lost: undefined })}>
        <b>Not kept from the data before,</b> since these lack the columns:
      </Listed>
    </>
  );
}
