import { leadingNumber, magnitudesOf } from './quantities.ts';
import { anyOf, folded } from './words.ts';

// What the labels in a column say: which is the reference, which is the event, and how they are ordered.

const scale = (steps: string): ((key: string) => boolean)[] => steps.split(' < ').map((step) => anyOf(step));

/** These can grade a treatment as well as an outcome. */
const amounts = [
  'none|no|zero < very low|lowest < low(er)?( \\w+)? < (medium|med|moderate|mid(dle)?|intermediate|normal)( \\w+)? < high(er)?( \\w+)? < very high|highest',
  'small|short|light|young < medium|middle < large|long|heavy|old',
  'kein.? < niedrig|gering < mittel < hoch',
  'aucun.? < faible|bas < moyen(ne)? < fort.?|eleve.?|haut',
  'ningun.? < baj[oa]|baix[oa]|bass[oa] < medi[oa] < alt[oa]',
  'низк.. < средн.. < высок..',
  '低 < 中 < 高',
  'underweight < normal( weight)? < overweight < obes(e|ity)',
  'l < m < h',
  'first < second < third < fourth < fifth',
  // X is left to the user, since it also marks a stage that is not known.
  ['i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix'].map((numeral) => `(\\w+ )?${numeral}`).join(' < '),
].map(scale);

const occasions = scale(
  'before|pre|pre-?(test|op|treatment)|baseline|vorher|avant|antes|до < during < after|post|post-?(test|op|treatment)|nachher|apres|despues|depois|после < follow[ -]?up',
);

const ratings = [
  'none|no|absent|normal|well|healthy|intact < minimal|trace < mild|slight|early|some|minor < moderate < marked|severe|impaired|late|advanced|major < very severe|extreme|critical',
  'none|no < partial < complete|full',
  'pd|progressive disease|progression < sd|stable disease < pr|partial response < cr|complete response',
  'not at all < slightly|a little < somewhat|moderately < very|quite a bit|a lot < extremely|very much',
  'very (poor|bad)|terrible < poor|bad < below( average)? < fair|average|ok|okay|neutral|moderate|acceptable|satisfactory < above( average)? < good < very good < excellent|outstanding',
  'much worse < worse(ned)? < same|unchanged|no change|stable < better|improved < much (better|improved)',
  'strongly disagree < disagree < (somewhat|slightly) disagree < neutral|undecided|neither.* < (somewhat|slightly) agree < agree < strongly agree',
  '(very|extremely) (dis|un)satisfied < (dis|un)satisfied < (somewhat|slightly) (dis|un)satisfied < neutral|neither.* < (somewhat|slightly) satisfied < satisfied < (very|extremely) satisfied',
  'very unlikely < unlikely < neutral|possible|neither.* < likely < very likely',
  'never < rarely|seldom < sometimes|occasionally < often|frequently|usually < always',
  'definitely (normal|negative|absent|benign) < (probably )?(normal|negative|absent|benign)|healthy|-|− < questionable|equivocal|uncertain|borderline|intermediate|possibly.*|± < (probably )?(abnormal|positive|present|malignant)|diseased?|\\+ < definitely (abnormal|positive|present|malignant)|\\+\\+ < \\+\\+\\+',
  'keine? < leicht < mittel(schwer|gradig)?|maßig < schwer',
  'sehr schlecht < schlecht < mittel|maßig|befriedigend < gut < sehr gut',
  'absente? < legere?|leve|lieve < moderee?|moderad[oa]|moderat[oa] < severe|grave|sever[oa]',
  'muy mal[oa]|tres mauvais < mal[oa]|mauvais < regular|moyen|passable < buen[oa]|bon < muy buen[oa]|tres bon < excelente|excellent',
].map(scale);

