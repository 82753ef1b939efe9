import { anyOf, folded } from './words.ts';

// What the labels of a status say: whether a lifetime has ended, and in what.

export const deaths =
  'die[ds]|dead|deaths?|deceased|mortality|verstorben|gestorben|tod|tot|deces|decedee?|fallecid[oa]|muert[eoa]|exitus|obito|mort[eoa]?|decedut[oa]|умер(ла)?|смерть|死亡|사망';
export const relapses =
  'relapsed?|recur(red|rence)?|progress(ed|ion)|prog|rezidiv|rechute|recidiv[ae]|recaida|рецидив|复发|再発';
export const failures = 'fail(s|ed|ures?)?|broken?|ausfall|ausgefallen|panne|fall[oa]|отказ';
export const events = 'events?|evt|ereignis|evenement|evento|событие';

const ending = [deaths, relapses, failures, events].join('|');
const negation = "no|not|never|without|\\w+n['’]t|before|prior to|kein\\w*|nicht|ohne|sin|sans|pas|не|без";
const auxiliary = 'did|does|has|have|had|is|was|yet|been|any|de|(evidence|signs?) of';

const saysDeath = anyOf(`do[cdo]|dooc|dwd|expired|(.+[ /-])?(${deaths})([ /(,-].+)?`);
const saysEnding = anyOf(`(un|not |non-?)censored|(.+[ /-])?(${ending})([ /(,-].+)?`);
/** `Death without relapse` names its ending before any negation, and `non-cancer death` negates only the cause. */
const leadsWithEnding = anyOf(`((?!(${negation}) )\\S+ )*(${ending})([ /(,-].+)?`);
const negates = anyOf(`(.+ )?(${negation}) .+`);
const saysCensored = anyOf(
  `((${auxiliary}) )*(${negation}|non|un)[ -]?((${auxiliary}) )*(${ending}|faults?|die|break)( (yet|found|seen|observed|detected|recorded))?`,
  '.+[ -]?free|(still )?(alive|living|lost|withdr\\w+|surviv\\w+)\\b.*|still .+',
  '(right[ -])?cens(or\\w*)?\\b.*|ltfu|ned|awd|none|ongoing|running|working|operating|in service|suspen(ded|sions?)',
  'intact|ok|run[ -]?outs?|drop(ped)?[ -]?out|end of (study|test|trial|observation|follow[ -]?up)|(study|test|trial) (end(ed)?|stopped)',
  'zensiert|lebt|lebend|vivante?|viv[oa]|censurad[oa]|censure|жива?|生存|存活|생존',
);

/** Some exports put a code first, as in `1:DECEASED`. */
const wordsIn = (label: string): string => folded(label).replace(/^\d+ ?[:=.-] ?(?=\p{L})/u, '');

/** What a status label says in words. An ending that is named only after a negation says nothing. */
export function meaningOf(label: string): 'failure' | 'censored' | undefined {
  const key = wordsIn(label);
  if (saysCensored(key)) return 'censored';
  if (negates(key) && !leadsWithEnding(key) && key !== 'not censored') return undefined;
  return saysDeath(key) || saysEnding(key) ? 'failure' : undefined;
}

export const meansDeath = (label: string): boolean => meaningOf(label) === 'failure' && saysDeath(wordsIn(label));

const nouns = Object.entries({
  death: `${deaths}|do[cdo]|dooc|dwd|expired`,
  recurrence: 'recur(red|rence)?',
  progression: 'progress(ed|ion)|prog',
  relapse: 'relapsed?',
  failure: failures,
}).map(([noun, words]) => ({ noun, isIn: anyOf(`(.+[ /-])?(${words})([ /(,-].+)?`) }));

/** What labels or headings call an ending, as a noun that takes an s. Nothing if one of them names none. */
export function endingIn(labels: string[]): string | undefined {
  const all = labels.map((label) => wordsIn(label).replaceAll('_', ' '));
  if (all.length === 0 || all.some((words) => meaningOf(words) !== 'failure')) return undefined;
  const [first, ...others] = all.flatMap((words) => nouns.filter(({ isIn }) => isIn(words)).map(({ noun }) => noun));
  return first && others.every((noun) => noun === first) ? first : 'event';
}

/** The statistician's own word, under which a table gathers every reason for a censoring. */
export const meansAnyCensoring = (label: string): boolean =>
  meaningOf(label) === 'censored' && /cens|susp|zensiert/.test(wordsIn(label));

const leaves =
  /\b(remov|replac|prevent|planned|schedul|maint|upgrad|retir|scrap|sold|transfer|moved|emigr|left|discharg|discontin|stop|terminat|complet|clos|refus|declin|admin|end(ed)?\b)/;

/** It tells what was done with a unit, or what did not happen to it, which may well be why it was last seen. */
export const mayBeCensoring = (label: string): boolean =>
  !meaningOf(label) && (leaves.test(wordsIn(label)) || negates(wordsIn(label)));

const synonyms = [
  `dod|(${deaths}) (of|from|due to) (the )?disease`,
  `doo?c|(${deaths}) (of|from|due to) (an)?other( causes?)?`,
  `${deaths}|expired`,
  failures,
  relapses.replace('progress(ed|ion)|prog|', ''),
  'progress(ed|ion)',
].map((words) => anyOf(words));

/** Labels for one and the same ending share a key: `DOD` and `Died of disease`. */
export function causeKey(label: string): string | number {
  const family = synonyms.findIndex((test) => test(wordsIn(label)));
  return family < 0 ? label : family;
}

/** Alive and dead; failed and censored, or suspended. */
export const areInitials = (labels: string[]): boolean =>
  ['a,d', 'c,f', 'f,s'].includes(labels.map(folded).toSorted().join());
