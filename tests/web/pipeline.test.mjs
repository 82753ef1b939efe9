import { effect } from '@preact/signals';
import { afterEach, expect, test, vi } from 'vitest';
import { plainText } from '../../web/blocks/types.ts';
import { analyse } from '../support/analyse.mjs';
import { page, post, savedText, settle, start, turn } from '../support/pipeline.mjs';
import { seeded } from '../support/random.mjs';

const table = (name, shift = 0) => `Healthy,${name}\n1,${3 + shift}\n2,${5 + shift}\n4,${6 + shift}`;

function sentence() {
  const { answer } = page.results.value;
  return answer && !answer.stale ? plainText(answer.content.sentence) : undefined;
}

async function waitingFor(name) {
  while (!post.held.some((call) => call.name === name)) {
    post.deliver(name === 'table' ? 'engine' : 'table');
    await turn();
  }
}

afterEach(() => {
  vi.useRealTimers();
  post.instead = {};
  post.open();
});

test.each(['table', 'engine'])('a late reply of the %s worker is never shown as that of newer data', async (name) => {
  await start({ source: table('Ill') });
  post.holds = true;
  page.replaceData(table('Old'));
  await waitingFor(name);
  const shown = new Set();
  const stop = effect(() => void shown.add(sentence()));
  page.replaceData(table('New'));
  post.open();
  await settle();
  stop();
  expect([...shown]).toEqual([undefined, expect.stringContaining('next New result')]);
});

test.each(['table', 'engine'])('a %s worker that never answers is ended for newer data', async (name) => {
  await start({ source: table('Ill') });
  post.holds = true;
  page.replaceData(table('Old'));
  await waitingFor(name);
  const [{ worker }] = post.held.filter((call) => call.name === name);
  post.holds = false;
  page.replaceData(table('New'));
  await settle();
  expect([worker.ended, sentence()]).toEqual([true, expect.stringContaining('next New result')]);
});

test.each(['table', 'engine'])('cancelling the %s worker leaves no answer of the earlier data', async (name) => {
  await start({ source: table('Ill') });
  post.holds = true;
  page.typeData(table('Ill', 9));
  await waitingFor(name);
  page.cancel();
  post.open();
  await settle();
  expect([page.status.value.phase, page.results.value.answer]).toEqual(['halted', undefined]);
  await page.refresh();
  expect(sentence()).toContain('0.5625 and 1.0000');
});

test('saving after a cancelled read writes out nothing of the earlier table', async () => {
  await start({ source: table('Old') });
  post.holds = true;
  page.replaceData(table('New'));
  await waitingFor('table');
  page.cancel();
  expect(await savedText()).not.toContain('Old');
});

test('a change of option reads nothing again, and a change of decimals computes nothing again', async () => {
  await start({ source: table('Ill') });
  post.log = [];
  page.update({ digits: 2 });
  await settle();
  expect([sentence(), post.log]).toEqual([expect.stringContaining('0.50 and 0.94'), ['engine forget']]);
  page.setOptions({ direction: 'lower' });
  await settle();
  expect(post.log).toContain('engine roc');
  expect(post.log).not.toContain('table prepare');
});

test('a tab that is opened during a calculation is filled by it', async () => {
  await start({ source: table('Ill') });
  post.holds = true;
  page.setOptions({ direction: 'lower' });
  await waitingFor('engine');
  await page.showTab('Areas');
  post.open();
  await settle();
  const { blocks } = page.results.value.sections.find(({ name }) => name === 'Areas');
  expect(new Set(blocks.map(({ stale }) => stale))).toEqual(new Set([undefined]));
});

test('lack of memory in one of several calls is told as that, and not as a cancellation', async () => {
  const refusal = { code: 'memory', argument: '', message: 'There is not enough memory.' };
  post.instead['engine roc'] = async (_, calls) => calls.map((_, i) => (i === 1 ? { refusal } : { result: {} }));
  post.instead['engine rankTests'] = () => new Promise(() => {});
  const { openEngine } = await import('../../web/worker/engine.ts');
  const { npi } = openEngine(new AbortController().signal);
  const ends = await Promise.allSettled([npi.rankTests({}), npi.roc({ n: 1 }), npi.roc({ n: 2 })]);
  expect(ends.map(({ reason }) => reason?.code)).toEqual(['memory', undefined, 'memory']);
});

test('of two files, the one that was opened last stays, however slow the first is', async () => {
  const slow = new File([table('First')], 'first.csv');
  const bytes = await slow.arrayBuffer();
  let arrive;
  const arrived = new Promise((resolve) => {
    arrive = resolve;
  });
  slow.arrayBuffer = () => arrived;
  const first = page.openFile(slow);
  await page.openFile(new File([table('Second')], 'second.csv'));
  arrive(bytes);
  await first;
  await settle();
  expect(sentence()).toContain('next Second result');
});

test('in any order of edits, replies and timeouts, an answer on show is that of the work as it stands', async () => {
  const texts = [table('Ill'), table('Ill', 9), table('Sick', -2)];
  const expected = new Map();
  for (const source of texts)
    for (const analysis of ['accuracy', 'order'])
      for (const direction of ['higher', 'lower'])
        expected.set(
          String([source, analysis, direction]),
          (await analyse(source, analysis, { settings: { direction } })).sentence,
        );
  const due = () =>
    expected.get(String([page.source.value, page.analysisId.value, page.settings.value.direction ?? 'higher']));
  const random = seeded(20);
  const any = random.pick;
  const edits = [
    () => page.typeData(any(texts)),
    () => page.showAnalysis(any(['accuracy', 'order'])),
    () => page.setOptions({ direction: any(['higher', 'lower']) }),
    () => void page.showTab(any(page.tabs.value)),
    () => page.busy.value && page.cancel(),
    () => vi.advanceTimersByTime(200),
  ];
  const replies = [() => post.deliver('table'), () => post.deliver('engine')];
  let answers = 0;
  await start({ source: texts[0] });
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  post.holds = true;
  for (let step = 0; step < 3000; step++) {
    any(random.whole(0, 4) === 0 ? edits : replies)();
    await turn();
    if (sentence() === undefined) continue;
    answers++;
    expect(sentence(), `step ${step}`).toBe(due());
  }
  expect(answers).toBeGreaterThan(300);
  post.open();
  vi.runAllTimers();
  vi.useRealTimers();
  await page.refresh();
  expect([page.status.value.phase, sentence()]).toEqual(['done', due()]);
});
