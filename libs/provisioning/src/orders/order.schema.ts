import { z } from 'zod';
import { timestampSchema } from '#platform/query.schema';
import { nameSchema } from '#rules';
import { lineSchema } from '../lines/line.schema';

export const releaseSchema = z.strictObject({ orderId: nameSchema.nullish() });
export type Release = z.infer<typeof releaseSchema>;

export const orderSchema = releaseSchema.extend({
  profile: nameSchema.nullish().describe('The selected profile, if none is named'),
});
export type Order = z.infer<typeof orderSchema>;

export const orderedLineSchema = lineSchema.extend({
  permissibleUntil: timestampSchema
    .optional()
    .describe('Present if a scheduled activation will make this assignment a violation'),
});
export type OrderedLine = z.infer<typeof orderedLineSchema>;
