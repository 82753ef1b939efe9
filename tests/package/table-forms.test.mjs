import { readTable } from 'npi-calculator/table';
import { describe, expect, test } from 'vitest';
import { seeded, times } from '../support/random.mjs';
import { noticeIds, notices, read } from '../support/table.mjs';

/** Lines are parted by ` / `. */
const csv = (text) => text.replaceAll(' / ', '\n');
const heads = async (text) =>
  (await readTable(text)).columns.map(({ name, unit, description }) =>
    [name, unit && `[${unit}]`, description && `(${description})`].filter(Boolean).join(' '),
  );

const two = '1.5,7.25 / 2.5,3.5 / 4,9 / 8.5,6';
const labelled = 'a,1.5,7.25 / b,2.5,3.5 / a,4,9 / b,8.5,6';
const four = '1.5,7.2,3,4.5 / 2.5,3.5,8,1 / 4,9,2.5,6 / 3,1,7,2';
const answers = 'North,Good / South,Poor / North,Poor / South,Good';

describe('a header of several rows', () => {
  test.each([
    [`A,B / mg/l,mg/l / ${two}`, ['A [mg/l]', 'B [mg/l]']],
    [`Trial of May /  / g,Size,Mass / ,(cm),[kg] / ${labelled}`, ['g', 'Size [cm]', 'Mass [kg]']],
    [`g,Age,Fat / -,years,% / ${labelled}`, ['g', 'Age [years]', 'Fat [%]']],
    [`Ennen,Jälkeen / pistettä,pistettä / ${two}`, ['Ennen [pistettä]', 'Jälkeen [pistettä]']],
    [`Mass,Length / g,m / ${two}`, ['Mass [g]', 'Length [m]']],
    ['g,Tulos / ,pistettä / a,1 / b,2 / a,5 / b,3', ['g', 'Tulos [pistettä]']],
    [`study_arm,crp,hb / Study arm,CRP,Hb / ${labelled}`, ['study_arm (Study arm)', 'crp (CRP)', 'hb (Hb)']],
    [`g,A,B / ,-,- / ${labelled}`, ['g', 'A', 'B']],
    [`g,A,B / a,mg,mg / ${labelled}`, ['g', 'A [mg]', 'B [mg]']],
    ['Mass / g/l / 1 / 2 / 5 / 3', ['Mass [g/l]']],
    ['A B / mg mg / 1 2 / 3 4 / 6 5 / 2 2', ['A [mg]', 'B [mg]']],
    [
      `arm,sbp,hr / Study arm,Blood pressure,Heart rate / ${labelled}`,
      ['arm (Study arm)', 'sbp (Blood pressure)', 'hr (Heart rate)'],
    ],
    [
      `Study arm,Blood pressure,Heart rate / arm,sbp,hr / ${labelled}`,
      ['arm (Study arm)', 'sbp (Blood pressure)', 'hr (Heart rate)'],
    ],
    [
      `arm,a,b / Study arm,At rest,After work / ,mg,mg / ${labelled}`,
      ['arm (Study arm)', 'a [mg] (At rest)', 'b [mg] (After work)'],
    ],
    [`Q1,Q2 / Where?,How was it? / ${answers}`, ['Where? (Where?)', 'How was it? (How was it?)']],
    [`site,Q2 / Ort,Note / "{""ImportId"":""a""}","{""ImportId"":""b""}" / ${answers}`, ['site (Ort)', 'Note (Note)']],
    [`g,Load, / ,Day 7,Day 14 / ${labelled}`, ['g', 'Day 7 (Load)', 'Day 14 (Load)']],
    [`,Load, / g,Left,Right / ${labelled}`, ['g', 'Left (Load)', 'Right (Load)']],
    [`Load, / Day 7,Day 14 / ${two}`, ['Day 7 (Load)', 'Day 14 (Load)']],
    [`g,Day, / ,7,14 / ${labelled}`, ['g', '7 (Day)', '14 (Day)']],
    [
      `Men,,Women, / pre,post,pre,post / ${four}`,
      ['Men pre (Men)', 'Men post (Men)', 'Women pre (Women)', 'Women post (Women)'],
    ],
    [
      `Ill,Ill,Well,Well / pre,post,pre,post / ${four}`,
      ['Ill pre (Ill)', 'Ill post (Ill)', 'Well pre (Well)', 'Well post (Well)'],
    ],
    [
      `Ill,,Well, / pre,post,pre,post / mg,mg,mg,mg / ${four}`,
      ['Ill pre [mg] (Ill)', 'Ill post [mg] (Ill)', 'Well pre [mg] (Well)', 'Well post [mg] (Well)'],
    ],
  ])('%s', async (text, expected) => {
    expect(await heads(csv(text))).toEqual(expected);
    const table = await readTable(csv(text));
    expect(table.rowNumbers).toHaveLength(4);
    expect(table.noticeIds).toContain('headerRows');
  });

  test.each([
    [`Results, / left,right / ${two}`, ['left', 'right']],
    [`Study,Aspirin / left,right / ${two}`, ['left', 'right']],
    [`Study,Aspirin, / g,left,right / ${labelled}`, ['g', 'left', 'right']],
    [`g,x,y / a,pending,ND / ${labelled}`, ['g', 'x', 'y']],
    [`site,rating / Far East,Very good indeed / ${answers}`, ['site', 'rating']],
    ['g,x, / a,1,2 / b,3,4', ['g', 'x', 'Column 3']],
  ])('is not found in %s', async (text, expected) => expect(await heads(csv(text))).toEqual(expected));
});

