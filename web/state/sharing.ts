import { announcement } from '../ui/announcement.ts';
import { copyWhenReady } from '../ui/clipboard.ts';
import { download } from '../ui/download.ts';
import { LINK_PREFIX } from './address.ts';
import { seen } from './pipeline.ts';
import { toLinkText, toSaved } from './saved/format.ts';
import { withoutMisfits } from './saved/misfits.ts';
import type { Workspace } from './saved/schema.ts';
import { writtenOut } from './saved/writtenOut.ts';
import { analysisId, workspace } from './workspace.ts';

export function workToKeep(): Workspace {
  const [work, now] = [workspace.value, seen.value];
  return now?.understanding.dataset ? writtenOut(withoutMisfits(work, now), now.understanding, now.fields) : work;
}

const isReadable = (blob: Blob): Promise<boolean> =>
  blob
    .slice(0, 1)
    .arrayBuffer()
    .then(
      () => true,
      () => false,
    );

export async function save(): Promise<void> {
  const [work, name] = [workToKeep(), `${analysisId.value}.npi.json`];
  const { source } = work;
  if (typeof source !== 'string' && source.original && !(await isReadable(source.original))) {
    const changed = `“${source.name}” has changed on disk, or moved, since it was opened.`;
    if (source.blob === source.original) {
      const text = `Nothing was saved. ${changed} Open it again, which keeps your settings, and then save.`;
      announcement.value = { text, failed: true };
      return;
    }
    const text = `${changed} Save writes the data as they were then, which are those of the results on show. For the new data, open the file again.`;
    announcement.value = { text };
  }
  await download(
    name,
    async () => new Blob([JSON.stringify(await toSaved(work), null, 2)], { type: 'application/json' }),
  );
}

export async function copyLink(): Promise<void> {
  const coming = toLinkText(workToKeep()).then((text) =>
    text === undefined ? undefined : { text: location.href.split('#')[0] + LINK_PREFIX + text },
  );
  const copying = copyWhenReady(['text'], coming);
  const link = (await coming)?.text;
  if (link === undefined) {
    announcement.value = {
      text: 'These data are too large for a link.',
      offer: { label: 'Save as a file', take: save },
    };
    return;
  }
  const done = (await copying) ? 'The link is copied.' : 'Copy the link from this box.';
  const local = ['', '127.0.0.1', 'localhost'].includes(location.hostname)
    ? ' It points to this computer, so send a colleague a saved file instead.'
    : '';
  announcement.value = {
    text: `${done} It holds your data: anyone who gets it can read them, and it stays in the history of a browser that opens it.${local}`,
    link,
  };
}
