import type { VNode } from 'preact';
import { update, workspace } from '../state/workspace.ts';
import { Checklist } from '../ui/controls.tsx';

export function NotationOptions(): VNode {
  const chosen = Object.entries(workspace.value.notation ?? {}).flatMap(([key, isOn]) => (isOn ? key : []));
  return (
    <Checklist
      label="In copies and exports"
      options={[
        ['decimalComma', 'Decimal comma'],
        ['apa', 'APA style'],
      ]}
      value={chosen}
      onChange={(keys) => update({ notation: Object.fromEntries(keys.map((key) => [key, true])) })}
    />
  );
}
