import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { MOST_ROWS, MOST_ROWS_UNCUT, USUAL_ROWS } from '../blocks/export/excerpt.ts';
import { reportParts, results } from '../state/results.ts';
import { reportPlan, setReportPlan } from '../state/workspace.ts';
import { Checklist, optionsOf, TextInput } from '../ui/controls.tsx';

interface NumberInputProps {
  label: string;
  placeholder: string;
  value?: number;
  /** What is wrong with a number, if anything. */
  judge(value: number): string | false;
  onChange(value: number | undefined): void;
}

/** Only a blank or a sound number becomes the setting, so that a report can always be made. */
function NumberInput({ value, judge, onChange, ...rest }: NumberInputProps): VNode {
  const read = (text: string): number | undefined => (text.trim() ? Number(text.replace(',', '.')) : undefined);
  const [typed, setTyped] = useState(String(value ?? ''));
  useEffect(() => setTyped((text) => (read(text) === value ? text : String(value ?? ''))), [value]);
  const faultIn = (number?: number): string | undefined => (number !== undefined && judge(number)) || undefined;
  return (
    <TextInput
      {...rest}
      value={typed}
      fault={faultIn(read(typed))}
      onChange={(text) => {
        setTyped(text);
        if (!faultIn(read(text))) onChange(read(text));
      }}
    />
  );
}

/** What goes into the report. */
export function ReportOptions(): VNode {
  const { omitted = [], rows, step } = reportPlan.value;
  const parts = reportParts.value;
  const stepLabel = results.value.sections
    .flatMap(({ name, blocks }) => (omitted.includes(name) ? [] : blocks))
    .map(({ content }) => content.kind === 'table' && content.digest?.stepLabel)
    .find(Boolean);
  return (
    <div class="fields report-options">
      <Checklist
        label="In the report, after the answer"
        options={optionsOf(parts)}
        value={parts.filter((name) => !omitted.includes(name))}
        // The sections of another question keep their ticks.
        onChange={(ticked) =>
          setReportPlan({ omitted: [...new Set([...omitted, ...parts])].filter((name) => !ticked.includes(name)) })
        }
      />
      <NumberInput
        label={`Rows kept of a table over ${MOST_ROWS_UNCUT}`}
        placeholder={`about ${USUAL_ROWS}`}
        value={rows}
        judge={(n) =>
          !(Number.isInteger(n) && n >= 2 && n <= MOST_ROWS) && `Enter a whole number from 2 to ${MOST_ROWS}.`
        }
        onChange={(n) => setReportPlan({ rows: n })}
      />
      {stepLabel && (
        <NumberInput
          label={stepLabel}
          placeholder="a round one"
          value={step}
          judge={(n) => !(n > 0 && n < Infinity) && 'Enter a number above 0.'}
          onChange={(n) => setReportPlan({ step: n })}
        />
      )}
    </div>
  );
}
