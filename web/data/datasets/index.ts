import { sum } from 'd3-array';
import { counted, quoted } from '../../../wasm/src/wording.ts';
import { holdsValuesSideBySide } from '../choices.ts';
import type { Data, Dataset, Split } from '../dataset.ts';
import { asGroups, Labels, rowsByLabel } from '../labels.ts';
import { namesInUse } from '../need.ts';
import { DataFault } from '../question.ts';
import { numericProfile } from '../roles/numericProfile.ts';
import { profileOf } from '../roles/profile.ts';
import { orderIn } from '../steps/order.ts';
import { checkPanels, warnOfPassedOver, warnOfUnits } from './cautions.ts';
import { buildCells } from './cells.ts';
import { buildCrossed } from './crossed.ts';
import { arrangeGroups, type Groups } from './groups.ts';
import { buildLifetimes } from './lifetimes/build.ts';
import { buildNumbers } from './numbers.ts';
import { buildCategories, buildEvents } from './outcomes.ts';
import { buildPairs, findPairing, type Pairing, pairOffers } from './pairs.ts';
import { restricted } from './parts.ts';
import { type Built, isMeant, type Pass, roleOffer } from './pass.ts';
import { buildRatedPairs, isTimed, pairsRatings } from './ratedPairs.ts';
import { checkOccasions, checkParameter, checkRepeats } from './repeats.ts';
import { offersForMarks, pointToLifetimes } from './unhandledCensoring.ts';
import { admitYesNoMarkers } from './yesNoMarkers.ts';

export const MOST_SUBGROUPS = 40;

function holdsCategories(pass: Pass): boolean {
  const { need, roles } = pass;
  if (!need.kinds.includes('categories')) return false;
  if (!need.kinds.includes('numbers') || (roles.layout !== 'long' && !holdsValuesSideBySide(roles.layout))) return true;
  const columns = pass.columns('values').map((column) => (isTimed(pass, column) ? numericProfile : profileOf)(column));
  const worded = columns.filter(({ numeric }) => !numeric);
  const values = columns.filter(({ numeric }) => numeric).map(({ name }) => name);
  if (roles.layout === 'long' && columns.length > 1 && worded.length > 0)
    throw new DataFault(
      `Several markers can be compared only if they are numbers or yes/no results, and ${quoted(worded[0].name)} is neither.`,
      values.length > 0 ? [roleOffer(pass, 'Go on with the numbers', { values })] : [],
    );
  return worded.length === columns.length;
}

function isPaired(pass: Pass, { groups }: Groups, pairing: Pairing | undefined): boolean {
  const { need, choices } = pass;
  if (!need.kinds.includes('pairs')) return false;
  if (need.kinds.length === 1) return true;
  if (pairing && !pairing.faint && groups.length > 2 && choices.paired !== false && !isMeant(pass)) {
    const independent = { label: 'None: the groups are independent', choices: { paired: false } };
    throw new DataFault(`These seem to be the same subjects, since ${pairing.because}. Which two are to be compared?`, [
      ...pairOffers(pass),
      independent,
    ]);
  }
  if (!pairing || groups.length !== 2) return false;
  if (pairing.plain || choices.paired !== undefined) return choices.paired ?? true;
  throw new DataFault(`Are these pairs? They may be, since ${pairing.because}.`, [
    { label: 'Paired', detail: 'the same or matched subjects in both groups', choices: { paired: true } },
    { label: 'Independent', detail: 'different subjects in each group', choices: { paired: false } },
  ]);
}

function build(pass: Pass, all: Groups): Built {
  const pairing = findPairing(pass, all);
  // Rows of one lifetime in pieces have a question of their own, which comes first.
  if (!pass.need.censoring) checkRepeats(pass, all, pairing !== undefined);
  const categorical = holdsCategories(pass);
  if (pairsRatings(pass) && isPaired(pass, all, pairing)) return buildRatedPairs(pass, all, pairing);
  if (!categorical && isPaired(pass, all, pairing)) return buildPairs(pass, all, pairing);
  if (pairing && (pass.choices.paired ?? !pairing.faint))
    pass.origin.cautions.notIndependent = `This treats the groups as independent, which they seem not to be: ${pairing.because}.`;
  if (pass.need.kinds.includes('lifetimes')) return buildLifetimes(pass, all, pairing !== undefined && !pairing.faint);

  if (pass.need.kinds.includes('events')) return buildEvents(pass, all);
  if (categorical) return buildCategories(pass, all);
  warnOfUnits(pass);
  return buildNumbers(pass, all);
}

function splitOf(pass: Pass, { groups, ...names }: Groups, { again }: Built): Split<Data> | undefined {
  const column = pass.table.columns.find(({ name }) => name === pass.choices.split);
  if (!column) return undefined;
  const undo = [{ label: 'Do not split', choices: { split: undefined } }];
  if (namesInUse(pass.roles).includes(column.name))
    throw new DataFault(`${quoted(column.name)} is part of the question, so it cannot also split the answer.`, undo);
  const found = new Map(
    rowsByLabel(asGroups(column), pass.rows, new Labels('subgroups')).map(({ name, rows }) => [name, rows]),
  );
  if (found.size > MOST_SUBGROUPS)
    throw new DataFault(
      `${quoted(column.name)} has ${counted(found.size, 'different value')}, and a split takes ${MOST_SUBGROUPS}.`,
      undo,
    );
  const labels = [...found.keys()];
  const subgroups = (orderIn(column, labels) ?? labels.toSorted()).map((label) => {
    const inside = new Uint8Array(column.length);
    for (const row of found.get(label) ?? []) inside[row] = 1;
    return {
      name: `${column.name} = ${label}`,
      content: { ...names, ...again(restricted(groups, (row) => inside[row] === 1)) },
    };
  });
  return {
    column: column.name,
    subgroups,
    unassigned: pass.rows.length - sum([...found.values()].map(({ length }) => length)),
  };
}

/** The dataset that the analysis asked for, from a table whose roles are settled. */
export function buildDataset(pass: Pass): Dataset {
  if (pass.roles.layout === 'cells' || pass.roles.layout === 'correct') return buildCells(pass);
  if (pass.roles.layout === 'crossed') return buildCrossed(pass);
  checkParameter(pass);
  checkOccasions(pass);
  checkPanels(pass);
  if (!pass.need.censoring) pointToLifetimes(pass);
  admitYesNoMarkers(pass);
  warnOfPassedOver(pass);
  try {
    const all = arrangeGroups(pass);
    const built = build(pass, all);
    pass.built = { groups: all.groups, again: built.again };
    return {
      names: all.names,
      labels: all.labels,
      ...built.data,
      origin: pass.origin,
      split: splitOf(pass, all, built),
    };
  } catch (error) {
    if (error instanceof DataFault && !pass.need.censoring) error.question.offers.push(...offersForMarks(pass));
    throw error;
  }
}
