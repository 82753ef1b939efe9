import { durationIn } from './quantities.ts';
import { anyOf, folded, wordsOf } from './words.ts';

// What names and labels say of lifetimes: which column is the time, which the status, and which code a failure.

const time = anyOf(
  'times?|duration|length|zeit|dauer|temps|duree|delai|tiempo|duracion|tempo|durata|tijd|czas|время|时间|時間|期間',
);
const units = anyOf(
  '(minute|hour|day|week|month|year|cycle|mile)s|hrs|wks|mos|yrs|km|tage|monate|jours|mois|dias|meses',
);
const unit = anyOf('minute|hour|day|week|month|year|mo');
const survival =
  'os|overall|surv|survival|fu|follow|followup|(gesamt)?uberleben(szeit)?|survie|suivi|supervivencia|seguimiento|sobrevida|sopravvivenza|выживаемость|生存(时间|期間|期)';
const deaths =
  'die[ds]|dead|deaths?|deceased|mortality|vital|verstorben|gestorben|tod|tot|deces|decedee?|fallecid[oa]|muert[eoa]|exitus|obito|mort[eoa]?|decedut[oa]|умер(ла)?|смерть|死亡|사망';
const relapses =
  'relapsed?|recur(red|rence)?|progress(ed|ion)|prog|rezidiv|rechute|recidiv[ae]|recaida|рецидив|复发|再発';
const failures = 'fail(s|ed|ures?)?|broken?|ausfall|ausgefallen|panne|fall[oa]|отказ';
const events = 'events?|evt|ereignis|evenement|evento|событие';

/** Words for one endpoint, by which a time and its status find each other. */
const endpoints = [anyOf(survival, deaths, 'dss|css'), anyOf(relapses, '(pf|df|rf|ef)[si]|ttp|ttr')];
const namesTime = anyOf(
  survival,
  'dss|css|(pf|df|rf|ef)[si]|tt[efpr]|life(span)?|lebensdauer|aval|stop|tstop|exit|end',
);
const namesEvent = anyOf(deaths, relapses, failures, events, 'delta|observed');
const otherEvent = anyOf('infect(ed|ion)?|reject(ed|ion)|arrest(ed)?|readmi(tted|ssion)|tumou?r|revision|churn(ed)?');
const status = anyOf('status|stat|outcome|indicator|statut|etat|estado|stato|статус|исход|(生存)?(状态|结局)|転帰');
const cause = anyOf('causes?|modes?|reason|(todes|ausfall)?ursache|causa|причина');
const censored = anyOf('censored|cnsr|suspended|zensiert|censurad[oa]|censurato');
const censoring = anyOf('cens|censor(ing)?|zensur|zensierung|censure|censura');
const alive = anyOf('alive|living|survived|survivor|free|lebt|lebend|vivante?|viv[oa]|жива?|存活');
const filler = anyOf('to|of|in|at|up|is|or|de|until|free|right|last|final|current|patient|any|all|flag|type|code|\\d+');
const entry = anyOf('t?start|entry|enter|(age)?entry|begin|trunc(ation)?');
const beforehand = anyOf(
  'wait(ing)?|diag(nosis)?|dx|delay|pro|prothrombin|since|symptoms?|surgery|operat(ion|ive|ing)',
);

/** With run-together words parted, as in `futime` and `pstat`. */
const partsOf = (name: string): string[] =>
  wordsOf(name).flatMap((word) => /^(.+?)(time|status|stat|event|cens|days|months)$/.exec(word)?.slice(1) ?? word);

