import { load, NpiError } from '../../wasm/src/index.ts';
import { readTyped } from '../../wasm/src/table/read.ts';
import { Form } from '../../web/analyses/form.ts';
import { analyses } from '../../web/analyses/index.ts';
import { resultsOf } from '../../web/analyses/results.ts';
import { shown } from '../../web/blocks/columns.ts';
import { toParagraph } from '../../web/blocks/export/paragraph.ts';
import { plainText } from '../../web/blocks/types.ts';
import { DataFault } from '../../web/data/question.ts';
import { understand } from '../../web/data/understand.ts';

export { analyses };
export const npi = await load();
const engine = new Proxy({}, { get: (_, call) => async (args) => npi[call](args) });

/** What an analysis makes of a table, short of any result. */
export async function see(input, analysis, { choices = {}, settings = {}, reading = {} } = {}) {
  const table = await readTyped(input, reading);
  const form = new Form(settings);
  return { table, form, ...understand(table, analyses[analysis].need(form), choices) };
}

const asked = (question, rest) => ({
  ...rest,
  question,
  text: [
    question.text,
    ...question.offers.flatMap(({ label, detail = '' }) => [label, detail]),
    ...(question.ordering?.order ?? []),
    ...(question.context ?? []),
  ].join(' '),
});

/**
 * What the page would show, without a browser: a `question`, a `fault` in an option, or an `answer` with its sections.
 * `text` is all that the question or the answer says.
 */
export async function analyse(input, analysis, work = {}) {
  try {
    const seen = await see(input, analysis, work);
    if (seen.question) return asked(seen.question, seen);
    const plan = analyses[analysis].plan(seen.form, seen.dataset);
    const fault = seen.form.fields.find((field) => field.fault)?.fault;
    if (fault) return { ...seen, fault, text: fault };
    const { answer, sections } = await resultsOf(plan, seen.form, seen.dataset, engine);
    async function blocks(name) {
      const all = [];
      for (const section of sections.filter((each) => name === undefined || each.name === name))
        for await (const block of section.blocks()) all.push(block);
      return all;
    }
    const paragraph = toParagraph(answer, plan.method);
    const text = paragraph.slice(0, paragraph.indexOf(plan.method.summary)).replaceAll('\u00a0', ' ').trim();
    return {
      ...seen,
      answer,
      sentence: plainText(answer.sentence),
      text,
      paragraph,
      blocks,
      tabs: sections.map(({ name }) => name),
    };
  } catch (error) {
    if (error instanceof DataFault) return asked(error.question);
    if (error instanceof NpiError) return asked({ text: error.message, offers: error.choices });
    throw error;
  }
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

/** The same for a workspace, as saved work opens into one. */
export const reopen = ({ source, analysis, reading, choices, roles, settings }) =>
  analyse(typeof source === 'string' ? source : source.blob, analysis, {
    reading,
    choices: { ...choices, roles: roles[analysis] },
    settings: settings[analysis],
  });
