import { type Answer, type Caveats, type Method, plainText, type Remarks } from '../blocks/types.ts';
import type { Dataset } from '../data/dataset.ts';
import { basisOf } from './basis.ts';
import { withCaveats } from './figures.ts';
import type { Form } from './form.ts';
import { caution } from './phrases.ts';
import { subgroupBlocks } from './subgroups.ts';
import type { Blocks, Engine, Plan, Section } from './types.ts';
import { withinLimits } from './withinLimits.ts';

export const SUMMARY = 'Summary';

export interface Results {
  answer: Answer;
  method: Method;
  /** The first is the summary. */
  sections: Section[];
}

const listOf = (remarks: Remarks = {}): Answer['remarks'] =>
  Object.entries(remarks).flatMap(([id, each]) =>
    each ? { id, ...(typeof each === 'string' ? { text: each } : each) } : [],
  );

const textsOf = (remarks: Answer['remarks']): Caveats =>
  Object.fromEntries(remarks.map(({ id, text }) => [id, plainText(text)]));

/** Carries out a plan, and adds what every analysis owes the reader: the basis, the subgroups, and the caveats. */
export async function resultsOf(plan: Plan, { groups }: Form, all: Dataset, npi: Engine): Promise<Results> {
  const { data = all } = plan;
  const { answer: finding, summary, sections } = await plan.solve(npi);
  const { marker, ...answer } = finding;
  const { filter, cautions } = data.origin;
  const warnings = Object.fromEntries(
    Object.entries(cautions).map(([id, each]) => [
      id,
      typeof each === 'string' ? caution(each) : caution(each.text, each.offer),
    ]),
  );
  const own = { ...plan.remarks, ...answer.remarks };
  const remarks = listOf({ ...warnings, ...own });
  const ofData = { filter, ...textsOf(listOf(warnings)) };
  // A table travels without the answer, so it also takes the answer's own cautions.
  const urgent = listOf(own).filter(({ tone }) => tone === 'caution');

  async function* completed({ name, blocks }: Section): Blocks {
    for await (const block of withinLimits(`the rest of ${name}`, blocks())) {
      const more = block.kind === 'table' ? urgent.filter(({ id }) => !block.caveats?.[id]) : [];
      yield withCaveats(block, { ...textsOf(more), ...ofData });
    }
  }
  async function* opening(): Blocks {
    if (data.split) yield* subgroupBlocks(data, data.split, finding);
    yield* summary();
  }
  return {
    method: plan.method,
    answer: { ...answer, remarks, basis: basisOf(data, marker, groups) },
    sections: [{ name: SUMMARY, blocks: opening }, ...sections].flatMap((section) =>
      section ? { name: section.name, blocks: () => completed(section) } : [],
    ),
  };
}