const reference = anyOf(
  'controls?|ctrl|ctl|ctr|placebo|sham|vehicle|untreated|standard( care)?|usual care|reference|wild[ -]?type|wt|.+ controls?|control .+',
  'kontrollen?|temoins?|controles?|controll[oi]|kontrola|контроль|対照群?|对照组?|對照組?|대조군',
);
const treated = anyOf(
  'placebo|sham|vehicle|(un)?treated|treatment.*|trt.*|intervention|active|drug.*|vaccine|experimental|verum|.* dose',
);
const well = anyOf(
  'healthy|well|normal|benign|alive|living|surviv(ed|ors?)|good|favou?rable|hc|cured|recovered',
  'gesund|benigne|gutartig|lebt|uberlebt|gut|saine?s?|benin|vivant|bon|san[oa]s?|benign[oa]|viv[oa]|bueno|zdrow[ya]|zdrav[ya]|frisk|sehat|выжила?|здоров.*|норма|健常者?|健康|正常|良性|生存|정상',
);
const ill = anyOf(
  'diseased?|ill|sick|cases?|patients?|abnormal|malignant|cancer|tumou?r|dead|died|deaths?|deceased|poor|bad|unfavou?rable|affected|infected',
  'krank|fall|maligne|bosartig|verstorben|tot|schlecht|malades?|cas|malin|decede|mauvais|enferm[oa]s?|casos?|doente|malato|malign[oa]|fallecido|malo|chor[ya]|nemocn[ya]|sjuk|syk|sakit|умер(ла)?|악성|больн.*|患者|悪性|恶性|死亡|환자',
);
const no = anyOf('0|n|no|f|false|falsch|faux|nein|non|nao|nee|nej|nie|ne|нет|否|无|無|なし|いいえ|아니오');
const yes = anyOf('1|y|yes|t|true|wahr|vrai|ja|oui|si|sim|tak|ano|да|是|有|あり|はい|예');
const negativeResult = anyOf('neg(ati(ve|v|f|vo))?|-|−|-ve|absent|ausente|not detected|отриц.*|陰性|阴性|음성');
const positiveResult = anyOf('pos(iti(ve|v|f|vo))?|\\+|\\+ve|presente?|detected|полож.*|陽性|阳性|양성');
const denial = anyOf(
  'none|(no|not|non|without|kein|keine|ohne|sans|pas de|sin|sem|без|tidak)[ -].+|non\\w{4,}|un(?!decided)\\w{3,}ed|.+ ?(-|−|-ve|negative|absent|free)',
);
const failure = anyOf('fail(ures?|ed)?|rejected|loss|lost|miss(ed)?|disagree');
const success = anyOf(
  'success(es)?|pass(ed)?|admitted|accepted|win|won|hit|made|agree|.+ ?(\\+|\\+ve|positive|present)',
);
const sex = anyOf(
  '(fe)?males?|(wo)?m[ae]n|boys?|girls?|mannlich|weiblich|mann|frau|hommes?|femmes?|hombre|mujer|masculino|fem[ei]nino|муж.*|жен.*|男性?|女性?|남성?|여성?',
);
const nonAnswer = anyOf(
  "do(n['’]?t| not) know|not (applicable|known|answered|recorded|evaluable|assessed|done)|no (answer|opinion)|unknown|missing|refused|prefer not to .+",
  'unbekannt|keine angabe|weiß nicht|inconnu|ne sait pas|sans reponse|desconocido|no sabe|ns/nc|sin datos|不明|不详',
);

/** An answer that has no place on a scale. */
export const isNonAnswer = (label: string): boolean => nonAnswer(folded(label));

/** `not cured`, `no event`. */
export const isDenial = (label: string): boolean => denial(folded(label));

/** `Pass` and `Fail` do not say which of them a test should detect. */
export const arePassAndFail = (labels: string[]): boolean => labels.map(folded).some(failure);

/** Files write 1 for yes as often as for no. */
export const areOneAndTwo = (labels: string[]): boolean => String(labels.toSorted()) === '1,2';

/** A name under which yes means that nothing is wrong: `healthy`, `disease_free`. */
export const namesHealth = (name: string): boolean =>
  /^(is )?(healthy|normal|benign|control|gesund)\b|\wfree$|[ -]free$/.test(folded(name));

/** A group that others are set against: `control`, `healthy`. */
export const isReference = (label: string): boolean => [reference, well, denial].some((test) => test(folded(label)));

/** A label that means nothing without the name of its column: `2`, `yes`. */
export const isBareCode = (label: string): boolean =>
  Number.isFinite(Number(label)) ||
  ((label.length > 1 || /[^a-z]/i.test(label)) &&
    [no, yes, negativeResult, positiveResult].some((test) => test(folded(label))));

/** −1 for the absence of what is looked for, 1 for its presence, and 0 where the word does not say. */
export function polarity(label: string): number {
  const key = folded(label);
  // Alone, F may as well be female and T treated.
  if (key === 'f' || key === 't') return 0;
  if ([reference, well, no, negativeResult, denial, failure].some((test) => test(key))) return -1;
  return [ill, yes, positiveResult, success].some((test) => test(key)) ? 1 : 0;
}

const stepsOn = (steps: ((key: string) => boolean)[], keys: string[]): number[] =>
  keys.map((key) => steps.findIndex((step) => step(key))).map((rank) => (rank < 0 ? Number.NaN : rank));

const allDiffer = (ranks: number[]): boolean => !ranks.some(Number.isNaN) && new Set(ranks).size === ranks.length;

/** A, B, C are in order, but initials such as H, L, M are not. */
function letterRanks(keys: string[]): number[] {
  const parts = keys.map((key) => /^(|.+ )([a-z])$/.exec(key));
  const ranks = parts.map((each) => (each && each[1] === parts[0]?.[1] ? each[2].charCodeAt(0) - 97 : Number.NaN));
  return Math.max(...ranks) < 6 || Math.max(...ranks) - Math.min(...ranks) < ranks.length ? ranks : [Number.NaN];
}

