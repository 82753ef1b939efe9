import { splitBound } from '../../../wasm/src/table/values/value.ts';
import { counted } from '../../../wasm/src/wording.ts';
import type { Remark, Remarks } from '../../blocks/types.ts';
import type { StripPlotProps } from '../../charts/StripPlot.tsx';
import { optionsOf } from '../../ui/controls.tsx';
import { measurement } from '../../ui/format.ts';
import type { Form, Settings } from '../form.ts';
import { caution } from '../phrases.ts';
import type { Engine } from '../types.ts';
import type { Cut, Edge } from './binaryTest.ts';
import { type Study, seenKey } from './study.ts';

/** The user's own cut-off between two groups. */
export interface OwnCutoff extends Edge {
  /** The side that a typed sign calls positive, if there is a sign. */
  below?: boolean;
  /** It was picked on a chart of these data. */
  seen: boolean;
  /** The options that include the value itself among the positive results, or no longer do. */
  including(included: boolean, falling: boolean): Record<string, string>;
}

interface Asking {
  key?: string;
  /** Names the marker in the label. */
  subject?: string;
  /** What is used while the user gives none. */
  otherwise?: string;
}

/** `k` is the marker, or −1 while that is not known. */
export function askOwnCutoff(
  form: Form,
  study: Study,
  k: number,
  { key = 'cutoff', subject, otherwise = 'Best by Youden' }: Asking = {},
): OwnCutoff | undefined {
  const { data, directions } = study;
  const ways = new Set(k < 0 ? directions.falling : [directions.falling[k]]);
  const falling = ways.has(true);
  const lead = subject ? `${subject}: positive if` : 'Positive if';
  const label = `${lead} ${ways.size > 1 ? 'beyond' : falling ? 'below' : 'above'}`;
  const own = (value: number, more?: Partial<OwnCutoff>): OwnCutoff => ({
    value,
    seen: form.peek(seenKey(key)) === form.peek(key),
    including: (included, down) => ({ [key]: `${included ? (down ? '≤ ' : '≥ ') : ''}${form.write(value)}` }),
    ...more,
  });
  if (data.kind === 'categories') {
    const offset = Number(falling);
    const possible = optionsOf(data.categories.slice(offset, data.categories.length - 1 + offset));
    const at = form.one(key, label, possible, { other: otherwise });
    return at < 0 ? undefined : own(at + offset);
  }
  const parse = (text: string): OwnCutoff | undefined => {
    const [amount, bound] = splitBound(text);
    return text === '' ? undefined : own(form.read(amount), bound && { included: !bound.open, below: bound.below });
  };
  const typed = form.text(key, splitBound(form.peek(key)?.trim() ?? '')[1] ? lead : label, '', parse, {
    placeholder: otherwise,
  });
  form.alongside(study.pin);
  return typed;
}

/** The options for a cut-off that the user has picked on a chart. */
export function picked(form: Form, study: Study, k: number, value: number): Settings {
  const cutoff = study.testOf(k).typed(value, form);
  return { rule: 'typed', cutoff, cutoffSeen: cutoff, ...study.pin(true) };
}

/** The cut-off as a line that can be dragged across the data. */
export const cutoffMover = (form: Form, study: Study, k: number, at: number): StripPlotProps['cutoffs'] => ({
  label: 'Cut-off',
  values: [{ label: 'Cut-off', at }],
  move: (_, to) => form.set(picked(form, study, k, to)),
});

/** Why the data cannot say who is positive at this cut-off. */
function obstacle({ markers, directions, names }: Study, k: number, own: OwnCutoff): Remark | undefined {
  const falling = directions.falling[k];
  if (own.below !== undefined && own.below !== falling) {
    const [used, other] = falling ? ['lower', 'higher'] : ['higher', 'lower'];
    return caution(
      `Your cut-off calls ${other} results positive, but ${used} ones are taken to point to ${names[1]}.`,
      directions.flip(`Switch to ${other}`, [{ k }]),
    );
  }
  const tiesGoDown = falling === (own.included === true);
  const vague = markers[k].loosest?.find((limit) => {
    if (!Number.isFinite(own.value)) return false;
    return own.value === limit.value
      ? !limit.open && limit.below !== tiesGoDown
      : own.value < limit.value === limit.below;
  });
  return vague && caution(`A result of ${vague.text} could lie on either side of ${measurement(own.value)}.`);
}

/** The rule at the user's cut-off, if the data allow one, and what the user should know of it. */
export async function ownCut(
  npi: Engine,
  study: Study,
  k: number,
  own: OwnCutoff,
): Promise<{ cut?: Cut; remarks: Remarks }> {
  const unusable = obstacle(study, k, own);
  if (unusable) return { remarks: { unusable } };
  const test = study.testOf(k);
  const cut = await test.cutAt(npi, own);
  const positives = ({ counts }: Cut): number => counts.truePositives + counts.falsePositives;
  const results = `${study.nameOf(k)} result`.trim();
  const typed = study.data.kind === 'numbers' && !own.seen;
  const tied = typed
    ? Math.abs(positives(await test.cutAt(npi, { ...own, included: !own.included })) - positives(cut))
    : 0;
  const [now, other] = own.included ? ['positive', 'negative'] : ['negative', 'positive'];
  const all =
    positives(cut) === 0 ? 'negative' : cut.counts.trueNegatives + cut.counts.falseNegatives === 0 && 'positive';
  return {
    cut,
    remarks: {
      allOneSide:
        all && caution(`Every ${results} is ${all} at ${measurement(own.value)}. Check the cut-off and its unit.`),
      atCutoff: tied > 0 && {
        text: `${counted(tied, results)} of exactly ${measurement(own.value)} ${tied > 1 ? 'count' : 'counts'} as ${now}.`,
        action: { label: `Count as ${other}`, options: own.including(!own.included, study.directions.falling[k]) },
      },
    },
  };
}
