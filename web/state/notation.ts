import { computed } from '@preact/signals';
import type { Notation } from '../blocks/notation/text.ts';
import { fields, prepared } from './pipeline.ts';
import { notationOf } from './verbatim.ts';
import { workspace } from './workspace.ts';

export const notation = computed((): Notation => notationOf(workspace.value, prepared.value, fields.value));
