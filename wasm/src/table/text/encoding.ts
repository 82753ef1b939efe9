/**
 * Tells legacy encodings apart by how surprising the text is in each, in bits. The figures are rough: what matters is
 * that a wrong encoding gives rare characters, and mixtures that no language has.
 */

const SAMPLE_CELLS = 400;
/** After so many cells, the rest of a long file is sampled at as many places. */
const MOST_IN_A_ROW = 10_000;
const LATIN_LETTER = 4.5;

// Without `stream`, some versions of Node decode Windows-1252 as Latin-1.
export function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** The standard label for an encoding as a file names it, if it can be decoded. */
export function encodingNamed(name: string | undefined): string | undefined {
  try {
    return name && new TextDecoder(name).encoding;
  } catch {
    return undefined;
  }
}

const codePages: Record<number, string> = {
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  10000: 'macintosh',
  65001: 'utf-8',
};

export const encodingOfCodePage = (page: number): string | undefined =>
  (page >= 1250 && page <= 1258) || page === 874 ? `windows-${page}` : codePages[page];

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

function costOf(text: string, bits: (char: string) => number): number {
  let sum = 0;
  for (const char of text) {
    if (char < '\x80') sum += /[a-z\d ]/i.test(char) ? LATIN_LETTER : 8;
    else if (/[\x80-\x9f\ue000-\uf8ff\ufffd]/.test(char)) sum += 40;
    else sum += 'µμ°±²³×€–—’‘“”„«»…·№≤≥℃\xa0'.includes(char) ? 8 : bits(char);
  }
  const symbolsInWords = count(text, /\p{L}[^\p{L}\0-\x7f’–·\xa0\u3000-\u303f\uff00-\uff20](?=\p{L})|\p{L}{3}[³±»]/gu);
  return sum + 8 * symbolsInWords + 6 * count(text, /\p{Ll}\p{Lu}/gu);
}

/** Each alphabet is the letters that one language adds to a–z. */
const latin =
  (alphabets: string[], unlikely: RegExp) =>
  (text: string): number =>
    Math.min(...alphabets.map((letters) => costOf(text, (char) => (letters.includes(char.toLowerCase()) ? 6 : 14)))) +
    3 * count(text, /[\xc0-\u017f](?=[\xc0-\u017f]{2})/g) +
    6 * count(text, unlikely);

function cyrillic(text: string): number {
  const byFrequency = 'оеаинтсрвлкмдпуяыіьгзбчйхжшюцщэфъїєёјўљњћђџґ';
  const bits = (char: string): number => {
    const rank = byFrequency.indexOf(char.toLowerCase());
    return rank < 0 ? 14 : 3.3 + rank / 6 + (char === char.toLowerCase() ? 0 : 1);
  };
  const mixed = count(text, /[a-z](?=\p{sc=Cyrl})|\p{sc=Cyrl}(?=[a-z])/giu);
  return costOf(text, bits) + 8 * mixed + 6 * count(text, /(?<!\p{L})[ыьъ]|[аеиоуыэюя][ыьъ]/giu);
}

const everydaySets = new Map<string, Set<string>>();

/** These character sets keep their everyday characters together, from one lead byte to another. */
function everydayIn(encoding: string, firstLead: number, lastLead: number, firstTrail: number): Set<string> {
  const known = everydaySets.get(encoding);
  if (known) return known;
  const bytes: number[] = [];
  for (let lead = firstLead; lead <= lastLead; lead++)
    for (let trail = firstTrail; trail < 0xff; trail++) bytes.push(lead, trail, 0x20);
  const everyday = new Set(decodeAs(encoding, Uint8Array.from(bytes)));
  everydaySets.set(encoding, everyday);
  return everyday;
}

const frequentInAll =
  '一二三四五十人大小中上下不日月年分生男女性名高低重度量血病症治果常正有是否前后期数值値法用比率平均定者患康健死亡存活' +
  '白蛋糖尿肝心肺癌瘤胞素酸化水体身力加入出成本手新良好差等第次方式合作反感染效物品料理照清指示型位目的地部科院行事' +
  '子文字能可表明全其他多少最同意非般程得例基原因情收激毒菌胃骨肌脂固醇油炎天周歳群値';
