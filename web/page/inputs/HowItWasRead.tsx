import type { VNode } from 'preact';
import { encodings } from '../../../wasm/src/table/types.ts';
import { counted } from '../../../wasm/src/wording.ts';
import { noticesOf } from '../../data/openTable.ts';
import { prepared } from '../../state/pipeline.ts';
import { reading, source, update } from '../../state/workspace.ts';
import { Select } from '../../ui/controls.tsx';
import { ScrollBox } from '../../ui/ScrollBox.tsx';
import { Sheet } from '../Sheet.tsx';

const MOST_NOTICES = 50;

const formatOptions = {
  separator: { tab: 'Tab', comma: 'Comma', semicolon: 'Semicolon', bar: 'Bar', spaces: 'Spaces', none: 'None' },
  decimal: { '.': 'Point', ',': 'Comma' },
  header: { true: 'Names', false: 'Data' },
  encoding: encodings,
  hiddenRows: { true: 'Read them', false: 'Leave them out' },
  literal: { true: 'Take as data' },
};

interface FormatSelectProps {
  label: string;
  name: keyof typeof formatOptions;
  auto?: string;
}

function FormatSelect({ label, name, auto }: FormatSelectProps): VNode {
  const names: Record<string, string> = formatOptions[name];
  const found = reading.value[name] === undefined ? names[String(prepared.value.table?.format[name])] : undefined;
  const set = (value: string): void => {
    const { [name]: _, ...rest } = reading.value;
    update({ reading: value === '' ? rest : { ...rest, [name]: 'true' in names ? value === 'true' : value } });
  };
  return (
    <Select
      label={label}
      value={String(reading.value[name] ?? '')}
      options={[['', auto ?? (found ? `${found} (auto)` : 'Auto')], ...Object.entries(names)]}
      onChange={set}
    />
  );
}

/** How the file was read, and the notices. Both fold away, unless the reading is in doubt. */
export function HowItWasRead(): VNode | null {
  const { table, refusal } = prepared.value;
  if (source.value === '' || (!table && !refusal)) return null;
  const notices = noticesOf(prepared.value);
  const { file, encoding, header, hiddenRows, lists } = table?.format ?? {};

  const guessed =
    (encoding !== undefined && !encoding.startsWith('utf')) || (header === false && !lists) || (hiddenRows ?? 0) > 0;
  const inDoubt = guessed || (refusal !== undefined && refusal.code !== 'unsupported');
  return (
    <div class="panel">
      <details key={String(inDoubt)} open={inDoubt || undefined}>
        <summary>How it was read</summary>
        <div class="stack tight">
          {table && (
            <ScrollBox label="Preview">
              <Sheet label="Preview" excerpt={table.firstRows} />
            </ScrollBox>
          )}
          {!file && <FormatSelect label="Separator" name="separator" />}
          <FormatSelect label="Decimal mark" name="decimal" />
          <FormatSelect label="First row" name="header" />
          {(encoding || !table) && typeof source.value !== 'string' && (
            <FormatSelect label="Encoding" name="encoding" />
          )}
          {(hiddenRows ?? 0) > 0 && <FormatSelect label="Hidden rows" name="hiddenRows" auto="Read them (auto)" />}
          <FormatSelect label="Units, means, keys" name="literal" auto="Leave out (auto)" />
        </div>
      </details>
      {notices.length > 0 && (
        <details>
          <summary>{counted(notices.length, 'notice')}</summary>
          <ul class="notices" aria-label="Notices">
            {notices.slice(0, MOST_NOTICES).map((notice) => (
              <li key={notice}>{notice}</li>
            ))}
            {notices.length > MOST_NOTICES && (
              <li>{`And ${counted(notices.length - MOST_NOTICES, 'more notice')}.`}</li>
            )}
          </ul>
        </details>
      )}
    </div>
  );
}
