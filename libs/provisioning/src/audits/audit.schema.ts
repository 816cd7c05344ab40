import { z } from 'zod';
import { jobSchema } from '#platform/jobs/job.schema';
import { pageQuerySchema } from '#platform/page';
import { querySwitch } from '#platform/query.schema';
import { nameSchema, standingSchema, verdictCountsSchema, verdictSchema } from '#rules';
import { tallySchema } from '../plant/plant.schema';

export const auditRequestSchema = z.strictObject({
  exchange: nameSchema.nullish().describe('The whole plant, if none is named'),
});

export const auditSchema = jobSchema.extend({
  catalogueVersion: z.int(),
  trigger: z.enum(['activation', 'request', 'schedule']),
  exchange: z.string().nullable(),
  counts: verdictCountsSchema,
  outdated: tallySchema.shape.outdated,
  findingsPruned: z.boolean(),
});
export type Audit = z.infer<typeof auditSchema>;

export const findingSchema = z.object({
  lineId: z.string(),
  exchange: z.string().nullable(),
  ...standingSchema.shape,
  assignedProfile: z.string().nullable(),
  assignedCatalogueVersion: z.int().nullable(),
  selectedProfile: z.string().nullable(),
  equivalentLengthM: z.number().nullable(),
});
export type Finding = z.infer<typeof findingSchema>;

export const findingFilterSchema = z
  .strictObject({
    verdict: verdictSchema,
    exchange: nameSchema,
    outdated: querySwitch.describe('True also lists the outdated lines that are compliant'),
  })
  .partial();
export type FindingFilter = z.infer<typeof findingFilterSchema>;

export const findingQuerySchema = findingFilterSchema.extend(pageQuerySchema.shape);
export type FindingQuery = z.infer<typeof findingQuerySchema>;
