import * as v from 'valibot';
import { parseRange } from '../../../wasm/src/table/structure/range.ts';
import { encodings, separators } from '../../../wasm/src/table/types.ts';
import { analysisIds } from '../../analyses/index.ts';
import { MOST_ROWS } from '../../blocks/export/excerpt.ts';
import { rolesSchema, tableChoicesSchema } from '../../data/choices.ts';
import { stepSchema } from '../../data/steps/schema.ts';

export const CONFIDENCE_LEVELS = [0.8, 0.9, 0.95, 0.975, 0.99, 0.999];

const analysisId = v.picklist(analysisIds);

export const settingsSchema = v.record(v.string(), v.union([v.string(), v.array(v.string())]));

const captionsSchema = v.partial(v.strictObject({ title: v.string(), x: v.string(), y: v.string(), z: v.string() }));

const reportPlanSchema = v.partial(
  v.strictObject({
    /** The names of the sections that are left out, so that one which a later release adds goes in. */
    omitted: v.array(v.string()),
    rows: v.pipe(v.number(), v.integer(), v.minValue(2), v.maxValue(MOST_ROWS)),
    step: v.pipe(v.number(), v.finite(), v.gtValue(0)),
  }),
);
export type ReportPlan = v.InferOutput<typeof reportPlanSchema>;

/** Everything that the user has set, apart from the data. */
export const setupSchema = v.object({
  analysis: analysisId,
  reading: v.partial(
    v.strictObject({
      separator: v.picklist(separators),
      decimal: v.picklist(['.', ',']),
      header: v.boolean(),
      sheet: v.string(),
      encoding: v.picklist(Object.keys(encodings)),
      hiddenRows: v.boolean(),
      literal: v.boolean(),
      range: v.pipe(
        v.string(),
        v.check((text) => text === '' || parseRange(text) !== undefined),
      ),
      transposed: v.boolean(),
    }),
  ),
  steps: v.optional(v.array(stepSchema), () => []),
  choices: tableChoicesSchema,
  /** From the least to the most recently changed. */
  roles: v.record(analysisId, rolesSchema),
  settings: v.record(analysisId, settingsSchema),
  /** By figure. */
  captions: v.record(v.string(), captionsSchema),
  digits: v.pipe(v.number(), v.integer(), v.minValue(2), v.maxValue(10)),
  /** The level of the classical intervals, if not 0.95. */
  confidence: v.optional(v.picklist(CONFIDENCE_LEVELS)),
  report: v.optional(v.record(analysisId, reportPlanSchema)),
  /** How copied and exported figures are written. */
  notation: v.optional(v.partial(v.strictObject({ decimalComma: v.boolean(), apa: v.boolean() }))),
  /** The title of the example that the data are, while they are unchanged. */
  example: v.optional(v.string()),
});

export type Setup = v.InferOutput<typeof setupSchema>;

/** How far the settings of a saved file or link have been checked. */
export const reviewSchema = v.object({
  /** An edit counts once there has been an answer. Until then the user is answering questions. */
  stage: v.picklist(['opened', 'answered', 'edited']),
  /** The ids of the checks that have not yet passed. */
  unproven: v.array(v.string()),
  misfits: v.array(v.object({ id: v.optional(v.string()), text: v.string() })),
});
export type SettingsReview = v.InferOutput<typeof reviewSchema>;

/** The set-up was made for other data, and has yet to be fitted to these. */
export const carriedSchema = v.object({
  /** The columns that those data had, those of them in use, and how they were read. */
  names: v.array(v.string()),
  inUse: v.array(v.string()),
  reading: setupSchema.entries.reading,
  /** These data have the same file name or the same header. */
  sameSource: v.boolean(),
});

export interface DataFile {
  name: string;
  blob: Blob;
  /** The file on disk, of which `blob` may be a copy. It cannot be read once it has changed. */
  original?: Blob;
}

export interface Workspace extends Setup {
  source: string | DataFile;
  /** The page chose the example, so each analysis may show its own. */
  opening?: boolean;
  /** The file that the settings are for, which a reload has lost. */
  awaited?: { name: string; size?: number };
  review?: SettingsReview;
  carried?: v.InferOutput<typeof carriedSchema>;
  /** What could not be kept from the data before. */
  lost?: string[];
}
