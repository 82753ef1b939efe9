import { encodings, readTable } from 'npi-calculator/table';
import { expect, test } from 'vitest';
import { times } from '../support/random.mjs';
import { noticeIds, notices, read, refusal } from '../support/table.mjs';

/** Node only decodes, so each character's bytes are found by trying them all. */
function encoderFor(encoding) {
  const singles = times(256, (byte) => [byte]);
  const pairs = encoding.startsWith('windows')
    ? []
    : times(126 * 191, (n) => [0x81 + (n % 126), 0x40 + Math.floor(n / 126)]);
  const decode = (bytes) => new TextDecoder(encoding).decode(Uint8Array.from(bytes), { stream: true });
  const codes = new Map([...pairs, ...singles].map((bytes) => [decode(bytes), bytes]));
  return (text) => Uint8Array.from([...text].flatMap((char) => codes.get(char)));
}

/** Each is the name of a measurement, that of a grouping, and its two labels. */
const samples = {
  'windows-1252': [
    'Größe Gruppe groß klein',
    'Durée État sévère léger',
    'Año Diagnóstico sí no',
    'Pressão Situação são não',
    'Età Gravità sì no',
    'Højde Køn små stor',
    'µg/l g a b',
    '°C g a b',
    'x g Müller b',
    'm² g Åsa Örjan',
  ],
  'windows-1250': [
    'Stężenie Płeć mężczyzna kobieta',
    'Věk Léčba žádná střední',
    'Érték Nem nő férfi',
    'Težina Liječenje čaj ništa',
    'Vârstă Şedinţă da nu',
    'Wiek Płeć K M',
    'Věk Pohlaví muž žena',
  ],
  'windows-1251': [
    'Вес Пол м ж',
    'x g да нет',
    'ВОЗРАСТ ГРУППА ОПЫТ КОНТРОЛЬ',
    'Вік Група хворі здорові',
    'IL-6 Исход жив умер',
  ],
  gbk: ['血糖 组别 对照 病例', '年龄 性别 男 女', 'x g 阳性 阴性', '产量 品种 甲 乙', 'x g 是 否', '硬度 合金 铜 铝'],
  big5: ['血糖 組別 對照 病例', '年齡 性別 男 女', 'x g 陽性 陰性', '產量 品種 甲 乙', '硬度 合金 銅 鋁'],
  shift_jis: ['年齢 性別 男 女', 'x g あり なし', 'スコア グループ A B', '収量 品種 甲 乙', 'x g 陽性 陰性'],
  'euc-kr': ['혈당 그룹 대조군 환자', '나이 성별 남 여', 'x g 양성 음성', '수확량 품종 갑 을', 'x g 예 아니오'],
};

test.each(Object.entries(samples))('%s is told from a few words', async (encoding, tables) => {
  const encode = encoderFor(encoding);
  for (const words of tables) {
    const [value, group, first, second] = words.split(' ');
    const bytes = encode(`${value};${group}\r\n1;${first}\r\n2;${second}\r\n`);
    expect.soft(await read(bytes)).toEqual({ [value]: [1, 2], [group]: [first, second] });
    expect.soft((await readTable(bytes)).format.encoding, words).toBe(encoding);
    expect.soft(await notices(bytes), words).toContain(encodings[encoding]);
  }
});

test('the encoding can be set, and a literal reading keeps to Windows-1252 unless it is', async () => {
  const bytes = encoderFor('windows-1251')('Вес\n1\n2');
  expect(await read(bytes, { encoding: 'windows-1250' })).toEqual({ Âĺń: [1, 2] });
  expect(await read(bytes, { literal: true })).toEqual({ Âåñ: [1, 2] });
  expect(await read(bytes, { literal: true, encoding: 'windows-1251' })).toEqual({ Вес: [1, 2] });
  expect(await noticeIds(bytes, { encoding: 'utf-8' })).toContain('damagedCharacters');
  expect((await refusal(bytes, { encoding: 'latin' })).argument).toBe('encoding');
});

test('the encoding of a long file is told by its later rows too', async () => {
  const cyrillic = (text) =>
    Buffer.from([...text].map((char) => (char > 'z' ? char.charCodeAt(0) - 0x350 : char.charCodeAt(0))));
  const text = `x;g\n${'1;а\n'.repeat(30_000)}${'2;здоровые\n3;больные\n4;контроль\n'.repeat(100)}`;
  expect((await readTable(cyrillic(text))).format.encoding).toBe('windows-1251');
});

test('stray control characters are marked where they stand, and many of them are no text', async () => {
  const rest = 'General Hospital,7\n'.repeat(20);
  const { columns, notices } = await readTable(Buffer.from(`site,dose\r\nChildren\x19s,5\r\nNorth,1\x002\n${rest}`));
  expect(columns.map(({ values }) => values.slice(0, 2))).toEqual([
    ['Children\ufffds', 'North'],
    [5, '1\ufffd2'],
  ]);
  expect(notices).toContain('Marked 2 control characters with \ufffd, starting on line 2.');
  await expect(readTable(`site,dose\n${'\x01\x02a'.repeat(3)}${rest}`)).rejects.toThrow('not a text file');
});
