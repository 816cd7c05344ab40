import { z } from 'zod';
import { nameSchema } from '#rules';

export const releaseSchema = z.strictObject({ orderId: nameSchema.nullish() });
export type Release = z.infer<typeof releaseSchema>;

export const orderSchema = releaseSchema.extend({
  profile: nameSchema.nullish().describe('The selected profile, if none is named'),
});
export type Order = z.infer<typeof orderSchema>;
