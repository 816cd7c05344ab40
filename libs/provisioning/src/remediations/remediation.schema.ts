import { z } from 'zod';
import { jobSchema } from '#platform/jobs/job.schema';
import { pageQuerySchema } from '#platform/page';
import { querySwitch } from '#platform/query.schema';

export const remediationRequestSchema = z.strictObject({
  dryRun: z.boolean().default(false).describe('Report what would happen, and change nothing'),
  includeUpgradable: z.boolean().default(false),
  includeOutdated: z
    .boolean()
    .default(false)
    .describe('Give outdated lines the masks that their profile has now'),
});
export type RemediationRequest = z.infer<typeof remediationRequestSchema>;

export const remediationSwitchesSchema = z
  .strictObject({ dryRun: querySwitch, includeUpgradable: querySwitch, includeOutdated: querySwitch })
  .partial();

export const outcomeSchema = z
  .enum(['moved', 'no-profile', 'changed-since', 'no-longer-needed'])
  .describe('no-longer-needed: the line is unchanged, and the catalogue active now has no quarrel with it');
export type Outcome = z.infer<typeof outcomeSchema>;

export const remediationSchema = jobSchema.extend({
  auditId: z.uuid(),
  dryRun: z.boolean(),
  includeUpgradable: z.boolean(),
  includeOutdated: z.boolean(),
  counts: z.object({
    moved: z.int(),
    'no-profile': z.int(),
    'changed-since': z.int(),
    'no-longer-needed': z.int(),
  }),
});
export type Remediation = z.infer<typeof remediationSchema>;

export const remediatedLineSchema = z.object({
  lineId: z.string(),
  outcome: outcomeSchema,
  fromProfile: z.string().nullable(),
  toProfile: z.string().nullable(),
});
export type RemediatedLine = z.infer<typeof remediatedLineSchema>;

export const remediationQuerySchema = pageQuerySchema.extend({ auditId: z.uuid().optional() });
export type RemediationQuery = z.infer<typeof remediationQuerySchema>;

export const remediatedLineQuerySchema = pageQuerySchema.extend({ outcome: outcomeSchema.optional() });
export type RemediatedLineQuery = z.infer<typeof remediatedLineQuerySchema>;
