import { expect, test } from 'vitest';
import { see } from '../support/analyse.mjs';
import { times } from '../support/random.mjs';

const study = (codes) => `diagnosis,crp\n${times(30, (i) => `${codes[i % codes.length]},${i}.5`).join('\n')}`;
const groupsIn = async (text) => (await see(text, 'future')).listings[0].items.map(({ name }) => name).sort();

test.each([[['042', '42']], [['250.0', '250.00']], [['042', '42', '7']], [['250.0', '250.00', '401.9']]])(
  'the groups %j stay apart',
  async (codes) => expect(await groupsIn(study(codes))).toEqual(codes),
);

test('a measurement may be written in two ways', async () => {
  const { dataset } = await see(
    'group,x\ncase,2.5\ncase,2.50\ncontrol,1\ncontrol,1.0\ncase,3.7\ncontrol,0.4',
    'accuracy',
  );
  expect(dataset.markers[0].groups.map((group) => [...group])).toEqual([
    [1, 1, 0.4],
    [2.5, 2.5, 3.7],
  ]);
});
