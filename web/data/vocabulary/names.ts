import { anyOf, wordsOf } from './words.ts';

// What the name of a column suggests. A name is only a hint: profile.ts drops one that the cells contradict.

/** These count only as the main word: `patient weight` is no identifier, nor `yield per plot` a plot. */
const heads = {
  identifier: anyOf(
    'ids?|uid|u?subjid|(pat|pt|p|case|record)(id|no|nr|num)|identifi(er|ant|cador)|mrn|barcode|accession|serial|index|idx',
    'rows?|rownames|obs|record|zip|postcode|phone|names?|initials|nom|nombre|nome|.+nummer|kennung|dossier|nhc|expediente',
    'prontuario|фио|.*番号|.*编号|.*編號|序号|姓名|氏名|.*번호',
  ),
  /** An identifier, or else a count or a group. */
  subject: anyOf(
    'subj(ect)?|participant|respondent|patient|pt|person|volunteer|animal|mouse|rat|student|child|pair|case|sample|specimen',
    'proband|paciente|paziente|pacjent|sujet|sujeto|пациент|患者|被験者',
  ),
  numbering: anyOf('#|№|no|nr|num|number|numero|nummer|code|codigo|номер|lp'),
  year: anyOf('year|yr|.*jahr|annee|ano|anio|anno|jaar|rok|год|年|年份|年度|연도'),
  date: anyOf('date|dob|timestamp|datetime|.*datum|fecha|дата|.*日期|日付|날짜'),
  time: anyOf(
    '.*time|timepoint|visit|period|wave|phase|occasion|(hour|day|week|month|year)s?|quarter|duration|follow|followup|los',
    'zeit|zeitpunkt|tage?|wochen?|monate?|jours?|semaines?|mois|dias?|semanas?|mes|meses|день|время',
  ),
  age: anyOf('age|alter|edad|idade|eta|leeftijd|wiek|vek|alder|yas|возраст|年齢|年龄|年齡|나이|연령'),
  design: anyOf(
    'batch|lot|run|rep|replicate|repeat|cycle|block|plate|well|tray|dish|pot|plot|cage|expt|experiment|series|trial',
    'charge|blo[ck]|ulangan|wiederholung|messung|versuch|lote|repeticion|essai|повтор',
  ),
  dose: anyOf('dose|dosage|dosis|доза|剂量|用量'),
  place: anyOf(
    'site|cent(re|er|ro)|hospital|clinic|ward|region|city|country|state|district|inst(itution)?|lab|operator|reader|rater',
    'zentrum|klinik|station|центр|施設|医院',
  ),
  unit: anyOf('units?|uom|einheit|unite|unidad|единицы|単位|单位'),
  /** Bookkeeping that data-entry systems add. */
  flag: anyOf('complete|(saf|itt|fas|pprot|rand|enrl)fl'),
  count: anyOf(
    'n|counts?|freq|frequency|number|anzahl|haufigkeit|effectifs?|frecuencia|aantal|количество|人数|度数|频数|例数',
  ),
};

