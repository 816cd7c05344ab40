import { z } from 'zod';
import { timestampSchema } from '#platform/query.schema';
import { verdictCountsSchema, verdictSchema } from '#rules';
import { catalogueWarningSchema } from '#spectrum';

export const tallySchema = z.object({
  total: z.int(),
  counts: verdictCountsSchema,
  outdated: z.int().describe('Lines, of any verdict, whose masks are not those that their profile has'),
});
export type Tally = z.infer<typeof tallySchema>;

export const summarySchema = tallySchema.extend({
  asOf: timestampSchema,
  catalogueVersion: z.int(),
  byExchange: z.array(tallySchema.extend({ exchange: z.string().nullable() })),
  byProfile: z.array(tallySchema.extend({ profile: z.string().nullable().describe('As assigned') })),
  byLength: z
    .array(tallySchema.extend({ minM: z.number().nullable(), maxM: z.number().nullable() }))
    .describe(
      'In bins of 250 m, both ends included; null for lines without a length. Empty bins are left out.',
    ),
});
export type Summary = z.infer<typeof summarySchema>;

export const impactSchema = tallySchema.extend({
  version: z.int().nullable().describe('Null for a draft'),
  activeVersion: z.int(),
  activeCounts: verdictCountsSchema,
  activeOutdated: z.int(),
  changes: z
    .array(
      z.object({
        from: verdictSchema,
        to: verdictSchema,
        assignedProfile: z.string().nullable(),
        lines: z.int(),
      }),
    )
    .describe('The lines whose verdict would change, most first'),
  warnings: z.array(catalogueWarningSchema),
});
export type Impact = z.infer<typeof impactSchema>;
