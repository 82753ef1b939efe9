import { effect } from '@preact/signals';
import { analyses, analysisIds } from '../analyses/index.ts';
import { announcement } from '../ui/announcement.ts';
import { replaceWork, reportFailure, showAnalysis } from './actions.ts';
import { HELP_PREFIX, showHelp } from './help.ts';
import { privacy } from './privacy.ts';
import { fromLinkText } from './saved/format.ts';
import { analysisId } from './workspace.ts';

export const LINK_PREFIX = '#open=';

/** Also takes a link's data out of the address bar, so that a reload keeps later edits. */
function writeAddress(): void {
  history.replaceState(null, '', `#${analysisId.value}`);
  document.title = `${analyses[analysisId.value].name} · NPI Calculator`;
}

async function openLink(text: string): Promise<void> {
  try {
    replaceWork(await fromLinkText(text));
    if (privacy.value.storesNothing)
      announcement.value = {
        text: 'The page stores nothing, but this link holds the data, and is now in the browser’s history. Delete it there.',
      };
  } catch (error) {
    reportFailure('The link was not opened.', error);
  }
}

async function readAddress(): Promise<void> {
  const { hash } = location;
  if (hash.startsWith(LINK_PREFIX)) await openLink(hash.slice(LINK_PREFIX.length));
  if (hash.startsWith(HELP_PREFIX)) showHelp(hash);
  showAnalysis(analysisIds.find((id) => hash === `#${id}`) ?? analysisId.value);
  writeAddress();
}

export async function followAddress(): Promise<void> {
  await readAddress();
  addEventListener('hashchange', readAddress);
  effect(writeAddress);
}
