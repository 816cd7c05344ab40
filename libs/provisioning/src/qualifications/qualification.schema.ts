import { z } from 'zod';
import { decisionSchema, lineIdSchema } from '#rules';
import { lineInputSchema } from '../lines/line.schema';

export const MAX_BATCH_SIZE = 1000;

export const qualificationSchema = lineInputSchema.extend({
  lineId: lineIdSchema.optional().describe('A stored line. Other fields given with it override its own.'),
});
export type Qualification = z.infer<typeof qualificationSchema>;

export const qualificationBatchSchema = z.strictObject({
  items: z.array(qualificationSchema).max(MAX_BATCH_SIZE, `a batch has at most ${MAX_BATCH_SIZE} items`),
});

const unknownLineSchema = z.object({
  error: z.object({ status: z.literal(404), detail: z.string() }),
});

export const qualificationResultsSchema = z.object({
  items: z.array(z.union([decisionSchema, unknownLineSchema])).describe('In the order asked'),
});
export type QualificationResults = z.infer<typeof qualificationResultsSchema>;
