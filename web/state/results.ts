import { computed, signal } from '@preact/signals';
import { type Results as Computed, SUMMARY } from '../analyses/results.ts';
import type { Section } from '../analyses/types.ts';
import { type Answer, type Block, keyOf, type Method } from '../blocks/types.ts';
import { Stopped } from '../worker/background.ts';
import { SETTINGS } from './reportHead.ts';
import { reportPlan } from './workspace.ts';

/** A result stays on show until a new one replaces it. Meanwhile it is of other `options`, or of other `data`. */
export interface Shown<Content> {
  content: Content;
  stale?: 'options' | 'data';
}

export interface Results {
  answer?: Shown<Answer>;
  method?: Method;
  sections: { name: string; blocks: Shown<Block>[] }[];
}

export const METHOD = 'Method';
export const REPORT = 'Report';

export const results = signal<Results>({ sections: [] });
export const tabs = computed(() => [...results.value.sections.map(({ name }) => name), METHOD, REPORT]);

/** What the user may tick for the report. */
export const reportParts = computed(() => [...results.value.sections.map(({ name }) => name), METHOD, SETTINGS]);
export const inReport = (part: string): boolean => !reportPlan.value.omitted?.includes(part);

/** The tab that the user last chose, which the results at hand may not have. */
export const tab = signal(SUMMARY);
export const tabOnShow = computed(() => (tabs.value.includes(tab.value) ? tab.value : SUMMARY));

/** The user has opened the worksheet, or has begun to work in it. It then stands in place of the tabs. */
export const settingUp = signal(false);

/** The tab whose sections are computed. A report that is being made opens them all, out of sight. */
export const reportsWaiting = signal(0);
export const openTab = computed(() => (reportsWaiting.value > 0 ? REPORT : tabOnShow.value));

export function clearResults(): void {
  results.value = { sections: [] };
  tab.value = SUMMARY;
}

export function markStale(why: 'options' | 'data'): void {
  const { answer, method, sections } = results.value;
  const aged = <Content>(shown: Shown<Content>): Shown<Content> => ({
    ...shown,
    stale: shown.stale === 'data' ? 'data' : why,
  });
  const onShow = (name: string): boolean => tabOnShow.value === name || tabOnShow.value === REPORT;
  results.value = {
    answer: answer && aged(answer),
    method,
    sections: sections.map(({ name, blocks }) => ({ name, blocks: onShow(name) ? blocks.map(aged) : [] })),
  };
}

/** For when no new results are coming to replace them. */
export function dropOtherData(): void {
  const { answer, method, sections } = results.value;
  const fresh = sections.map(({ name, blocks }) => ({ name, blocks: blocks.filter(({ stale }) => stale !== 'data') }));
  if (answer?.stale === 'data') clearResults();
  else results.value = { answer, method, sections: fresh };
}

export function showAnswer({ answer, method, sections }: Computed): void {
  const old = new Map(results.value.sections.map(({ name, blocks }) => [name, blocks]));
  results.value = {
    answer: { content: answer },
    method,
    sections: sections.map(({ name }) => ({ name, blocks: old.get(name) ?? [] })),
  };
}

export function showChecked(answer: Answer): void {
  results.value = { ...results.value, answer: { content: answer } };
}

/** Puts each block of a section on show as it comes. */
export async function showBlocks(section: Section, signal: AbortSignal): Promise<void> {
  const fresh = new Map<string, Shown<Block>>();
  const show = (keepsOld: boolean): void => {
    if (signal.aborted) throw new Stopped();
    const merged = (old: Shown<Block>[]): Shown<Block>[] => [
      ...fresh.values(),
      ...old.filter(({ content }) => keepsOld && !fresh.has(keyOf(content))),
    ];
    results.value = {
      ...results.value,
      sections: results.value.sections.map(({ name, blocks }) => ({
        name,
        blocks: name === section.name ? merged(blocks) : blocks,
      })),
    };
  };
  for await (const block of section.blocks()) {
    fresh.set(keyOf(block), { content: block });
    show(true);
  }
  show(false);
}