describe('summary rows', () => {
  const [A, B] = [
    [4.1, 5.3, 6.2, 3.9, 7.4],
    [12.5, 19.1, 14.2, 11.8, 16.6],
  ];
  const rows = (line) => A.map((a, i) => line(a, B[i], i + 1)).join(' / ');
  const numbered = `id,A,B / ${rows((a, b, i) => `${i},${a},${b}`)}`;
  const bare = `A,B / ${rows((a, b) => `${a},${b}`)}`;

  test.each([
    `${numbered} / Mean,5.38,14.84 / SD,1.47,3.02 / n,5,5 / Median,5.3,14.2 / SEM,0.66,1.35 / Min,3.9,11.8 / Max,7.4,19.1`,
    `id,sex,A,B / ${rows((a, b, i) => `${i},${i % 4 === 1 ? 'M' : 'F'},${a},${b}`)} / Mean,,5.4,14.8`,
    `g,A,B / ${rows((a, b, i) => `${i < 3 ? 'a' : 'b'},${a},${b}`)} / Overall mean,5.4,14.8`,
    `${numbered} / Mittelwert,9,9`,
    `${numbered} / Purata,5.4,14.8 / Sisihan,1.5,3.0`,
    `${numbered} /  / Summary,, / Average,5.4,14.8 / Total,26.9,74.2 /  / Note: one run each`,
    `${numbered} / Mean ± SD,5.4 ± 1.5,14.8 ± 3.0`,
    `${numbered} / ,5.38,14.84`,
    `${bare} / 5.38,14.84 / 1.47,3.02`,
    `${bare} / 5.38,14.84,mean / 1.47,3.02,s.d.`,
    `${bare} / Mean,Mean / 5.4,14.8`,
    `${bare} / Mean = 5.4,Mean = 14.8`,
    `,A,B / ${rows((a, b) => `,${a},${b}`)} / 平均,5.4,14.8`,
    `id;A;B / ${rows((a, b, i) => `P${i};${a};${b}`).replaceAll('.', ',')} / Vidurkis;5,38;14,84`,
    numbered.replace(' / ', ' / Mean,5.4,14.8 / SD,1.5,3 / '),
    `Mean,5.4,14.8 / SD,1.5,3 / ${numbered}`,
    'g,A,B / a,4.1,12.5 / a,5.3,19.1 / Mean,4.7,15.8 / b,6.2,14.2 / b,3.9,11.8 / b,7.4,16.6 / Mean,5.83,14.2',
  ])('go from %s', async (text) => {
    expect(await read(csv(text))).toMatchObject({ A, B });
    expect(await notices(csv(text))).toMatch(/Left out (\d rows? of summary statistics|below the table: “Mean)/);
  });

  test.each([
    'response,A,B / CR,4,9 / PR,8,2 / PD,3,5 / SD,12,7',
    'rating,A,B / Poor,4,9 / Good,8,2 / Fair,3,5 / Average,12,7',
    'nerve,x / Median,4 / Ulnar,8 / Ulnar,3 / Median,4',
    'what,A,B / n,20,22 / Mean,4.1,5.2 / SD,1.1,0.9',
    'test,A,B / Sodium,4,9 / Urea,8,2 / Albumin,3,5 / Mean cell volume,92,87',
    'x / 1 / 2 / 3 / 2',
    'id,x / P1,10 / P2,30 / P3,20 / P4,20',
  ])('are not found in %s', async (text) => {
    expect((await readTable(csv(text))).rowNumbers).toHaveLength(text.split(' / ').length - 1);
  });
});

describe('beside the table', () => {
  const x = [3.5, 1.5, 8, 2.5, 6, 7.5, 9, 4];
  const beside = (side) =>
    ['x,ill', ...x.map((value, i) => `${value},${i % 2}`)].map((line, i) => `${line},,${side[i] ?? ''}`).join('\n');

  test.each([
    [['Key', '0,well', '1,ill']],
    [['Koodi,Selitys', '0,terve', '1,sairas']],
    [['', '', '0 = well', '1 = ill']],
    [['ill,Mean', '0,6.6', '1,3.9']],
    [['Measured by the night shift']],
    [['', 'Mean,5.25', 'SD,2.8']],
    [['', '', '', '', '', '', '', 'Checked twice', 'by two readers', 'in May']],
  ])('%j is left out', async (side) => {
    const text = `${beside(side)}${side.length > 9 ? `\n,,,${side[9]}` : ''}`;
    expect(await read(text)).toEqual({ x, ill: x.map((_, i) => i % 2) });
    expect(await noticeIds(text)).toContain('sideNotes');
  });

  test.each([
    [['y', '2.5', '3']],
    [['y', '2.5']],
    [['id,y', 'M1,2.5', 'M2,3']],
    [['y', 'good', 'good', 'poor', 'poor']],
  ])('%j is data', async (side) => expect(await read(beside(side))).toHaveProperty('y'));
});

