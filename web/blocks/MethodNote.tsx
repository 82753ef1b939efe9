import type { VNode } from 'preact';
import { assumptionsOf, referencesOf } from './export/paragraph.ts';
import { Notated } from './Notated.tsx';
import type { Method } from './types.ts';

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
        <h3>Ties</h3>
        <p>{method.ties}</p>
        <h3>References</h3>
        <ul>
          {referencesOf(method).map((reference) => (
            <li key={reference}>{reference}</li>
          ))}
        </ul>
      </Notated>
    </div>
  );
}
