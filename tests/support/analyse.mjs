import { load } from '../../wasm/src/index.ts';
import { Form } from '../../web/analyses/form.ts';
import { analyses } from '../../web/analyses/index.ts';
import { run } from '../../web/analyses/run.ts';
import { shown } from '../../web/blocks/columns.ts';
import { answerText, toParagraph } from '../../web/blocks/export/paragraph.ts';
import { caveatsOf, plainText } from '../../web/blocks/types.ts';
import { openTable } from '../../web/data/openTable.ts';

export { analyses };
export const npi = await load();
export const engine = new Proxy({}, { get: (_, call) => async (args) => npi[call](args) });

export const idsOf = (said) => said.map(({ id }) => id);

const questionText = ({ text, offers, ordering, context = [] }) =>
  [text, ...offers.flatMap(({ label, detail = '' }) => [label, detail]), ...(ordering?.order ?? []), ...context].join(
    ' ',
  );

/** An outcome of `run`, laid out for assertions. `text` is all that it says, and `said` has the ids of its remarks. */
function laidOut({ understanding, ...outcome }) {
  const { question, fault, answer, method, sections } = outcome;
  const state = { ...understanding, question, ...outcome };
  if (!answer) return { ...state, text: fault ?? questionText(question) };
  return {
    ...state,
    sentence: plainText(answer.sentence),
    said: idsOf(answer.remarks),
    text: answerText(answer).replaceAll('\u00a0', ' '),
    paragraph: toParagraph(answer, method),
    tabs: sections.map(({ name }) => name),
    async blocks(name) {
      const all = [];
      for (const section of sections.filter((each) => name === undefined || each.name === name))
        for await (const block of section.blocks()) all.push(block);
      return all;
    },
  };
}

/** What the page would show for a workspace, such as saved work opens into. */
export const reopen = async ({ source, reading, ...setup }) =>
  laidOut(await run(openTable(source.blob ?? source, reading), { digits: 4, steps: [], ...setup }, engine));

/** The same for the choices and settings of one analysis. */
export function analyse(
  source,
  analysis,
  { choices: { roles, hints, steps = [], ...choices } = {}, settings, reading = {} } = {},
) {
  const elsewhere = hints && { [analysis === 'order' ? 'ranks' : 'order']: hints };
  return reopen({
    source,
    analysis,
    reading,
    steps,
    choices,
    roles: { ...elsewhere, ...(roles && { [analysis]: roles }) },
    settings: { [analysis]: settings },
  });
}

/** What an analysis makes of a table, short of its options and results. */
export async function see(input, analysis, { choices = {}, settings = {}, reading = {} } = {}) {
  const { table, understanding } = await openTable(input, reading).prepare(
    analyses[analysis].need(new Form(settings)),
    choices,
  );
  return { table, ...understanding };
}

/** The work after a click on the answer with this label. */
export function afterClick({ question }, label, work = {}) {
  const offer = question.offers.find((each) => each.label === label);
  if (!offer) throw new Error(`${label} is not among ${question.offers.map((each) => each.label)}`);
  return { ...work, choices: { ...work.choices, ...offer.choices } };
}

/** A table block's cells as the page shows them, row by row. */
export const cellsOf = ({ rows, columns }) =>
  Array.from({ length: rows }, (_, row) => columns.map((column) => shown(column, column.value(row), row)));

/** The words and figures of a block, apart from those drawn in a chart. */
export const blockText = (block) =>
  [
    block.title,
    block.keyFigures,
    block.note,
    plainText(block.text ?? ''),
    ...caveatsOf(block),
    ...(block.kind === 'table' ? cellsOf(block).flat() : []),
  ]
    .filter(Boolean)
    .join(' ');
