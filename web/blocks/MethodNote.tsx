import type { VNode } from 'preact';
import { assumptionsOf, referencesOf } from './export/paragraph.ts';
import { Notated } from './Notated.tsx';
import type { Method } from './types.ts';

const HOW_TO_CHECK =
  'To check the data for drift over time, choose a date, a year, a batch or a running number under In order of.';

export const References = ({ works }: { works: string[] }): VNode => (
  <>
    <h3>References</h3>
    <ul>
      {works.map((work) => (
        <li key={work}>{work}</li>
      ))}
    </ul>
  </>
);

export function MethodNote({ method }: { method: Method }): VNode {
  return (
    <div class="method">
      <Notated>
        <h3>The event</h3>
        <p>{method.event}</p>
        {method.formulas.map((formula) => (
          // biome-ignore lint/a11y/noNoninteractiveTabindex: a wide formula scrolls by keyboard
          <div key={formula} class="formula" tabIndex={0} dangerouslySetInnerHTML={{ __html: formula }} />
        ))}
        <p>{method.notation}</p>
        <h3>Assumptions</h3>
        <p>{assumptionsOf(method)}</p>
        <p>{method.driftCheck ?? HOW_TO_CHECK}</p>
        <h3>Ties</h3>
        <p>{method.ties}</p>
        <References works={referencesOf(method)} />
      </Notated>
    </div>
  );
}