const bracketed = (name: string): string[] => wordsOf(/[([（](.*)/.exec(name)?.[1] ?? '');

/** The unit of time that a name gives, in the plural, or ''. */
export function unitIn(name: string): string {
  const all = [...bracketed(name), ...partsOf(name).filter((word) => word.length > 1)];
  return all.map((word) => durationIn(word)?.name ?? (units(word) ? word : '')).find(Boolean) ?? '';
}

/** `lifetime` leaves no doubt; `time` is some duration; `other` is one that is seldom the outcome. */
export function timeNamed(name: string): 'lifetime' | 'time' | 'other' | undefined {
  const words = partsOf(name);
  const says = (word: string): boolean => time(word) || units(word) || namesTime(word);
  if (namesEntry(name) || words.some(beforehand)) return words.some(says) ? 'other' : undefined;
  const fits = (word: string): boolean => says(word) || unit(word) || filler(word) || namesEvent(word) || word === 's';
  if (words.some(says) && words.every(fits)) return 'lifetime';
  const plain = words.filter((word) => !filler(word));
  if (words.some(time) || words.some(namesTime) || /^(t|minute|hour|week)$/.test(plain.join())) return 'time';
  // Alone, a day, a month or a year is usually one of the calendar.
  return bracketed(name).some(units) ? 'time' : words.some((word) => units(word) || unit(word)) ? 'other' : undefined;
}

/** It says outright that subjects were followed, which `days` does not. */
export const namesFollowUp = (name: string): boolean =>
  partsOf(name).some((word) => word === 'time' || namesTime(word));

export const namesEntry = (name: string): boolean => partsOf(name).some(entry) || /^_?t(ime)?_?0$/i.test(name);

/** `ending` is a word such as `rejection`; `qualified` is the status of something else, as in `ER status`. */
export function statusNamed(name: string): 'status' | 'cause' | 'ending' | 'endpoint' | 'qualified' | undefined {
  const words = partsOf(name);
  const says = (word: string): boolean =>
    [status, censored, censoring, namesEvent, cause].some((test) => test(word)) || (alive(word) && word !== 'free');
  const fits = (word: string): boolean =>
    says(word) || filler(word) || namesTime(word) || otherEvent(word) || (word.length === 1 && words.length > 1);
  if (words.every(fits)) {
    if (words.some(says)) return words.some(cause) ? 'cause' : 'status';
    if (words.some(otherEvent)) return 'ending';
    if (words.some(namesTime) || words[0] === 'd') return 'endpoint';
  }
  if (words.some((word) => [censored, censoring, namesEvent].some((test) => test(word)))) return 'ending';
  return words.some(says) ? 'qualified' : undefined;
}

/** Whether the names tie a status to a time: `os_time` and `os_event`, `t1` and `d1`, `rtime` and `recur`. */
export function areLinked(timeName: string, statusName: string): boolean {
  const isCommon = (word: string): boolean =>
    [time, units, unit, status, censored, censoring].some((test) => test(word)) ||
    /^(t|events?)$/.test(word) ||
    (filler(word) && !/\d/.test(word));
  const [ours, theirs] = [timeName, statusName].map((name) => partsOf(name).filter((word) => !isCommon(word)));
  const [ourNumber, theirNumber] = [ours, theirs].map((words) => words.find((word) => /^\d/.test(word)));
  if (ourNumber !== theirNumber && ourNumber && theirNumber) return false;
  return ours.some((word) =>
    theirs.some(
      (other) =>
        other === word ||
        (namesEvent(other) && (other[0] === word || endpoints.some((test) => test(word) && test(other)))) ||
        (namesEvent(word) && endpoints.some((test) => test(word) && test(other))),
    ),
  );
}

/** What a yes or a 1 stands for under this name. `cens` is used both ways, and `status` says nothing itself. */
export function yesMeans(name: string): 'failure' | 'censored' | 'either' | undefined {
  const words = partsOf(name);
  const [ends, goesOn] = [words.some(namesEvent), words.some(censored) || words.some(alive)];
  if (words.some((word) => /^(no|not|non)$/.test(word)) || words.some(censoring)) return 'either';
  // `pfs_event` and `event_free_status` are coded like any status, but `event_free` is not.
  if (words.some(status)) return words.some(censored) || (goesOn && !words.includes('free')) ? 'either' : undefined;
  if (goesOn) return ends && words.at(-1) !== 'free' && !words.some(censored) ? 'either' : 'censored';
  return ends ? 'failure' : words.some((word) => /^surv/.test(word)) ? 'either' : undefined;
}

export const namesCensoring = (name: string): boolean =>
  partsOf(name).some((word) => censoring(word) || censored(word));

const ending = [deaths, relapses, failures, events].join('|');
const saysFailure = anyOf(`(un|not |non-?)censored|dod|doc|expired|(.+[ /-])?(${ending})([ /(,-].+)?`);
const saysCensored = anyOf(
  `(no|not|non|without|kein|sin|sans)[ -](${ending})|.+[ -]?free|(still )?(alive|living|lost|withdr\\w+|surviv\\w+)\\b.*`,
  '(right[ -])?cens(or\\w*)?\\b.*|ltfu|ned|awd|none|ongoing|(still )?(running|working)|operating|in service|suspen(ded|sion)',
  'intact|ok|run-?out|drop(ped)?[ -]?out|end of (study|follow-?up)|zensiert|lebt|lebend|vivante?|viv[oa]|censurad[oa]|censure|жива?|生存|存活|생존',
);

/** What a status label says in words. Some exports put a code first, as in `1:DECEASED`. */
export function meaningOf(label: string): 'failure' | 'censored' | undefined {
  const key = folded(label).replace(/^\d+ ?[:=.-] ?(?=\p{L})/u, '');
  return saysCensored(key) ? 'censored' : saysFailure(key) ? 'failure' : undefined;
}

const starts = anyOf(
  'start(ed)?|entry|begin|beginn|enrol\\w*|rand\\w*|inclusion|baseline|diagnos\\w+|dx|surgery|op|operation|admi(ssion|tted)',
  'onstudy|accept|install\\w*|implant\\w*|from|debut|inicio|ingreso|aufnahme',
);
const lastSeen = anyOf('last|lfu|follow|followup|fu|contact|seen|censor\\w*|cut-?off|letzte[rs]?|dernier|ultim[oa]');
const birth = anyOf('dob|birth\\w*|born|geburt\\w*|naissance|nacimiento');

/** Which moment of a life a date or a time marks. */
export function momentNamed(name: string): 'birth' | 'start' | 'lastSeen' | 'event' | undefined {
  const words = partsOf(name).map((word) => word.replace(/(?<=.)(date|datum|dt)$/, ''));
  const [seen, ended] = [words.some(lastSeen), words.some(namesEvent)];
  if (seen || ended) return seen === ended ? undefined : seen ? 'lastSeen' : 'event';
  return words.some(birth) ? 'birth' : words.some(starts) ? 'start' : undefined;
}
