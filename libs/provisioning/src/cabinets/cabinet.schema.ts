import { z } from 'zod';
import { configureOptionsSchema, portCountsSchema, verificationSchema, verifyOptionsSchema } from '#devices';
import { pageQuerySchema } from '#platform/page';
import { querySwitch, timestampSchema } from '#platform/query.schema';
import { nameSchema } from '#rules';
import { remarksSchema, tallySchema } from '../plant/plant.schema';

const nameFields = { exchange: z.string().nullable(), cabinet: z.string() };

const verifiedSchema = z.object({
  verifiedAt: timestampSchema,
  verifiedBy: z.string(),
  catalogueVersion: z.int(),
  counts: portCountsSchema,
});

export const cabinetSchema = z.object({
  ...nameFields,
  ...tallySchema.shape,
  ...remarksSchema.shape,
  lastVerification: verifiedSchema.nullable(),
});
export type Cabinet = z.infer<typeof cabinetSchema>;

export const cabinetDetailSchema = cabinetSchema.extend({
  catalogueVersion: z.int(),
  withoutPort: z
    .int()
    .describe('Lines that can be neither configured nor verified, for want of a devicePort'),
  linesSharingPorts: z.array(z.object({ port: z.string(), lineIds: z.array(z.string()) })),
});
export type CabinetDetail = z.infer<typeof cabinetDetailSchema>;

export const cabinetVerificationSchema = z.object({
  ...nameFields,
  ...verifiedSchema.shape,
  ...verificationSchema.shape,
  recorded: z
    .array(z.object({ lineId: z.string(), port: z.string(), from: z.string().nullable(), to: z.string() }))
    .nullable()
    .describe('The assignments that were changed to what the ports run; null if that was not asked for'),
});
export type CabinetVerification = z.infer<typeof cabinetVerificationSchema>;

export const exchangeQuerySchema = z
  .strictObject({
    exchange: nameSchema.describe("Needed where a cabinet's name is in more than one exchange"),
    without: z.literal('exchange').describe('In place of exchange, for a cabinet that has none'),
  })
  .partial();
export type ExchangeQuery = z.infer<typeof exchangeQuerySchema>;

export const cabinetQuerySchema = exchangeQuerySchema.extend({
  exchange: nameSchema.optional(),
  q: nameSchema.optional().describe('The start of the name'),
  ...pageQuerySchema.shape,
});
export type CabinetQuery = z.infer<typeof cabinetQuerySchema>;

export const configurationQuerySchema = exchangeQuerySchema.extend(configureOptionsSchema.shape);
export type ConfigurationQuery = z.infer<typeof configurationQuerySchema>;

const { harmless } = verifyOptionsSchema.shape;

export const verificationQuerySchema = exchangeQuerySchema.extend({
  record: querySwitch.default(false).describe('Whether to record on each line what its port runs'),
  harmless: z
    .preprocess((names) => (typeof names === 'string' ? [names] : names), harmless)
    .optional()
    .describe(`${harmless.description!} (repeatable)`),
});
export type VerificationQuery = z.infer<typeof verificationQuerySchema>;
