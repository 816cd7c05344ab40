import { z } from 'zod';
import { lengthRangeSchema, PROFILE_CLASSES } from './catalogue.schema';
import { byDirection, byVictim } from './victims';

export const byDirectionSchema = z.object(byDirection(() => z.number()));

export const catalogueWarningSchema = z.object({
  code: z.enum(['declared-wider-than-physics', 'permissible-nowhere', 'unserved-lengths']),
  message: z.string(),
  profile: z.string().optional(),
  range: lengthRangeSchema.optional(),
});

const profileReportSchema = z.object({
  id: z.string(),
  class: z.enum(PROFILE_CLASSES),
  computedLimits: z.array(lengthRangeSchema),
  limits: z.array(lengthRangeSchema),
  totalPowerDbm: byDirectionSchema,
  ownKbps: byDirectionSchema,
  rates: z.object(byVictim(() => z.object(byDirection(() => z.array(z.number()))))),
});

export const compatibilityReportSchema = z.object({
  profiles: z.array(profileReportSchema),
  lengthsM: z.array(z.number()),
  warnings: z.array(catalogueWarningSchema),
});

export type CatalogueWarning = z.infer<typeof catalogueWarningSchema>;
export type ProfileReport = z.infer<typeof profileReportSchema>;
export type CompatibilityReport = z.infer<typeof compatibilityReportSchema>;
