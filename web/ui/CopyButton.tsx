import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { announcement } from './announcement.ts';
import { type Clip, copy } from './clipboard.ts';
import { cancellable } from './sideWork.ts';

const REFUSED = 'The browser did not allow copying. Tables, charts and the report can be downloaded instead.';

export function CopyButton({
  label,
  about,
  content,
}: {
  label: string;
  about?: string;
  content(signal: AbortSignal): Clip | Promise<Clip>;
}): VNode {
  const [copied, setCopied] = useState(false);
  async function put(clip: Clip, isSecondTry = false): Promise<void> {
    if (await copy(clip)) {
      setCopied(true);
      setTimeout(() => setCopied(false), 1500);
      if (clip.remark || isSecondTry) announcement.value = { text: clip.remark ?? 'It is copied.' };
    } else {
      // A browser copies only just after a click, which a long table outlasts.
      announcement.value = isSecondTry
        ? { text: REFUSED, failed: true }
        : { text: 'Nothing is copied yet.', offer: { label: 'Copy now', take: () => put(clip, true) } };
    }
  }
  async function prepare(): Promise<void> {
    try {
      const clip = await cancellable('Copying…', content);
      if (clip) await put(clip);
    } catch (error) {
      announcement.value = { text: `It could not be copied: ${(error as Error).message}`, failed: true };
    }
  }
  return (
    <button type="button" class="copy" aria-label={about && `${label}: ${about}`} onClick={prepare}>
      {label}
      <span role="status">{copied && 'Copied'}</span>
    </button>
  );
}
