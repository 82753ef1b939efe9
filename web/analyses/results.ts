import { type Answer, type Caveats, type Method, plainText, type Remarks } from '../blocks/types.ts';
import type { Dataset } from '../data/dataset.ts';
import { basisOf } from './basis.ts';
import { withCaveats } from './figures.ts';
import type { Form } from './form.ts';
import { checkDrift, type Ordered, OVER_TIME } from './overTime/index.ts';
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

const cautionsIn = (remarks: Answer['remarks']): Answer['remarks'] => remarks.filter(({ tone }) => tone === 'caution');

/**
 * Carries out a plan, and adds what every analysis owes the reader: the basis, the subgroups, the caveats and the check
 * for drift. That check starts only when the answer's `checked`, a table or its own tab calls for it.
 */
export async function resultsOf(
  plan: Plan,
  { groups }: Form,
  all: Dataset,
  npi: Engine,
  { ordered, compareBy }: Pick<Answer, 'compareBy'> & { ordered?: Ordered },
): Promise<Results> {
  const { data = all } = plan;
  const { answer: finding, summary, sections } = await plan.solve(npi);
  const { marker, markers = [marker ?? 0], ...answer } = finding;
  const drift = ordered && checkDrift(npi, data, ordered, { markers, groups });
  const late = async (): Promise<Answer['remarks']> => listOf({ drift: await drift?.remark() });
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
  const urgent = cautionsIn(listOf(own));

  async function* completed({ name, blocks }: Section): Blocks {
    for await (const block of withinLimits(`the rest of ${name}`, blocks())) {
      if (block.kind !== 'table') {
        yield withCaveats(block, ofData);
        continue;
      }
      const ofDrift = name === OVER_TIME ? [] : cautionsIn(await late());
      const more = [...ofDrift, ...urgent].filter(({ id }) => !block.caveats?.[id]);
      yield withCaveats(block, { ...textsOf(more), ...ofData });
    }
  }
  async function* opening(): Blocks {
    if (data.split) yield* subgroupBlocks(data, data.split, finding);
    yield* summary();
  }
  const first: Answer = { ...answer, remarks, basis: basisOf(data, marker, groups), compareBy };
  const checked = async (): Promise<Answer> => ({ ...first, remarks: [...remarks, ...(await late())] });
  return {
    method: drift ? { ...plan.method, driftCheck: drift.method } : plan.method,
    answer: drift ? { ...first, checked } : first,
    sections: [{ name: SUMMARY, blocks: opening }, ...sections, drift?.section].flatMap((section) =>
      section ? { name: section.name, blocks: () => completed(section) } : [],
    ),
  };
}
