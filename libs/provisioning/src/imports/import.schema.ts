import { z } from 'zod';
import { messageSchema } from '#messages';
import { plantFileLayoutSchema, plantFileOptionsSchema, rowErrorSchema } from '#plant-files';
import { jobSchema } from '#platform/jobs/job.schema';
import { querySwitch } from '#platform/query.schema';
import { textSchema } from '#rules';
import { fieldChangesSchema } from '../lines/line.schema';

export const importRequestSchema = z.strictObject({
  ...plantFileOptionsSchema.shape,
  dryRun: querySwitch.optional().describe('Report what would happen, and change nothing'),
  skipBadRows: querySwitch.optional().describe('Import the good rows of a file that has bad ones'),
  fileName: textSchema(255).optional().describe('For the record; the format is recognised by content'),
});
export type ImportRequest = z.infer<typeof importRequestSchema>;

/** How many errors and examples an import shows in place. */
export const SHOWN_ROWS = 100;

const importReportSchema = z.object({
  created: z.int(),
  updated: z.int(),
  unchanged: z.int(),
  errorCount: z.int(),
  errors: z.array(rowErrorSchema).describe(`The first ${SHOWN_ROWS}; errors.csv has them all`),
  warnings: z.array(messageSchema),
  layout: plantFileLayoutSchema.nullable(),
  updates: z
    .array(z.object({ row: z.int(), id: z.string(), changes: fieldChangesSchema }))
    .describe(`Up to ${SHOWN_ROWS} of the updated lines, and what changes in each`),
});
export type ImportReport = z.infer<typeof importReportSchema>;

export const blankReport = (): ImportReport => ({
  created: 0,
  updated: 0,
  unchanged: 0,
  errorCount: 0,
  errors: [],
  warnings: [],
  layout: null,
  updates: [],
});

export const importSchema = jobSchema.extend({
  progress: jobSchema.shape.progress.describe('Bytes of the file that have been read'),
  fileName: z.string().nullable(),
  dryRun: z.boolean(),
  skipBadRows: z.boolean(),
  ...importReportSchema.shape,
});
export type Import = z.infer<typeof importSchema>;
