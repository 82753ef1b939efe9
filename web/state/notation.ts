import { computed } from '@preact/signals';
import type { Notation } from '../blocks/notation/text.ts';
import { fields, prepared } from './pipeline.ts';
import { verbatimOf } from './verbatim.ts';
import { workspace } from './workspace.ts';

const PLAIN: Notation = {};

/** How exports write their figures. */
export const notation = computed((): Notation => {
  const work = workspace.value;
  if (!work.notation?.apa && !work.notation?.decimalComma) return PLAIN;
  return { ...work.notation, verbatim: verbatimOf(work, prepared.value, fields.value) };
});
