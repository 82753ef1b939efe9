import type { Remark, Remarks } from '../../blocks/types.ts';
import type { StripPlotProps } from '../../charts/StripPlot.tsx';
import { optionsOf } from '../../ui/controls.tsx';
import { nth } from '../../ui/format.ts';
import type { Form } from '../form.ts';
import { caution } from '../phrases.ts';
import type { Engine } from '../types.ts';
import { turned, valueName } from './direction.ts';
import { type Study, seenKey } from './study.ts';

/** The cut-offs in use for one marker: the user's, and the best where they have given none. */
export interface InUse {
  /** As the engine takes them. Absent where they are out of order, or too few. */
  cutoffs?: number[];
  /** The user has set some. */
  own: boolean;
  chosenHere: boolean;
  remarks: Remarks;
  movers: StripPlotProps['cutoffs'];
}

/** Cut-offs between neighbouring groups. Those in the arguments are as the engine has them. */
export interface Boundaries {
  named(k: number, cutoff: number): string;
  /** How they class a result. */
  ruleOf(k: number, cutoffs: number[]): string;
  inUse(npi: Engine, k: number, best: number[]): Promise<InUse>;
}

/** For three or more groups. */
export function askOwnCutoffs(form: Form, { data, markers, names, directions, pin }: Study): Boundaries {
  const categories = data.kind === 'categories' ? data.categories : undefined;
  const keys = names.slice(1).map((_, i) => `cutoff${i + 1}`);
  const ask = () =>
    keys.map((key, i) => {
      const label = names.every(({ length }) => length <= 12)
        ? `Cut-off between ${names[i]} and ${names[i + 1]}`
        : `${nth(i + 1)} cut-off`;
      if (!categories) {
        const value = form.optional(key, label, 'The best');
        form.alongside(pin);
        return value;
      }
      const at = form.one(key, label, optionsOf(categories), { other: 'The best' });
      return at < 0 ? undefined : at;
    });
  const typed = keys.length > 3 ? form.rarely(ask) : ask();
  const own = typed.some((value) => value !== undefined);
  const seen = keys.some((key, i) => typed[i] === undefined || form.peek(seenKey(key)) === form.peek(key));
  const picked = (values: number[]): Record<string, string> =>
    Object.fromEntries(
      keys.flatMap((key, i) => {
        const text = values[i] === undefined ? '' : (categories?.[values[i]] ?? form.write(values[i]));
        return [key, seenKey(key)].map((each) => [each, text]);
      }),
    );
  const named: Boundaries['named'] = (k, cutoff) => {
    const value = turned(cutoff, directions.falling[k]);
    return categories?.[value] ?? valueName(markers[k], value);
  };
  return {
    named,
    ruleOf: (k, cutoffs) =>
      `${cutoffs.map((cutoff, i) => `${names[i]} if ${named(k, cutoff)} or ${directions.falling[k] ? 'higher' : 'lower'}`).join(', else ')}, else ${names.at(-1)}`,
    async inUse(_, k, best) {
      const turn = (value: number): number => turned(value, directions.falling[k]);
      const cutoffs = typed.map((value, i) => (value === undefined ? best[i] : turn(value)));
      const rising = cutoffs.every((cutoff, i) => cutoff !== undefined && (i === 0 || cutoff > cutoffs[i - 1]));
      const action = { label: 'Back to the best', options: picked([]) };
      const at = cutoffs.map(turn);
      const remark: Remark = rising
        ? { text: 'The plot uses your own cut-offs.', action }
        : caution(
            `Each of your cut-offs must be ${directions.falling[k] ? 'below' : 'above'} the one before it.`,
            action,
          );
      return {
        cutoffs: rising ? cutoffs : undefined,
        own,
        chosenHere: rising && seen,
        remarks: { ownCutoffs: own && remark },
        movers: rising
          ? {
              label: 'Cut-offs',
              values: at.map((value, i) => ({ label: `Cut-off ${i + 1}`, at: value })),
              move: (i, to) => form.set({ ...picked(at.with(i, to)), ...pin(true) }),
            }
          : undefined,
      };
    },
  };
}
