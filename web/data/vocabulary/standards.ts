// Formats whose standards fix the names of their columns. These are matched exactly, and never guessed at.

/** In a CDISC ADaM data set: the analysis value in numbers and in words, the censoring, and the arm. */
export function adamColumns(
  names: string[],
): Partial<Record<'value' | 'label' | 'censoring' | 'arm', string>> | undefined {
  const first = (...wanted: string[]): string | undefined => wanted.find((name) => names.includes(name));
  const arm = first('TRT01P', 'TRTP', 'TRT01A', 'TRTA', 'ARM');
  const isAdam = first('AVAL', 'AVALC') && (arm ?? first('USUBJID', ADAM_PARAMETER, ...ADAM_VISITS, ADAM_CENSORING));
  return isAdam ? { value: first('AVAL'), label: first('AVALC'), censoring: first(ADAM_CENSORING), arm } : undefined;
}

/** It says which measurement or endpoint a row holds. */
export const ADAM_PARAMETER = 'PARAMCD';
export const ADAM_VISITS = ['AVISIT', 'AVISITN'];
const ADAM_CENSORING = 'CNSR';

/** Its `Y` marks the one record of a visit that is to be analysed. */
export const isAnalysisFlag = (name: string): boolean => /^ANL\d\dFL$/.test(name);

/** In a cBioPortal file, `OS_MONTHS` has its status in `OS_STATUS`. */
export const portalStatusOf = (time: string): string | undefined =>
  /^[A-Z_]+_MONTHS$/.test(time) ? time.replace(/MONTHS$/, 'STATUS') : undefined;

/** The labels that a standard makes the event: 0 under `CNSR`, and `1:DECEASED` in cBioPortal. */
export function standardEvents(name: string, labels: string[]): string[] | undefined {
  if (name === ADAM_CENSORING && labels.every((label) => /^\d+$/.test(label))) return ['0'];
  const isPortal = name.endsWith('_STATUS') && labels.every((label) => /^[01]:/.test(label));
  return isPortal ? labels.filter((label) => label.startsWith('1')) : undefined;
}
