import { polarity, readAsOutcomes } from '../vocabulary/labels.ts';
import { has, largest, type Profile } from './profile.ts';
import { type Evidence, FIT, type Recogniser, roleIn } from './recogniser.ts';
import { CLEAR, scoreOf } from './scorer.ts';
import { frameOf } from './summaries.ts';

const MOST_TRIED = 12;

const TRIALS = { asFractions: 12, named: 11, unnamed: 5, twoOutcomes: 2 };
const COST = { rowsOfIndividuals: 9, implausibleColumn: 5 };
/** Of two columns that add up to the trials, the one whose name says yes or ill leads by twice this. */
const AFFIRMS = 2;

/** The share of rows in which the one number exceeds the other. */
function excess({ column: { numbers: parts = new Float64Array() } }: Profile, whole: Profile): number {
  const rows = Math.min(parts.length, 5000);
  let count = 0;
  for (let row = 0; row < rows; row++) if (parts[row] > (whole.column.numbers?.[row] ?? Infinity)) count++;
  return count / rows;
}

interface Pair {
  part: Profile;
  all: Profile;
  score: number;
}

/** Whether another column makes up the rest of the trials in every row. */
const hasComplement = ({ column: part }: Profile, { column: all }: Profile, others: Profile[]): boolean =>
  others.some(
    ({ column }) =>
      column !== part &&
      all.numbers?.every((total, row) => total === (part.numbers?.[row] ?? 0) + (column.numbers?.[row] ?? 0)),
  );

/** The ways to take two columns as events out of trials, from the likeliest. */
function pairsAmong(whole: Profile[], { chosen, shape }: Evidence): Pair[] {
  const scoreAs = (role: string, profile: Profile): number =>
    Math.max(-COST.implausibleColumn, scoreOf(roleIn(shape, role), profile));
  // Where the names leave no doubt, a row that goes against them is a slip to point out.
  const fits = (part: Profile, all: Profile): boolean =>
    excess(part, all) <= (has(all, 'trials') && !has(part, 'trials') ? 0.5 : 0);
  return (chosen.successes ?? whole)
    .flatMap((part) => (chosen.trials ?? whole).map((all) => ({ part, all })))
    .filter(({ part, all }) => part !== all && ((chosen.successes && chosen.trials) || fits(part, all)))
    .map(({ part, all }) => ({
      part,
      all,
      score:
        scoreAs('successes', part) +
        scoreAs('trials', all) +
        (hasComplement(part, all, whole) ? CLEAR + AFFIRMS * polarity(part.name) : 0),
    }))
    .sort((a, b) => b.score - a.score);
}

function fitOf({ part, all, score }: Pair, label: Profile | undefined, rows: number): number {
  // `Died` beside `Survived` is not out of them.
  if (readAsOutcomes([part.name, all.name]) && polarity(all.name) !== 0 && all.name.length > 1)
    return TRIALS.twoOutcomes;
  const named = has(all, 'trials');
  const ofIndividuals =
    largest(all) <= 1 ||
    (largest(part) <= 1 && rows > 8) ||
    (!named && (label?.repeats || rows > (has(part, 'event') ? 40 : 12)));
  // Without a word for trials, the larger column could as well count the other outcome.
  const cost = (ofIndividuals ? COST.rowsOfIndividuals : 0) + (score < 0 ? COST.implausibleColumn : 0);
  return (named ? TRIALS.named : TRIALS.unnamed) - cost;
}

/** Events out of trials, in two columns or written as `43/181`. */
export const trials: Recogniser = (evidence) => {
  const { chosen, shape, rows } = evidence;
  const { label, data, doubt } = frameOf(evidence);
  const missing = chosen.missing ?? data.filter((profile) => has(profile, 'missing')).slice(0, 1);
  const which = (role: string, candidates: Profile[]) =>
    new Set(candidates).size > 1 ? { role: roleIn(shape, role), candidates: [...new Set(candidates)] } : undefined;
  const group = label ? [label] : [];

  const written = (chosen.successes ?? data).filter(({ kind }) => kind === 'fractions');
  if (written.length > 0 || chosen.trials?.length === 0)
    return {
      fit: label || written.length === 1 ? TRIALS.asFractions : FIT.none,
      columns: { group, missing, successes: chosen.successes ?? written.slice(0, 1), trials: chosen.trials ?? [] },
      doubt: doubt ?? which('successes', written),
    };

  const pairs = pairsAmong(
    data
      .filter((profile) => profile.whole && !missing.includes(profile) && !has(profile, 'share'))
      .slice(0, MOST_TRIED),
    evidence,
  );
  const [best] = pairs;
  if (!best)
    return {
      fit: FIT.impossible,
      columns: { group, missing, successes: chosen.successes ?? [], trials: chosen.trials ?? [] },
    };
  const rivals = pairs.filter(({ score }) => score > best.score - CLEAR);
  // A number such as a dose can name the rows too, if it comes first.
  const numbersRows =
    !label &&
    !chosen.group &&
    rows > 1 &&
    !missing.includes(data[0]) &&
    !rivals.some(({ part, all }) => [part, all].includes(data[0]));
  const [parts, totals] = [rivals.map(({ part }) => part), rivals.map(({ all }) => all)];
  return {
    fit: fitOf(best, label, rows),
    columns: { group: numbersRows ? [data[0]] : group, missing, successes: [best.part], trials: [best.all] },
    doubt: doubt ?? which('successes', parts) ?? which('trials', totals),
  };
};
