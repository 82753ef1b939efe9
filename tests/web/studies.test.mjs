import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { withArrangement } from '../../web/data/choices.ts';
import { see } from '../support/analyse.mjs';
import { seeded } from '../support/random.mjs';
import { study } from '../support/studies.mjs';

const STUDIES = 300;

const hasCode = ({ markers = [] }, { code }) =>
  code &&
  markers.some(({ name, groups }) => name === code.column && groups.some((values) => values.includes(code.code)));

/** Whether a dataset is what the owner means. Unless it was their own pick, one marker of several is a guess. */
function isMeant({ dataset }, meant, analysis, picked = false) {
  const { values, group } = dataset.origin;
  const all = analysis === 'accuracy' || !picked;
  return (
    group === (meant.group ?? '') &&
    (all ? String(values.toSorted()) === String(meant.values.toSorted()) : meant.values.includes(values[0])) &&
    (!meant.order || String(dataset.labels) === String(meant.order)) &&
    (dataset.kind !== 'events' || dataset.outcomes?.success === meant.success) &&
    !hasCode(dataset, meant)
  );
}

/** The choices that the owner's click brings, if the question has a right answer. */
function ownersAnswer({ question, open }, meant, analysis, choices) {
  if (question.ordering) return withArrangement(choices, { ...question.ordering, order: meant.order });
  const labels = {
    group: [meant.group ?? 'No groups: all rows together'],
    values: meant.values,
  }[open] ?? [
    meant.order?.join(' < '),
    meant.order?.at(-1),
    meant.success,
    `${String(meant.code?.code).replace('-', '−')} means missing`,
    `“${meant.values[0]}” ${meant.group ? `by “${meant.group}”` : 'in all rows together'}`,
  ];
  const isAllMeant = ({ choices: { roles } }) =>
    String(roles?.columns?.values?.toSorted()) === String(meant.values.toSorted());
  const all = analysis === 'accuracy' && open === 'values';
  return question.offers.find((offer) => (all ? isAllMeant(offer) : labels.includes(offer.label)))?.choices;
}

async function outcomeOf(meant, analysis) {
  let seen = await see(meant.text, analysis);
  if (seen.dataset) return isMeant(seen, meant, analysis) ? 'right' : 'wrong';
  let choices = {};
  for (let clicks = 0; seen.question && clicks < 4; clicks++) {
    const change = ownersAnswer(seen, meant, analysis, choices);
    if (!change) return `dead end at ${seen.question.text} ${seen.question.offers.map(({ label }) => label)}`;
    choices = { ...choices, ...change };
    seen = await see(meant.text, analysis, { choices });
  }
  return seen.dataset && isMeant(seen, meant, analysis, true) ? 'asked' : 'wrong after asking';
}

const manual = readFileSync(new URL('../../docs/using/guesses.md', import.meta.url), 'utf8');

test.each([
  ['Diagnostic accuracy', 'accuracy'],
  ['Order of groups', 'order'],
  ['Proportions', 'proportions'],
  ['Future order statistics', 'future'],
  ['Rank test bounds', 'ranks'],
])('%s: a whole study is answered rightly or asked about, as often as the manual says', async (name, analysis) => {
  const random = seeded(analysis.length);
  const counts = { right: 0, asked: 0 };
  const faults = [];
  for (let k = 0; k < STUDIES; k++) {
    const meant = study(random, analysis);
    const outcome = await outcomeOf(meant, analysis);
    if (outcome in counts) counts[outcome]++;
    else
      faults.push(
        `${outcome}: ${meant.values} by ${meant.group} ${meant.code?.code ?? ''} in ${meant.text.split('\n', 2).join(' / ')}`,
      );
  }
  expect(faults).toEqual([]);
  const row = manual.split('\n').find((line) => line.startsWith(`| ${name} `));
  expect(row.match(/\d+/g).map(Number)).toEqual([counts.right, counts.asked, 0]);
});
