import type { VNode } from 'preact';
import { FactList } from '../blocks/KeyFigures.tsx';
import { Notated } from '../blocks/Notated.tsx';
import { fields, prepared } from '../state/pipeline.ts';
import { type Head, headOf } from '../state/reportHead.ts';
import { workspace } from '../state/workspace.ts';

export const reportHead = (): Head => headOf(workspace.value, prepared.value, fields.value);

export function ReportHead(): VNode {
  const { title, about, settings } = reportHead();
  return (
    <section class="report">
      <h2>{title}</h2>
      <p>{about}</p>
      <Notated>
        <FactList facts={settings.map(([label, value]) => ({ label, value }))} />
      </Notated>
    </section>
  );
}
