import createEngine from '#engine';
import { type ComparisonCalls, comparisonChecks } from './calls/comparison.ts';
import { type DiagnosisCalls, diagnosisChecks } from './calls/diagnosis.ts';
import { type FutureCalls, futureChecks } from './calls/future.ts';
import { type LifetimeCalls, lifetimeChecks } from './calls/lifetimes.ts';
import { type OrderingCalls, orderingChecks } from './calls/ordering.ts';
import { type OverTimeCalls, overTimeChecks } from './calls/overTime.ts';
import { type RankCalls, rankChecks } from './calls/ranks.ts';
import { type ReproducibilityCalls, reproducibilityChecks } from './calls/reproducibility.ts';
import { type RocCalls, rocChecks } from './calls/roc.ts';
import { type TotalCalls, totalChecks } from './calls/total.ts';
import type { Checks } from './checks.ts';
import { NpiError, type NpiErrorCode } from './error.ts';

export type * from './calls/comparison.ts';
export type * from './calls/diagnosis.ts';
export type * from './calls/future.ts';
export type * from './calls/lifetimes.ts';
export type * from './calls/ordering.ts';
export type * from './calls/overTime.ts';
export type * from './calls/ranks.ts';
export type * from './calls/reproducibility.ts';
export type * from './calls/roc.ts';
export type * from './calls/total.ts';
export * from './error.ts';
export { limits } from './limits.ts';
export type * from './types.ts';

export interface Npi
  extends RocCalls,
    DiagnosisCalls,
    OrderingCalls,
    ComparisonCalls,
    FutureCalls,
    TotalCalls,
    LifetimeCalls,
    OverTimeCalls,
    RankCalls,
    ReproducibilityCalls {
  /** The size of the engine's memory, which grows to the largest need so far. */
  heapBytes(): number;
}

const checks: Checks<Npi> = {
  ...rocChecks,
  ...diagnosisChecks,
  ...orderingChecks,
  ...comparisonChecks,
  ...futureChecks,
  ...totalChecks,
  ...lifetimeChecks,
  ...overTimeChecks,
  ...rankChecks,
  ...reproducibilityChecks,
  heapBytes: () => ({}),
};

interface Answer {
  refusal?: { code: NpiErrorCode; argument: string; message: string };
}

/** Starts an engine of its own. Every call on it is synchronous, and takes and returns plain data. */
export async function load(): Promise<Npi> {
  const engine = await createEngine().catch((cause: unknown) => {
    const advice = 'The engine needs WebAssembly with SIMD and exceptions. Use a current browser, or Node 20 or later.';
    throw Object.assign(new NpiError('unsupported', '', advice), { cause });
  });
  const calls = Object.entries(checks).map(([name, check]) => [
    name,
    (args: unknown) => {
      const answer = engine[name](check(args, '') as object) as Answer;
      if (answer.refusal) throw new NpiError(answer.refusal.code, answer.refusal.argument, answer.refusal.message);
      return answer;
    },
  ]);
  return Object.fromEntries(calls) as Npi;
}