/** Two labels without the words that both begin with: `biopsy benign` and `biopsy malignant`, `psa < 4` and `psa >= 4`. */
function distinctive(keys: string[]): string[] {
  const shared = keys.length === 2 ? (/^((?:\S+ )+)(?=.+\n\1.)/.exec(keys.join('\n'))?.[1] ?? '') : '';
  return keys.map((key) => key.slice(shared.length));
}

/** The polarity of each label, or else of what tells them apart. A bare number says nothing. */
function polarities(labels: string[]): number[] {
  const signs = labels.map(polarity);
  const own = distinctive(labels.map(folded));
  return signs.some(Boolean) || own.some((key) => /^\d+$/.test(key)) ? signs : own.map(polarity);
}

function ranksOf(keys: string[]): number[] | undefined {
  const stem = /^\D*/.exec(keys[0])?.[0] ?? '';
  return [
    magnitudesOf(keys),
    ...[...amounts, ...ratings, occasions].map((steps) => stepsOn(steps, keys)),
    keys.length === 2 && !keys.some((key) => /^\d+$/.test(key)) ? polarities(keys) : [Number.NaN],
    magnitudesOf(distinctive(keys)),
    magnitudesOf(keys.map((key) => (key.startsWith(stem) ? key.slice(stem.length) : ''))),
    letterRanks(keys),
  ].find(allDiffer);
}

/** The labels from lowest to highest, if numbers, a known scale, a control or a baseline settle that. */
export function naturalOrder(labels: string[]): string[] | undefined {
  if (labels.length < 2) return labels;
  const ranks = ranksOf(labels.map(folded));
  if (ranks) return [...labels.keys()].sort((a, b) => ranks[a] - ranks[b]).map((i) => labels[i]);
  const controls = labels.filter((label) => isReference(label) || occasions[0](folded(label)));
  const rest = controls.length === 1 ? naturalOrder(labels.filter((label) => label !== controls[0])) : undefined;
  return rest && [...controls, ...rest];
}

/** The one label that keeps the others from forming a known scale, and their order without it. */
export function strayAmong(labels: string[]): { stray: string; order: string[] } | undefined {
  if (labels.length < 4 || labels.length > 12) return undefined;
  const found = labels.flatMap((stray, i) => {
    const order = naturalOrder(labels.toSpliced(i, 1));
    return order ? [{ stray, order }] : [];
  });
  return found.length === 1 ? found[0] : undefined;
}

/** Of two groups, the one without the condition first. Poor is below Good on a scale, and yet is what a test detects. */
export function diagnosticOrder(labels: string[]): string[] | undefined {
  const signs =
    labels.map(folded).toSorted().join() === 'b,m'
      ? labels.map((label) => Number(folded(label) === 'm'))
      : polarities(labels);
  if (labels.length !== 2 || signs[0] === signs[1] || labels.some((label) => /^\d+$/.test(label)))
    return naturalOrder(labels);
  return signs[0] < signs[1] ? labels : labels.toReversed();
}

export type LabelSense =
  'trait' | 'illness' | 'arms' | 'reference' | 'yesNo' | 'testResult' | 'scale' | 'amount' | 'occasions';

export function sensesOfLabels(labels: string[]): Set<LabelSense> {
  if (labels.length > 100) return new Set();
  const keys = labels.map(folded).filter((key) => !nonAnswer(key));
  if (keys.length < 2 || keys.length > 12) return new Set();
  const isOn = (steps: ((key: string) => boolean)[]): boolean => !stepsOn(steps, keys).some(Number.isNaN);
  const initials = keys.toSorted().join('');
  const two = keys.length === 2;
  const senses: Record<LabelSense, boolean> = {
    trait: keys.filter(sex).length >= 2 || ['fm', 'mw', 'fh', 'жм'].includes(initials),
    illness:
      !keys.some(treated) &&
      ([...keys, ...distinctive(keys)].some((key) => ill(key) || well(key)) || initials === 'bm') &&
      (two || !ratings.some(isOn)),
    arms: keys.some(treated),
    reference: keys.some(reference),
    yesNo: two && keys.some((key) => no(key) || denial(key) || failure(key)) && initials !== 'fm',
    testResult: keys.some((key) => negativeResult(key) || /\b(neg(ative)?|below)$|-ve$|^test\b/.test(key)),
    scale: ratings.some(isOn),
    amount: amounts.some(isOn) && !keys.some(treated),
    occasions: isOn(occasions),
  };
  return new Set((Object.keys(senses) as LabelSense[]).filter((sense) => senses[sense]));
}

/** Whether the labels read as outcomes, unlike `A, B` or `Centre 1, Centre 2`. */
export function readAsOutcomes(labels: string[]): boolean {
  const senses = sensesOfLabels(labels);
  if (labels.length < 2 || senses.has('arms') || senses.has('reference')) return false;
  return (
    (['yesNo', 'testResult', 'scale', 'amount'] as const).some((sense) => senses.has(sense)) ||
    (labels.length === 2 && polarities(labels).includes(-1)) ||
    labels.every((label) => !Number.isNaN(leadingNumber(folded(label))))
  );
}