test.each([
  ['g,x / a,1 / ,2 / ,5 / b,3 / ,4', { g: ['a', 'a', 'a', 'b', 'b'] }],
  ['g,x / 0,1.5 / ,2 / ,5 / 10,3 / ,4 / ,8', { g: [0, 0, 0, 10, 10, 10] }],
  ['g,h,x / a,F,1 / ,,2 / ,M,5 / ,,7 / b,F,3 / ,,4 / ,M,9 / ,,8', { h: [...'FFMMFFMM'] }],
  ['x,g / 1,late / 2, / 5, / 3,lost / 4,', { g: ['late', null, null, 'lost', null] }],
  ['g,x / yes,1 / ,2 / yes,5 / ,3', { g: ['yes', null, 'yes', null] }],
  ['g,x / 1.5,1 / ,2 / 2.5,5 / ,3', { g: [1.5, null, 2.5, null] }],
])('labels are filled down only at the heads of blocks: %s', async (text, expected) =>
  expect(await read(csv(text))).toMatchObject(expected),
);

test.each(['?', '#DIV/0!', '#NAME?', '#NV', '#WERT!', '#ДЕЛ/0!', '#Н/Д', '#¡VALOR!', '#N/D', 'Err:502', '####'])(
  '%s is missing, in the first and the last row too',
  async (mark) => {
    expect(await read(`${mark};2\n3;4\n${mark};${mark}`)).toEqual({
      'Column 1': [null, 3, null],
      'Column 2': [2, 4, null],
    });
    expect(await read(`x y\n1 2\n${mark} 4`)).toEqual({ x: [1, null], y: [2, 4] });
    expect(await notices(`x\n1\n${mark}`)).toBe(`Read as missing: 1 cell with “${mark}”.`);
  },
);

test('rownames goes only if it numbers the rows', async () => {
  expect(await read(csv('rownames,x / 001,5 / 004,6'))).toEqual({ x: [5, 6] });
  expect(await read(csv('rownames,x / 1947,5 / 1948,6'))).toHaveProperty('rownames');
  expect(await read(csv('rownames,x / Oslo,5 / Bern,6'))).toHaveProperty('rownames');
});

test.each([
  [`A,B / mg,kg / ${two}`, { mg: [1.5, 2.5, 4, 8.5] }, 'rows 1 and 2'],
  ['id,x / 1,4 / 2,6 / Mean,5', { x: [4, 6, 5] }, '“Mean” (row 4)'],
  ['x,g / 1,a / ?,b / 3,a', { x: [1, '?', 3] }, '1 cell with “?”'],
  ['g,x / a,1 / ,2 / b,3 / ,4', { g: ['a', null, 'b', null] }, '2 empty cells'],
  ['x,,Key / 1,,0 = well / 2,, / 3,,', { Key: ['0 = well', null, null] }, '“Key” beside'],
  ['rownames,x / 1,5 / 2,6', { rownames: [1, 2] }, '“rownames”'],
  ['g\tx / "a\t1 / b"\t2 / c\t3', { x: [2, 3] }, 'quotation marks'],
])('a literal reading takes %s as it stands, and says so once', async (text, columns, what) => {
  expect(await read(csv(text), { literal: true })).toMatchObject(columns);
  const all = await readTable(csv(text), { literal: true });
  const told = all.notices.filter((_, i) => all.noticeIds[i] === 'takenAsData');
  expect(told).toEqual([expect.stringContaining(what)]);
});

test('no rule touches a plain random table', async () => {
  const random = seeded(3);
  const kinds = [
    (i) => i + 1,
    (i) => `P${i + 1}`,
    () => random.whole(0, 1),
    () => random.whole(1, 5),
    () => random.whole(20, 90),
    () => (10 + random.normal()).toFixed(1),
    () => (random.uniform() < 0.2 ? '' : random.normal().toFixed(2)),
    () => random.pick(['case', 'control']),
    () => random.pick(['CR', 'PR', 'SD', 'PD']),
    () => random.pick(['Y', 'N']),
    () => random.pick(['Poor', 'Average', 'Good']),
  ];
  for (let trial = 0; trial < 1500; trial++) {
    const makers = times(random.whole(1, 5), () => random.pick(kinds));
    const names = makers.map((_, k) => ['weight', 'Result', 'n', 'Day 7', 'status'][(k + trial) % 5]);
    const text = [names, ...times(random.whole(8, 30), (i) => makers.map((make) => make(i)))].join('\n');
    expect(await noticeIds(text, { separator: 'comma', literal: true }), text).not.toContain('takenAsData');
  }
});
