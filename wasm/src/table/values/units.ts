export interface TimeUnit {
  /** In English, in the plural. */
  name: string;
  seconds: number;
}

/** Each with its plurals, its other words, and those that are a unit only after a number or in brackets. */
const timeUnits = (
  [
    ['seconds', 1, 'secs|sekunden', 's|sec|sek|sekunde', 'second'],
    ['minutes', 60, 'mins|minuten|minutos|minuti', 'min|minut[eo]|мин', 'minut\\w*'],
    ['hours', 3600, 'hrs|stunden|heures|horas', 'h|hr|hour|stunde|heure|hora|ч', 'std'],
    ['days', 86_400, 'tagen?|jours|d[ií]as|giorni|дни|дне[ий]', 'd|j|day|jour|сут', 'tag|d[ií]a'],
    ['weeks', 604_800, 'wks|wochen|semaines|semanas', 'wk|week|woche|semaine|semana', 'w'],
    ['months', 2_629_800, 'mos|mths|monaten?|mois|meses|mesi', 'mo|mth|month|monat|мес', 'mes'],
    ['years', 31_557_600, 'yrs|jahren?|ans|a[nñ]os|anni|лет', 'y|yr|year|jahr', 'an|a[nñ]o'],
  ] as const
).map(([name, seconds, ...words]) => ({
  name,
  seconds,
  spellings: words.map((_, n) => new RegExp(`^(?:${[name, ...words.slice(0, n + 1)].join('|')})$`, 'i')),
}));

const reach = { plural: 0, alone: 1, any: 2 };

const anyTimeUnit = new RegExp(timeUnits.map(({ spellings }) => spellings[reach.any].source).join('|'), 'i');

/** The unit of time that a word stands for. A year has 12 months, or 365.25 days. */
export const timeUnitIn = (word: string, form: keyof typeof reach = 'any'): TimeUnit | undefined =>
  anyTimeUnit.test(word) ? timeUnits.find(({ spellings }) => spellings[reach[form]].test(word)) : undefined;

const prefixed = '[kmµμunpfcd]?(?:g|l|m|s|mol|eq|iu|u|pa|hz|v|w|j|gy|sv|bq|cal|osm|kat)';
const words =
  'mm ?hg|cm ?h2o|bpm|ppm|ppb|rpm|psi|bar|lbs?|oz|in|ft|n|kn|db|au|a\\.u\\.|od|(?:point|unit|degree|cell)s?|percent|' +
  'punkte|баллы|[кмн]?[гмл]|см|мм рт\\.? ?ст\\.?|歳|岁|年|日|天|分|세';
const unit = new RegExp(`^(?:(?:${prefixed}|${words})\\^?[23²³]?|[^ ]*[%‰°℃€$£][^ ]*)$`, 'i');
const ratio = /^[\p{L}\d ^*×·.⁰-⁹²³]{0,12}(?:\/[\p{L}\d ^.²³]{1,10}){1,2}$/u;
const bracketed = /^[([](.{1,25})[)\]]$/;

export const withoutBrackets = (text: string): string => text.replace(bracketed, '$1');

export const isUnit = (text: string): boolean =>
  (bracketed.test(text) && !text.includes('=')) ||
  unit.test(text) ||
  timeUnitIn(text, 'alone') !== undefined ||
  (ratio.test(text) && /\p{L}/u.test(text));
