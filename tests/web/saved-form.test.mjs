import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { fromLinkText, fromSaved, toLinkText, toSaved } from '../../web/state/saved/format.ts';
import { announcement } from '../../web/ui/announcement.ts';
import { openSaved, page, start } from '../support/pipeline.mjs';

const setup = {
  analysis: 'order',
  reading: { separator: 'semicolon', decimal: ',', header: true, encoding: 'windows-1251', range: 'A1:B9' },
  steps: [{ do: 'relabel', column: 'A', unit: 'µg', labels: [['9', null]] }],
  choices: {
    arrangements: [{ of: 'groups', column: '', order: ['β', 'A'], omitted: [], merged: [] }],
    codes: [{ column: 'A', code: '-99', missing: true }],
    filter: [{ column: 'A', is: 'between', from: '1,5', to: '' }],
    paired: false,
  },
  roles: { order: { layout: 'wide', columns: { values: ['A', 'β'] } } },
  settings: { order: { relations: ['A', 'β'] }, accuracy: { 'direction of "x"\n😀': 'lower' } },
  captions: { 'order-data': { title: '</script>' } },
  digits: 6,
};
const TEXT = 'A;β\r\n1,5;2\n';
const good = { format: 'npi-calculator', version: 3, ...setup, data: { text: TEXT } };
const bytesOf = async ({ blob }) => new Uint8Array(await blob.arrayBuffer());

const ways = {
  file: async (work) => fromSaved(JSON.stringify(await toSaved(work))),
  link: async (work) => fromLinkText(await toLinkText(work)),
};

test.each(Object.keys(ways))('a %s gives back every setting, any text and any bytes', async (way) => {
  const { review: _, ...typed } = await ways[way]({ ...setup, source: TEXT });
  expect(typed).toEqual({ ...setup, source: TEXT });
  for (const length of [0, 1, 2, 256]) {
    const bytes = Uint8Array.from({ length }, (_, i) => 255 - i);
    const { source } = await ways[way]({ ...setup, source: { name: 'ü.sav', blob: new Blob([bytes]) } });
    expect([source.name, await bytesOf(source)]).toEqual(['ü.sav', bytes]);
  }
});

test('the saved form has the fields of the format, and none that are the tab’s own', async () => {
  const own = { opening: true, awaited: { name: 'x.csv' }, review: { stage: 'opened', unproven: [], misfits: [] } };
  expect(await toSaved({ ...setup, ...own, source: TEXT })).toStrictEqual(good);
});

test('long text opens as a file, from a saved file or a short link, with its letters intact', async () => {
  const text = `A;β\n${'1,5;2\n'.repeat(500_000)}`;
  const json = JSON.stringify({ ...good, data: { text } });
  for (const work of [fromSaved(json), await fromLinkText(deflateSync(json).toString('base64url'))]) {
    expect((await work.source.blob.text()) === text).toBe(true);
    expect(work.reading).toEqual({ ...setup.reading, encoding: undefined });
  }
});

test.each([
  ['“analysis” is not valid', { analysis: 'Order' }],
  ['“digits” is not valid', { digits: 11 }],
  ['“reading.separator” is not valid', { reading: { separator: 'Comma' } }],
  ['“reading.skip” is not valid', { reading: { skip: 2 } }],
  ['“choices.splitt” is not valid', { choices: { splitt: 'sex' } }],
  ['“choices.filter.0.is” is not valid', { choices: { filter: [{ column: 'A', is: 'above' }] } }],
  ['“roles.order.layout” is not valid', { roles: { order: { layout: 'Wide' } } }],
  ['“settings.anova” is not valid', { settings: { anova: {} } }],
  ['“settings.order.m” is not valid', { settings: { order: { m: 5 } } }],
  ['“settings.order.m” is too long', { settings: { order: { m: '1'.repeat(3e6) } } }],
  ['“data.name” is too long', { data: { name: 'x'.repeat(3e6), base64: '' } }],
  ['“data” is not valid', { data: undefined }],
  ['cannot be decoded', { data: { name: 'x.csv', base64: '*' } }],
  ['its version is not valid', { version: '2' }],
  ['“reading.range” is not valid', { reading: { range: 'A1' } }],
  ['“steps.0.do” is not valid', { steps: [{ do: 'eval' }] }],
  ['“steps.0.at” is not valid', { steps: [{ do: 'cut', name: 'x', column: 'A', at: [] }] }],
  ['newer release', { version: 4 }],
  ['not an analysis', { format: 'other' }],
])('a file is refused, and the work stays: %s', async (message, change) => {
  await start({ source: 'A,B\n1,2' });
  const before = page.workspace.value;
  await openSaved({ ...good, ...change });
  expect(announcement.value).toEqual({ text: expect.stringContaining(message), failed: true });
  expect(page.workspace.value).toBe(before);
});

test('a link that is cut short anywhere is refused', async () => {
  const link = await toLinkText({ ...setup, source: TEXT });
  for (let end = 0; end < link.length; end += 7)
    await expect(fromLinkText(link.slice(0, end))).rejects.toThrow('damaged or incomplete');
});