/** These count as any word of the name. */
const mentions = {
  trait: anyOf(
    'sex|gender|male|female|smok(e|er|ing)|tobacco|alcohol|race|ethnic(ity)?|marital|married|education|occupation|insurance',
    'handedness|side|eye|menopaus(e|al)|history|hx|prior|previous|consent|geschlecht|raucher(in)?|sexe|fumeur|tabac|tabagisme|sexo',
    'genero|fumador|fumante|tabaquismo|sesso|fumatore|geslacht|kon|kjønn|køn|kelamin|roker|plec|pohlavi|cinsiyet|пол|курение|性別|性别|喫煙|吸烟|성별|흡연',
  ),
  comorbidity: anyOf(
    'diabet(es|ic)|dm|hypertension|hypertonie|htn|hta|obes(e|ity)|copd|asthma|pregnant|comorbid(ity)?',
  ),
  /** Names the role itself. */
  status: anyOf(
    'outcome|status|diagnos(is|e|tic|tico|i|a)?|dx|diseased?|class|label|target|truth|gold|reference|endpoint|severity',
    'patholog(y|ie)|histolog(y|ie|ia)|biopsy|befund|erkrankung|desenlace|desfecho|esito|uitkomst|диагноз|исход|診断|诊断|転帰|结局|진단',
  ),
  /** Names one outcome, of which a study may have others. */
  event: anyOf(
    'die[ds]|dead|deaths?|deceased|mortality|surviv(ed?|al|ors?)|alive|events?|relapsed?|recurrence|readmi(tted|ssion)s?',
    'infect(ed|ions?)|sepsis|strokes?|cancer|malignan(t|cy)|complications?|cured?|heal(ed)?|recover(ed|y)|improved|remission',
    'respon(se|ded|ders?)|success(es|ful)?|fail(ed|ures?)|pass(ed|es)?|defect(s|ive|ives)?|reject(s|ed)|admit(ted)?|accepted',
    'germinated|hatched|killed|conver(ted|sions)|clicks|wins|hits|errors|positives?|affected|cases',
    'verstorben|gestorben|tod|geheilt|gekeimt|deces|decede|gueris?|fallecidos?|muertes?|exitus|curados?|obitos?|умер|смерть|死亡|사망',
  ),
  arm: anyOf(
    'arm|treat(ment)?|trt|tx|rx|drug|therapy|intervention|regimen|expos(ed|ure)|vaccin(e|ated)|diet|randomi[sz]ed|allocation',
    'behandlung|therapie|traitement|bras|tratamiento|tratamento|trattamento|лечение|治療|治疗|처치',
  ),
  group: anyOf(
    'groups?|grp|cohort|condition|stage|rank|species|variety|cultivar|strain|genotype|.*gruppe|stadium|sorte|groupe|stade|grupo',
    'gruppo|groep|grupa|skupina|grup|группа|群|组别|分组|組別|그룹|집단',
  ),
  /** No subject can belong to two of these. */
  lineage: anyOf('genotype?|strain|species|variety|cultivar|breed|sorte|stamm'),
  matched: anyOf('adjacent|matched|paired|contralateral|ipsilateral|left|right'),
  rating: anyOf(
    'rating|score|grade|scale|category|assessment|satisfaction|satisfied|severity|quality|pain|improve(d|ment)|likert|(bi|pi|ti|li)?rads|gleason',
    'bewertung|zufriedenheit|puntuacion|valoracion|оценка|評価',
  ),
  result: anyOf(
    'results?|values?|response|(bio)?marker|measurement|.*wert|ergebnis|resultat|resultado|valeur|valor|результат|結果|结果',
  ),
  test: anyOf('test|assay|screen(ing)?|predict(ed|ion)|prueba|тест'),
  body: anyOf('height|weight|bmi|waist|gewicht|große|poids|taille|peso|talla|imc|рост|вес|身長|体重'),
  trials: anyOf(
    'n|trials|totals?|size|denominator|tested|treated|examined|inspected|screened|sampled|enrolled|exposed|risk|patients|subjects',
    'participants|births|admissions|operations|procedures|attempts|sown|planted|seeds|eggs|units|items|produced|visitors|applicants',
    'pupils|students|candidates|respondents|people|persons|population|animals|plants|specimens|samples|tests|surgeries|deliveries',
    'shots|games|matches|played|calls|sent|flights|orders|parts|checked|attempted|assessed|offered|invited|inoculated|operationen|eingriffe',
    'gesamt|anzahl|patienten|gesat|effectifs?|pacientes|totale|всего|总数|総数',
  ),
  missing: anyOf('missing|unknown|lost'),
  summary: anyOf('mean|average|median|sd|se|sem|stdev|min|max'),
  remark: anyOf('notes?|comments?|remarks?|bemerkung(en)?|kommentar|commentaires?|observaciones|примечание|備考|备注'),
  before: anyOf(
    'before|pre|pretest|preop|baseline|initial|start|vorher|vor|pra|avant|antes|prima|voor|przed|до|.*前|사전',
  ),
  after: anyOf(
    'after|post|posttest|postop|follow|followup|final|end|nachher|nach|apres|despues|depois|dopo|na|po|после|.*後|.*后|사후',
  ),
};

export type NameSense = keyof typeof heads | keyof typeof mentions | 'share';

const isPreposition = anyOf(
  'at|within|during|since|until|from|with|after|before|per|of|in|on|by|to|for|de|del|du|bei|am',
);
/** These say what the column is even where they come first, as in `age_years` and `id_patient`. */
const leading = ['identifier', 'date', 'age', 'dose'] as const;
/** `site code` is a site. */
const numbered = ['design', 'place'] as const;

export function sensesOfName(name: string): Set<NameSense> {
  const words = wordsOf(name);
  const cut = words.findIndex((word, i) => i > 0 && isPreposition(word));
  const main = (cut < 0 ? words : words.slice(0, cut)).filter((word) => !/^\d/.test(word));
  const [first, last] = [main[0] ?? '', main.at(-1) ?? ''];
  const senses = new Set<NameSense>();
  const lead = leading.find((sense) => heads[sense](first) && (sense !== 'identifier' || first === 'id'));
  const owner = (heads.numbering(last) || last === 'id') && numbered.find((sense) => heads[sense](first));
  if (owner || lead) senses.add(owner || (lead as NameSense));
  else for (const [sense, test] of Object.entries(heads)) if (test(last)) senses.add(sense as NameSense);
  if (main.length > 1 && heads.numbering(first) && heads.subject(last)) senses.add('numbering');
  for (const [sense, test] of Object.entries(mentions)) if (words.some(test)) senses.add(sense as NameSense);
  // Only the bare word stands for a frequency: a `CD4 count` is a measurement.
  if (main.length > 1) senses.delete('count');
  if (/^(percent(age)?|pct|rate|proportion)\b|%/i.test(name) && !/\bn\b|^[<>≤≥]?\d|\d ?%/i.test(name))
    senses.add('share');
  return senses;
}

/** `V3`, `Column 2` and their like. */
export const saysNothing = (name: string): boolean => /^(column|col|var|v|field|feature|f|attr)[ _.]?\d+$/i.test(name);

/** A name that adds nothing to a sentence about results. */
export const isGeneric = (name: string): boolean =>
  saysNothing(name) || /^(|.|values?|markers?|(test[ _]?)?results?|test|outcomes?|success(es)?)$/i.test(name);

/** Ranked set sampling numbers its cycles, and its rows are ranks. */
export const mentionsRank = (name: string): boolean => wordsOf(name).includes('rank');

const isDifference = anyOf(
  'diff(erences?)?|changes?|delta|gain|loss|increase|decrease|reduction|improvement|drop|rise|shift|minus|residuals?|deviations?',
  'differenz|.*anderung|zunahme|abnahme|ecart|variation|diferencia|cambio|differenza|verschil|разность|разница|差|変化|变化|차이',
);

/** Whether a name says that its values are differences, for which 0 means none. */
export const namesDifference = (name: string): boolean => /[Δδ]/.test(name) || wordsOf(name).some(isDifference);
