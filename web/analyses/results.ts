import { type Answer, plainText, type Remark } from '../blocks/types.ts';
import type { Dataset } from '../data/dataset.ts';
import type { Engine } from '../worker/engine.ts';
import { basisOf } from './basis.ts';
import type { Form } from './form.ts';
import { subgroupBlocks } from './subgroups.ts';
import type { Blocks, Plan, Section } from './types.ts';
import { withinLimits } from './withinLimits.ts';

export const SUMMARY = 'Summary';

export interface Results {
  answer: Answer;
  /** The first is the summary. */
  sections: Section[];
}

/** Carries out a plan, and adds what every analysis owes the reader: the basis, the subgroups, and the caveats. */
export async function resultsOf(plan: Plan, { groups }: Form, all: Dataset, npi: Engine): Promise<Results> {
  const { data = all } = plan;
  const { answer: finding, summary, sections } = await plan.solve(npi);
  const { marker, ...answer } = finding;
  const { filter, cautions } = data.origin;
  const warnings = cautions.map(({ text, offer }): Remark => ({ text, tone: 'caution', action: offer }));
  const caveats = [...(filter ? [filter] : []), ...cautions.map(({ text }) => text)];

  // A table travels without the answer, so it also takes the answer's own cautions.
  const urgent = (answer.remarks ?? []).filter(({ tone }) => tone === 'caution').map(({ text }) => plainText(text));
  async function* withCaveats(name: string, blocks: Blocks): Blocks {
    for await (const block of withinLimits(`the rest of ${name}`, blocks)) {
      const own = block.kind === 'note' ? [] : (block.caveats ?? []);
      const more = block.kind === 'table' ? urgent.filter((text) => !own.some((each) => text.startsWith(each))) : [];
      yield block.kind === 'note' ? block : { ...block, caveats: [...own, ...more, ...caveats] };
    }
  }
  async function* opening(): Blocks {
    if (data.split) yield* subgroupBlocks(data, data.split, finding);
    yield* summary();
  }
  return {
    answer: { ...answer, remarks: [...warnings, ...(answer.remarks ?? [])], basis: basisOf(data, marker, groups) },
    sections: [{ name: SUMMARY, blocks: opening }, ...sections.filter((section) => !!section)].map(
      ({ name, blocks }) => ({
        name,
        blocks: () => withCaveats(name, blocks()),
      }),
    ),
  };
}
