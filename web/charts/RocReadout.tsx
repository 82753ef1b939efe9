import type { VNode } from 'preact';
import type { CutoffTable } from '../../wasm/src/index.ts';
import { count, probability } from '../ui/format.ts';

/** The table of cut-offs, in the user's terms. */
export interface Cutoffs {
  table: CutoffTable;
  /** What follows "positive if". */
  rule(row: number): string;
  negative: { name: string; size: number };
  positive: { name: string; size: number };
  /** Makes this row the cut-off in use. */
  take?(row: number): void;
}

export function RocReadout({
  cutoffs: { table, rule, negative, positive },
  row,
}: {
  cutoffs: Cutoffs;
  row: number;
}): VNode {
  const rates = [
    ['Sensitivity', table.sensitivity],
    ['Specificity', table.specificity],
    ['Youden index', table.youden],
  ] as const;
  const called = [table.truePositives[row], table.falsePositives[row]];
  return (
    <>
      <b>{`Positive if ${rule(row)}`}</b>
      <table>
        <tbody>
          <tr>
            <td />
            {['Lower', 'Empirical', 'Upper'].map((name) => (
              <th key={name} scope="col">
                {name}
              </th>
            ))}
          </tr>
          {rates.map(([name, { lower, empirical, upper }]) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td>{probability(lower[row])}</td>
              <td>{probability(empirical[row])}</td>
              <td>{probability(upper[row])}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <table>
        <tbody>
          <tr>
            <td />
            <th scope="col">{positive.name}</th>
            <th scope="col">{negative.name}</th>
          </tr>
          <tr>
            <th scope="row">Test positive</th>
            <td>{count(called[0])}</td>
            <td>{count(called[1])}</td>
          </tr>
          <tr>
            <th scope="row">Test negative</th>
            <td>{count(positive.size - called[0])}</td>
            <td>{count(negative.size - called[1])}</td>
          </tr>
        </tbody>
      </table>
    </>
  );
}
