import { quoted } from '../../wasm/src/wording.ts';
import { withColumns } from '../data/choices.ts';
import type { OpenTable } from '../data/openTable.ts';
import type { Offer } from '../data/question.ts';
import type { Sketch } from '../data/sketch.ts';
import { Form } from './form.ts';
import { analyses, analysisIds } from './index.ts';
import { choicesOf, type Setup } from './setup.ts';
import type { Analysis } from './types.ts';

const LONGEST_BARE = 24;

/** A name that is a sentence of its own, as in a survey, is cut and quoted. */
const short = (name: string): string => (name.length > LONGEST_BARE || /[?:]/.test(name) ? quoted(name) : name);

const inShort = (sketch: Sketch): Sketch => ({
  ...sketch,
  what: short(sketch.what),
  by: short(sketch.by),
  groups: sketch.groups.map(short),
  columns: { ...sketch.columns, values: sketch.columns.values?.map(short) },
});

/** What the other analyses can answer of this table, in its own names. */
export async function otherQuestions(table: Pick<OpenTable, 'sketch'>, setup: Setup): Promise<Offer[]> {
  const others = analysisIds
    .filter((id) => id !== setup.analysis)
    .map((id) => ({ id, analysis: analyses[id] as Analysis, choices: choicesOf({ ...setup, analysis: id }) }));
  const sketches = await table.sketch(
    others.map(({ id, analysis, choices }) => [analysis.need(new Form(setup.settings[id] ?? {})), choices]),
  );
  return others.flatMap(({ id, analysis, choices }, k) => {
    const sketch = sketches[k];
    const label = sketch && analysis.pose(inShort(sketch));
    if (!label) return [];
    // The click must lead to the question that was posed, and not to another guess.
    const posed = ['values', 'successes', 'group'].flatMap((role) =>
      sketch.columns[role]?.length ? [[role, sketch.columns[role]]] : [],
    );
    const roles = sketch.inDoubt ? withColumns(choices, sketch.layout, Object.fromEntries(posed)) : undefined;
    return { label, detail: analysis.name, analysis: id, choices: roles };
  });
}
