import { timeUnitIn } from '../../../wasm/src/table/values/units.ts';
import { deaths, events, failures, relapses } from './endings.ts';
import { anyOf, wordsOf } from './words.ts';

// What names say of lifetimes: which column is the time, which the status, and which code a failure.

const time = anyOf(
  'times?|duration|length|zeit|dauer|temps|duree|delai|tiempo|duracion|tempo|durata|tijd|czas|время|时间|時間|期間',
);
/** Wear is measured in these as life is in time. */
const usage = anyOf('cycles|miles|km');
const units = (word: string): boolean => usage(word) || timeUnitIn(word, 'plural') !== undefined;
const unit = (word: string): boolean => word === 'mo' || timeUnitIn(word, 'alone')?.name === `${word}s`;
const survival =
  'os|overall|surv|survival|fu|follow|followup|(gesamt)?uberleben(szeit)?|survie|suivi|supervivencia|seguimiento|sobrevida|sopravvivenza|выживаемость|生存(时间|期間|期)';
/** Words for one endpoint, by which a time and its status find each other. */
const endpoints = [anyOf(survival, deaths, 'vital|dss|css'), anyOf(relapses, '(pf|df|rf|ef)[si]|ttp|ttr')];
const namesTime = anyOf(
  survival,
  'dss|css|(pf|df|rf|ef)[si]|tt[efpr]|life(span)?|lebensdauer|aval|stop|tstop|exit|end',
);
const death = anyOf(deaths);
const namesEvent = anyOf(deaths, relapses, failures, events, 'vital|delta|observed');
const otherEvent = anyOf('infect(ed|ion)?|reject(ed|ion)|arrest(ed)?|readmi(tted|ssion)|tumou?r|revision|churn(ed)?');
const status = anyOf('status|stat|outcome|indicator|statut|etat|estado|stato|статус|исход|(生存)?(状态|结局)|転帰');
const cause = anyOf('causes?|modes?|reason|(todes|ausfall)?ursache|causa|причина');
const censored = anyOf('censored|cnsr|suspended|suspensions?|runouts?|zensiert|censurad[oa]|censurato');
const censoring = anyOf('cens|censor(ing)?|zensur|zensierung|censure|censura');
const alive = anyOf('alive|living|survived|survivor|free|lebt|lebend|vivante?|viv[oa]|жива?|存活');
/** Names that are a state in which a unit goes on. Alone, `running` or `working` may as well be a pastime or a job. */
const goingOn = anyOf('(is )?(still (\\w+ing|(in|on) .+)|in (service|operation)|run outs?|unfailed|unbroken)');
const vague = anyOf('state|type|result|code|condition|flag|[a-z]|or');
const filler = anyOf('to|of|in|at|up|is|or|de|until|free|right|last|final|current|patient|any|all|flag|type|code|\\d+');
const entry = anyOf('t?start|entry|enter|(age)?entry|begin|trunc(ation)?');
const beforehand = anyOf(
  'wait(ing)?|diag(nosis)?|dx|delay|pro|prothrombin|since|symptoms?|surgery|operat(ion|ive|ing)',
);

/** With run-together words parted, as in `futime` and `pstat`. */
const partsOf = (name: string): string[] =>
  wordsOf(name).flatMap((word) => /^(.+?)(time|status|stat|event|cens|days|months)$/.exec(word)?.slice(1) ?? word);

const bracketed = (name: string): readonly string[] => wordsOf(/[([（](.*)/.exec(name)?.[1] ?? '');

/** The unit of time that a name gives, in the plural, or ''. */
export function unitIn(name: string): string {
  const all = [...bracketed(name), ...partsOf(name).filter((word) => word.length > 1)];
  return all.map((word) => timeUnitIn(word)?.name ?? (usage(word) ? word : '')).find(Boolean) ?? '';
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
  if (goingOn(words.join(' '))) return 'status';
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

/** A name such as `State` or `F or S`, which leaves it to the labels to say what the column is. */
export const isVague = (name: string): boolean => partsOf(name).every((word) => vague(word) || status(word));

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
  if (goingOn(words.join(' '))) return 'censored';
  const [ends, goesOn] = [words.some(namesEvent), words.some(censored) || words.some(alive)];
  if (words.some((word) => /^(no|not|non)$/.test(word)) || words.some(censoring)) return 'either';
  // In `death_censored_graft_failure`, the censoring only qualifies the event that comes last.
  const at = words.findIndex(censored);
  if (ends && at >= 0)
    return namesEvent(words[at - 1] ?? '') && words.slice(at).some(namesEvent) ? 'failure' : 'either';
  // `event_free_status` is coded like any status, but `event_free` is not. A status that is named for life goes both ways.
  const ofLife = words.some((word) => /^(surv.*|vital|life)$/.test(word));
  if (words.some(status)) return at >= 0 || ((goesOn || ofLife) && !words.includes('free')) ? 'either' : undefined;
  if (goesOn) return ends && words.at(-1) !== 'free' ? 'either' : 'censored';
  return ends && !words.includes('vital') ? 'failure' : ofLife ? 'either' : undefined;
}

/** It speaks of censoring, and of no event. */
export function namesCensoring(name: string): boolean {
  const words = partsOf(name);
  return words.some((word) => censoring(word) || censored(word)) && !words.some(namesEvent);
}

/** Of a column that holds the times, or the number, of one kind of unit: which kind. */
export function unitsNamed(name: string): 'failure' | 'censored' | undefined {
  const words = partsOf(name);
  const left = words.some((word) => /^(withdrawn|withdrawals|lost|censorings|survivors|unfailed)$/.test(word));
  if (words.some((word) => /^(no|not|non|free)$/.test(word) && words[words.indexOf(word) + 1] !== 'of'))
    return undefined;
  return namesCensoring(name) || left ? 'censored' : words.some(namesEvent) ? 'failure' : undefined;
}

export const namesDeath = (name: string): boolean => partsOf(name).some(death);

const starts = anyOf(
  'start(ed)?|entry|begin|beginn|enrol\\w*|rand\\w*|inclusion|baseline|diag(nos\\w+)?|dx|surgery|op|operation|admi(ssion|tted)',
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
