import type { VNode } from 'preact';
import { type Meaning, withStatus } from '../../data/choices.ts';
import { labelName } from '../../data/datasets/lifetimes/status.ts';
import { prepared } from '../../state/pipeline.ts';
import { choices, choose } from '../../state/workspace.ts';
import { Select } from '../../ui/controls.tsx';
import { count } from '../../ui/format.ts';

const meanings: Record<Meaning, string> = { failure: 'Failure', censored: 'Censored', unknown: 'Leave out' };

/** What each value of the status column means. Several failures are competing causes. */
export function StatusCodes(): VNode | null {
  const data = prepared.value.understanding?.dataset;
  if (data?.kind !== 'lifetimes' || !data.status) return null;
  const { column, codes } = data.status;
  // A change shows at once, before the worker has answered.
  const own = choices.value.statuses?.find((each) => each.column === column)?.codes;
  const current = new Map(
    codes.map((code) => [code.label, (own?.find(({ label }) => label === code.label) ?? code).meaning]),
  );
  return (
    <>
      <h2>Status</h2>
      {codes.map(({ label, size }) => (
        <Select
          key={label}
          label={`${labelName(label)} (n\u00a0=\u00a0${count(size)})`}
          value={current.get(label) as Meaning}
          options={Object.entries(meanings)}
          onChange={(next) => choose(withStatus(choices.value, column, new Map(current).set(label, next as Meaning)))}
        />
      ))}
    </>
  );
}
