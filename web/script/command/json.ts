import { range } from 'd3-array';
import { answerOf } from '../answer.ts';
import { figuresOf, type LazyTable, questionOf, tablesOf } from '../result.ts';
import type { Study } from '../study.ts';

const ROWS_AT_ONCE = 2000;

/** JSON has no infinity, and null is an empty cell. */
const finite = (value: unknown): unknown => (value === Infinity ? 'Inf' : value === -Infinity ? '-Inf' : value);

function* tableJson({ length, rowAt, ...head }: LazyTable): Iterable<string> {
  yield `${JSON.stringify(head).slice(0, -1)},"rows":[`;
  for (let start = 0; start < length; start += ROWS_AT_ONCE) {
    const rows = range(start, Math.min(length, start + ROWS_AT_ONCE)).map((row) => rowAt(row).map(finite));
    yield (start > 0 ? ',' : '') + JSON.stringify(rows).slice(1, -1);
  }
  yield ']}';
}

/** What `analyse` gives, in pieces, since a long table outgrows a string. */
export function* toJson({ notices, ...found }: Study, saved: object): Iterable<string> {
  const report = 'report' in found ? found.report : undefined;
  const head = {
    answer: report ? answerOf(report) : null,
    question: 'asked' in found ? questionOf(found.asked, saved) : null,
    notices,
    figures: report ? figuresOf(report) : [],
  };
  yield `${JSON.stringify(head).slice(0, -1)},"tables":[`;
  for (const [i, table] of (report ? tablesOf(report) : []).entries()) {
    if (i > 0) yield ',';
    yield* tableJson(table);
  }
  yield ']}\n';
}