const frequentIn = {
  gbk: '组别对实验试疗结阳阴龄编号诊断状态标浓压轻无药剂时间测检类级评术发复样温长满观应肿细肾脏为与个学医安慰',
  big5: '組別對實驗試療結陽陰齡編號診斷狀態標濃壓輕無藥劑時間測檢類級評術發復樣溫長滿觀應腫細腎臟為與個學醫安慰數體後',
  shift_jis: '対実験試療結陽陰齢番号診断状態標濃圧軽無薬剤時間測検査類級評価術発温長満足観応腫細腎臓学医投与疾別後',
};
const frequentHangul =
  '가각간감값강개거건검것게격결경계고골공과관교구국군규균그근금급기나남내년노농뇨는능니다단담당대도독동두드등라락량력' +
  '령로록료루룹류률르를리마만망매면명모목몸무문물미민바반발방배백번법변별병보복본부분불비사산상색생서선설성세소속수' +
  '술스습시식신실심아악안암압애액야약양어없에여역연염영예오온완요용우원월위유율은을음응의이인일임입있자작장재저적전' +
  '점정제조족존종좋주준중증지진질집차처체초총축출측치콜크키타태테토통투트판평포표품피하학한할합항해행험혈형호화확환활효후흡';

function eastAsian(text: string, frequent: string, everyday: Set<string>, kanaBits: number): number {
  const bits = (char: string): number => {
    if (frequent.includes(char)) return 8;
    if (/[ぁ-ヶー]/.test(char)) return kanaBits;
    if (/[\u3000-\u3002\uff01-\uff5e]/.test(char)) return 10;
    if (/[\uff66-\uff9f]/.test(char)) return 8.5;
    return everyday.has(char) ? 13.5 : 20;
  };
  const mixed = count(text, /[a-z](?=[\u3040-\ud7af\uff66-\uff9f])|[\u3040-\ud7af](?=[a-z])/gi);
  // Of these languages, only Korean puts spaces between words.
  return costOf(text, bits) + 4 * (mixed + count(text, /\p{sc=Han} (?=\p{sc=Han})/gu));
}

const costs: Record<string, (text: string) => number> = {
  'windows-1252': latin(
    ['äöüßé', 'éèêàçôîûâëïùœ', 'áéíóúñü¿¡ºª', 'ãõáéíóúâêôçàºª', 'àèéìòù', 'æøåé', 'åäöé', 'áðéíóúýþæö', 'àèéíòóúçï'],
    /[ìù](?=\p{L})|è(?=[aeiouíéá])|(?<!\p{L})è(?=\p{L})|[éí]è|ø[ií]|ã(?![oe])(?=\p{L})|õ(?!e)|\p{L}º\p{L}/giu,
  ),
  'windows-1250': latin(
    ['ąćęłńóśźż', 'áčďéěíňóřšťúůýž', 'áäčďéíľĺňóôšťúýž', 'áéíóöőúüű', 'čćđšž', 'ăâîşţ'],
    /(?<!\p{L})[ąęěůń]|ń[aeiou]|ř[bcdfglprsv]|č(?=[rsv])|čme/giu,
  ),
  'windows-1251': cyrillic,
  gbk: (text) => eastAsian(text, frequentInAll + frequentIn.gbk, everydayIn('gbk', 0xb0, 0xd7, 0xa1), 18),
  big5: (text) => eastAsian(text, frequentInAll + frequentIn.big5, everydayIn('big5', 0xa4, 0xc5, 0x40), 18),
  shift_jis: (text) =>
    eastAsian(text, frequentInAll + frequentIn.shift_jis, everydayIn('shift_jis', 0x88, 0x97, 0x40), 7),
  'euc-kr': (text) => eastAsian(text, frequentHangul, everydayIn('euc-kr', 0xb0, 0xc8, 0xa1), 18),
};

/** The different cells that are not ASCII. No encoding here uses a byte below 0x30 or a semicolon within a character. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const cells = new Set<string>();
  const parts = (byte: number): boolean => byte < 0x20 || byte === 0x2c || byte === 0x3b || byte === 0x22;
  for (let at = 0, seen = 0; at < bytes.length && cells.size < SAMPLE_CELLS; at++) {
    if (bytes[at] < 0x80) continue;
    let start = at;
    while (start > 0 && at - start < 20 && !parts(bytes[start - 1])) start--;
    while (at < bytes.length && !parts(bytes[at])) at++;
    cells.add(String.fromCharCode(...bytes.subarray(start, Math.min(at, start + 200))));
    if (++seen < MOST_IN_A_ROW) continue;
    at += Math.floor(bytes.length / MOST_IN_A_ROW);
    while (at < bytes.length && !parts(bytes[at])) at++;
  }
  return Uint8Array.from([...cells].join('\n'), (char) => char.charCodeAt(0));
}

/** The likeliest encoding of text that is not UTF-8. Windows-1252 wins where little speaks against it. */
export function legacyEncodingOf(bytes: Uint8Array): string {
  const sample = sampleOf(bytes);
  const scored = Object.entries(costs).map(([encoding, cost]) => ({
    encoding,
    bits: cost(decodeAs(encoding, sample)) + (encoding === 'windows-1252' ? 0 : 2),
  }));
  return scored.reduce((best, other) => (other.bits < best.bits ? other : best)).encoding;
}
