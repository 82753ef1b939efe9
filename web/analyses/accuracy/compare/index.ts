import type { TestComparison, TestTable } from '../../../../wasm/src/index.ts';
import { limits } from '../../../../wasm/src/limits.ts';
import { listed } from '../../../../wasm/src/wording.ts';
import { boundsColumns, tableBy } from '../../../blocks/columns.ts';
import { factOf, type Remarks, type TableBlock } from '../../../blocks/types.ts';
import type { Dataset } from '../../../data/dataset.ts';
import { count } from '../../../ui/format.ts';
import { groupSizes } from '../../basis.ts';
import { intervalFigure } from '../../figures.ts';
import type { Form } from '../../form.ts';
import { keyFor } from '../../options.ts';
import { between, standing } from '../../phrases.ts';
import type { Engine, Plan, Solution } from '../../types.ts';
import { inCounts } from '../measures.ts';
import { twoTestsMethod } from '../method.ts';
import { askMarker, askNext, askStudy, type Tests } from '../study.ts';
import { askContenders } from './contenders.ts';
import { onSamePatients } from './samePatients.ts';

const INDEPENDENT = 'The tests are treated as independent, each on its own patients.';
const SAME_PATIENTS =
  'If both were given to the same next patients, their errors would tend to coincide, and the chance could lie outside the range.';

const testsTable = (tests: { name: string; words: string; counts: TestTable }[]): TableBlock =>
  tableBy('Test', tests, {
    id: 'tests',
    title: 'The two tests in the data',
    columns: [
      { name: 'Rule', value: (row) => tests[row].words },
      { name: 'Sensitivity', value: (row) => inCounts(tests[row].counts).sensitivity },
      { name: 'Specificity', value: (row) => inCounts(tests[row].counts).specificity },
    ],
  });

/** Which of two tests will class more of the next patients correctly. */
export function planTwoTests(form: Form, data: Dataset<Tests>): Plan {
  const study = askStudy(form, data, (_, markers) => askMarker(form, markers, 'First test', 0));
  const { names, order, directions } = study;
  const { second, asked } = askContenders(form, study);
  const m = names.map((_, i) => askNext(form, study, i, 0, limits.comparedPatients));
  form.require(m[0] + m[1] > 0, 'At least one group needs future patients.');
  const weights = form.rarely(() =>
    order.map((g) =>
      form.whole(keyFor('weight', data.labels[g]), `Points for a correct ${data.names[g]}`, 1, 1, limits.resultWeight),
    ),
  );

  const otherSizes = second >= 0 && groupSizes(data, second) !== groupSizes(data, directions.wanted);

  async function solve(npi: Engine): Promise<Solution> {
    const contenders = await Promise.all(asked.map((ask) => ask(npi)));
    const stance: Remarks = { ...contenders[0].remarks };
    for (const [id, remark] of Object.entries(contenders[1].remarks)) stance[`${id}Second`] = remark;
    Object.assign(stance, study.stance(contenders.flatMap(({ marker }) => marker ?? [])));
    const usable = contenders.flatMap(({ name, marker, at }) => (at ? { name, k: marker?.k, ...at } : []));
    const marker = directions.wanted;
    if (usable.length < 2)
      return {
        answer: { sentence: 'The tests cannot be compared until each has a cut-off.', marker, remarks: stance },
        summary: () => [],
        sections: [],
      };
    const tablesIn = (of: Tests): Promise<TestTable[]> => Promise.all(usable.map(({ countsIn }) => countsIn(of)));
    const compare = async (of: Tests): Promise<TestComparison> =>
      npi.compareTests({ tests: await tablesIn(of), m, weights });
    const [tables, result] = [await tablesIn(data), await compare(data)];
    const tests = usable.map((test, i) => ({ ...test, counts: tables[i] }));
    const paired = await onSamePatients(
      npi,
      study,
      tests.flatMap(({ name, k, edge }) => (edge && k !== undefined ? { name, k, edge } : [])),
    );
    const [a, b] = tests.map(({ name }) => name);
    const patients = listed(names.flatMap((name, i) => (m[i] > 0 ? `${count(m[i])} ${name}` : [])));
    const weighted = weights[0] !== weights[1];
    const [wins, winsHere] = weighted
      ? ['scores more', `scores more on the next ${patients}`]
      : ['classes more', `classes more of the next ${patients} correctly`];
    const points =
      weighted && `A correct ${names[0]} scores ${count(weights[0])}, and a correct ${names[1]} ${count(weights[1])}.`;
    const chosen = tests.filter(({ chosenHere }) => chosenHere).map(({ name }) => name);
    const flattered =
      chosen.length > 0 &&
      (chosen.length > 1
        ? 'Both cut-offs were chosen on these same data, which flatters both tests.'
        : `The cut-off of ${chosen[0]} was chosen on these same data, which favours it.`);
    const cutoffs = `${tests.map(({ name, words }) => `${name}: ${words}`).join('; ')}.`;
    const caveats = { independent: INDEPENDENT, chosenHere: flattered, points };
    const rows = [
      { name: `${a} does better`, ...result.firstBetter },
      { name: `${a} does at least as well`, ...result.firstAtLeast },
      { name: `${b} does better`, ...result.secondBetter },
      { name: `${b} does at least as well`, ...result.secondAtLeast },
    ];
    const about = { id: 'two-tests', title: `Two tests, each on its own next ${patients}`, caveats };
    return {
      answer: {
        sentence: [
          `The probability that ${a} ${winsHere} than ${b}, each on its own patients, is `,
          ...between(result.firstBetter),
          `, and that ${b} ${wins}, `,
          ...between(result.secondBetter),
          '.',
        ],
        of: result.firstBetter,
        bandLabel: rows[0].name,
        subject: `${rows[0].name} than ${b}`,
        caveats: { cutoffs, ...caveats },
        marker,
        markers: second < 0 ? undefined : [marker, second],
        facts: [
          ...tests.map(({ subject, counts }) =>
            factOf(subject, { Sensitivity: inCounts(counts).sensitivity, Specificity: inCounts(counts).specificity }),
          ),
          ...(paired ? [paired.fact] : []),
        ],
        cites: paired ? ['mcNemar'] : [],
        remarks: {
          chosenHere: flattered,
          otherSizes: otherSizes && `${b} has results for ${groupSizes(data, second)}.`,
          ...stance,
          points: points || standing('The result depends on the mix of future patients.'),
          independent: standing(`${INDEPENDENT} ${SAME_PATIENTS}`),
        },
        again: async (subgroup: Tests) => (await compare(subgroup)).firstBetter,
      },
      summary: () => [
        intervalFigure({ ...about, rows }),
        tableBy('Event', rows, { ...about, columns: boundsColumns((row) => rows[row], 'Probability') }),
        { ...testsTable(tests), caveats: { chosenHere: flattered } },
        ...(paired ? [{ ...paired.table, caveats: { cutoffs, chosenHere: flattered } }] : []),
      ],
      sections: [],
    };
  }
  const { values } = data.origin;
  const both =
    second < 0 || otherSizes ? values : values.map(() => listed([values[directions.wanted], values[second]]));
  return { method: twoTestsMethod, solve, data: { ...data, origin: { ...data.origin, values: both } } };
}
