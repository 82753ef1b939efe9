import * as v from 'valibot';
import { NpiError } from '../../wasm/src/error.ts';
import { settingsSchema } from '../state/saved/schema.ts';
import { answerOf } from './answer.ts';
import type { Options, Result, Saved } from './api.d.ts';
import { openWork } from './open.ts';
import { figuresOf, questionOf, tablesOf } from './result.ts';
import { type Study, study } from './study.ts';

const optionsSchema = v.partial(
  v.strictObject({
    data: v.any(),
    set: settingsSchema,
    choose: v.array(v.string()),
    sections: v.array(v.string()),
    onProgress: v.function(),
  }),
);

function checked(options: unknown): Options {
  const parsed = v.safeParse(optionsSchema, options);
  if (parsed.success) return parsed.output;
  const path = v.getDotPath(parsed.issues[0]) ?? 'options';
  const known =
    'data; set, whose values are texts or lists of texts; choose and sections, lists of texts; and onProgress';
  throw new NpiError('invalid', path, `“${path}” is not valid. The options are ${known}.`);
}

function resultOf({ notices, ...found }: Study, saved: Saved): Result {
  if ('asked' in found)
    return { answer: null, question: questionOf(found.asked, saved), tables: [], figures: [], notices };
  const tables = tablesOf(found.report).map(({ length, rowAt, ...table }) => ({
    ...table,
    rows: Array.from({ length }, (_, row) => rowAt(row)),
  }));
  return { answer: answerOf(found.report), question: null, tables, figures: figuresOf(found.report), notices };
}

/** The decimals and the confidence level belong to ui/format.ts, so calls take turns, and each writes all its text in its own. */
let lastTurn: Promise<unknown> = Promise.resolve();

export async function analyse(saved: Saved, options: Options = {}): Promise<Result> {
  const own = checked(options);
  const [{ work, input }, given] = [openWork(saved, own), { ...saved }];
  // The caller may reuse its bytes while this call waits.
  const opened = { work, input: input instanceof Uint8Array ? new Uint8Array(input) : structuredClone(input) };
  const turn = lastTurn.then(async () => resultOf(await study(opened, own), given));
  // Nothing is kept of the result, which may be large.
  lastTurn = turn.then(
    () => {},
    () => {},
  );
  return turn;
}
