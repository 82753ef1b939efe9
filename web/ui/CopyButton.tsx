import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { announcement } from './announcement.ts';
import { type Clip, copy, copyWhenReady, type Part } from './clipboard.ts';
import { useExport } from './outdated.ts';
import { cancellable } from './sideWork.ts';

const COPY_NOW = 'Copy now';
const REFUSED = 'The browser did not allow copying. Tables, charts and the report can be downloaded instead.';

interface CopyButtonProps {
  label: string;
  about?: string;
  /** What the clip is expected to hold. */
  parts?: Part[];
  content(signal: AbortSignal): Clip | Promise<Clip>;
}

export function CopyButton({ label, about, parts = ['text'], content }: CopyButtonProps): VNode {
  const [copied, setCopied] = useState(false);
  const button = useExport(prepare);
  // The offer holds the clip, and must not outlive the result.
  useEffect(
    () => () => {
      if (announcement.value?.offer?.label === COPY_NOW) announcement.value = undefined;
    },
    [button['aria-disabled']],
  );
  async function report(clip: Clip, copying: Promise<boolean>, isSecondTry = false): Promise<void> {
    if (await copying) {
      setCopied(true);
      setTimeout(() => setCopied(false), 1500);
      if (clip.remark || isSecondTry) announcement.value = { text: clip.remark ?? 'It is copied.' };
    } else {
      // A browser copies only just after a click, which a long table outlasts.
      announcement.value = isSecondTry
        ? { text: REFUSED, failed: true }
        : { text: 'Nothing is copied yet.', offer: { label: COPY_NOW, take: () => report(clip, copy(clip), true) } };
    }
  }
  async function prepare(): Promise<void> {
    try {
      const coming = cancellable('Copying…', content);
      const copying = copyWhenReady(parts, coming);
      const clip = await coming;
      if (clip) await report(clip, copying);
    } catch (error) {
      announcement.value = { text: `It could not be copied: ${(error as Error).message}`, failed: true };
    }
  }
  return (
    <button type="button" class="copy" aria-label={about && `${label}: ${about}`} {...button}>
      {label}
      <span role="status">{copied && 'Copied'}</span>
    </button>
  );
}
