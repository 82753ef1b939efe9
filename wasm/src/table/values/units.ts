const prefixed = '[kmµμunpfcd]?(?:g|l|m|s|mol|eq|iu|u|pa|hz|v|w|j|gy|sv|bq|cal|osm|kat)';
const words =
  'mm ?hg|cm ?h2o|bpm|ppm|ppb|rpm|psi|bar|min|mins|sec|h|hrs?|d|wks?|mo|y|yrs?|lbs?|oz|in|ft|n|kn|db|au|a\\.u\\.|od|' +
  '(?:year|month|week|day|hour|minute|second|point|unit|degree|cell)s?|percent|' +
  'jahre|monate|wochen|tage|stunden|punkte|ans|mois|jours|años|meses|días|anos|dias|anni|mesi|giorni|' +
  'лет|мес|дни|дней|сут|мин|баллы|[кмн]?[гмл]|см|мм рт\\.? ?ст\\.?|歳|岁|年|日|天|分|세';
const unit = new RegExp(`^(?:(?:${prefixed}|${words})\\^?[23²³]?|[^ ]*[%‰°℃€$£][^ ]*)$`, 'i');
const ratio = /^[\p{L}\d ^*×·.⁰-⁹²³]{0,12}(?:\/[\p{L}\d ^.²³]{1,10}){1,2}$/u;
const bracketed = /^[([](.{1,25})[)\]]$/;

export const withoutBrackets = (text: string): string => text.replace(bracketed, '$1');

export const isUnit = (text: string): boolean =>
  (bracketed.test(text) && !text.includes('=')) || unit.test(text) || (ratio.test(text) && /\p{L}/u.test(text));
