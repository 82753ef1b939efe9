import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { type Code, withCodes } from '../../data/choices.ts';
import { choices, choose } from '../../state/workspace.ts';
import { optionsOf, Select, TextInput } from '../../ui/controls.tsx';

/** The codes that stand for a missing value, column by column. `first` is the column offered to begin with. */
export function MissingCodes({ names, first }: { names: string[]; first?: string }): VNode {
  const [picked, setPicked] = useState<string | undefined>(undefined);
  const [text, setText] = useState('');
  const { codes = [] } = choices.value;
  const column = picked !== undefined && ['', ...names].includes(picked) ? picked : (first ?? '');
  const add = (event: Event): void => {
    event.preventDefault();
    const typed = text
      .split(/;|, /)
      .map((code) => code.trim())
      .filter(Boolean);
    choose(
      withCodes(
        choices.value,
        (column ? [column] : names).flatMap((name) => typed.map((code) => ({ column: name, code, missing: true }))),
      ),
    );
    setText('');
  };
  const said = ({ column: name, code, missing, value }: Code): string =>
    `${code} in ${name} is ${missing ? 'missing' : (value ?? 'a real value')}`;
  return (
    <details>
      <summary>Missing-value codes{codes.length > 0 && ` (${codes.length})`}</summary>
      {codes.length > 0 && (
        <ul class="codes">
          {codes.map((code) => (
            <li key={said(code)}>
              <span>{said(code)}</span>
              <button
                type="button"
                aria-label={`Forget that ${said(code)}`}
                onClick={() => choose({ codes: codes.filter((other) => other !== code) })}
              >
                ×
              </button>
            </li>
          ))}
        </ul>
      )}
      <form class="stack tight" onSubmit={add}>
        <Select label="In the column" value={column} options={optionsOf(names, 'Every column')} onChange={setPicked} />
        <TextInput label="Codes" value={text} placeholder="-99; not done" onChange={setText} />
        <button type="submit" disabled={text.trim() === ''}>
          Take as missing
        </button>
      </form>
    </details>
  );
}
