import { z } from 'zod';
import { asIssue, messageSchema } from '#messages';
import { decisionSchema, lineIdSchema } from '#rules';
import { LINE_MESSAGES } from '../lines/line.messages';
import { lineInputSchema } from '../lines/line.schema';

export const MAX_BATCH_SIZE = 1000;

export const qualificationSchema = lineInputSchema.extend({
  lineId: lineIdSchema.optional().describe('A stored line. Other fields given with it override its own.'),
});
export type Qualification = z.infer<typeof qualificationSchema>;

export const qualificationBatchSchema = z.strictObject({
  items: z
    .array(qualificationSchema)
    .max(MAX_BATCH_SIZE, asIssue(LINE_MESSAGES['batch-too-large']({ max: MAX_BATCH_SIZE }))),
});

const unknownLineSchema = z.object({
  error: messageSchema.omit({ message: true }).extend({ status: z.literal(404), detail: z.string() }),
});

export const qualificationResultsSchema = z.object({
  items: z.array(z.union([decisionSchema, unknownLineSchema])).describe('In the order asked'),
});
export type QualificationResults = z.infer<typeof qualificationResultsSchema>;
