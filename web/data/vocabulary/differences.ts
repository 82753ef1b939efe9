import { anyOf, wordsOf } from './words.ts';

const isDifference = anyOf(
  'diff(erences?)?|changes?|delta|gain|loss|increase|decrease|reduction|improvement|drop|rise|shift|minus|residuals?|deviations?',
  'differenz|.*anderung|zunahme|abnahme|ecart|variation|diferencia|cambio|differenza|verschil|разность|разница|差|変化|变化|차이',
);

/** Whether a name says that its values are differences, for which 0 means none. */
export const namesDifference = (name: string): boolean => /[Δδ]/.test(name) || wordsOf(name).some(isDifference);
