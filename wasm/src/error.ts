export type NpiErrorCode =
  'invalid' | 'empty' | 'unknownKey' | 'limit' | 'impossible' | 'ambiguous' | 'unsupported' | 'memory';

/** One way to settle an ambiguity: call again with `options` added. */
export interface Choice {
  label: string;
  options: Record<string, string | boolean>;
}

/** Refused input. The message says what to change. */
export class NpiError extends Error {
  override readonly name = 'NpiError';
  readonly code: NpiErrorCode;
  readonly argument: string;
  readonly choices: Choice[];

  constructor(code: NpiErrorCode, argument: string, message: string, choices: Choice[] = []) {
    super(message);
    this.code = code;
    this.argument = argument;
    this.choices = choices;
  }
}

/** An NpiError as plain data, which can pass between threads. */
export type Refusal = Pick<NpiError, 'code' | 'argument' | 'message' | 'choices'>;

export function refusalOf(error: unknown): Refusal {
  if (!(error instanceof NpiError)) throw error;
  return { code: error.code, argument: error.argument, message: error.message, choices: error.choices };
}
