import type { VNode } from 'preact';
import { useId, useState } from 'preact/hooks';
import type { Field } from '../analyses/form.ts';
import { analyses } from '../analyses/index.ts';
import { fields, prepared } from '../state/pipeline.ts';
import { CONFIDENCE_LEVELS } from '../state/saved/schema.ts';
import { analysisId, choose, confidence, digits, setOptions, settings, update } from '../state/workspace.ts';
import { Checklist, optionsOf, PairList, Select, TextInput } from '../ui/controls.tsx';
import { percentage } from '../ui/format.ts';
import { Introduction } from './Introduction.tsx';
import { NotationOptions } from './NotationOptions.tsx';

function Control({ field }: { field: Field }): VNode {
  const { key, label, hint, fault, write, alongside } = field;
  const common = {
    label,
    hint,
    fault,
    onChange: (value: string | string[]) =>
      setOptions(write?.(value as string[]) ?? { ...alongside?.(), [key]: value }),
  };
  // While the data are being read the fields are not rebuilt, so the setting is the more recent.
  const typed = settings.value[key];
  if (field.kind === 'text')
    return (
      <TextInput {...common} value={typeof typed === 'string' ? typed : field.value} placeholder={field.placeholder} />
    );
  if (field.kind === 'select')
    return (
      <Select
        {...common}
        value={field.options.find(([value]) => value === typed)?.[0] ?? field.value}
        options={field.options}
      />
    );
  const List = field.kind === 'pairs' ? PairList : Checklist;
  return <List {...common} value={field.value} options={field.options} />;
}

/** The counted outcome is stored with the table's roles, but is asked here because it changes the event. */
function CountedOutcome(): VNode | null {
  const data = prepared.value.understanding?.dataset;
  if (data?.kind !== 'events' || !data.outcomes || fields.value.length === 0) return null;
  const { all, success } = data.outcomes;
  return (
    <Select
      label="Count the outcome"
      value={success}
      options={optionsOf(all, 'None of these')}
      onChange={(chosen) => choose({ roles: { success: chosen } })}
    />
  );
}

/** Holds every control that changes the event whose probability is asked. */
export function Question(): VNode {
  const [wanted, setWanted] = useState(false);
  const more = useId();
  const controls = (keep: (field: Field) => unknown): VNode[] =>
    fields.value.filter(keep).map((field) => <Control key={field.key} field={field} />);
  const open = wanted || fields.value.some(({ rare, fault }) => rare && fault);
  return (
    <section class="question" aria-label="Question">
      <div class="heading">
        <h2>{analyses[analysisId.value].question}</h2>
        <div class="tools">
          <Introduction />
          <button type="button" class="more" aria-expanded={open} aria-controls={more} onClick={() => setWanted(!open)}>
            More
          </button>
        </div>
      </div>
      <div class="fields">
        {controls(({ leading }) => leading)}
        <CountedOutcome />
        {controls(({ leading, rare }) => !leading && !rare)}
      </div>
      <div id={more} class="fields" hidden={!open}>
        {open && controls(({ rare }) => rare)}
        <Select
          label="Decimals"
          value={String(digits.value)}
          options={optionsOf(['2', '3', '4', '5', '6', '8', '10'])}
          onChange={(value) => update({ digits: Number(value) })}
        />
        <Select
          label="Confidence level"
          value={String(confidence.value)}
          options={CONFIDENCE_LEVELS.map((level) => [String(level), percentage(level)])}
          onChange={(value) => update({ confidence: Number(value) })}
        />
        <NotationOptions />
      </div>
    </section>
  );
}
