import { z } from 'zod';
import { asIssue, messageSchema } from '#messages';
import { catalogueLengthSchema, catalogueSchema, lengthRangeSchema } from '../catalogue.schema';
import { byDirectionSchema } from '../report.schema';
import { DESIGN_MESSAGES } from './design.messages';

export const designRequestSchema = z
  .strictObject({ fromM: catalogueLengthSchema, toM: catalogueLengthSchema })
  .refine(({ fromM, toM }) => fromM <= toM, {
    path: ['toM'],
    error: asIssue(DESIGN_MESSAGES['design-range-reversed']()),
  });

const shapeSchema = z.object({
  shapingM: z.number().describe('The length that the mask is shaped for; 0 is no shaping'),
  shapingEndMHz: z.number(),
  cutoffMHz: z.number().describe('Nothing is sent below it; 0.138 is the whole of DS1'),
});

const proposalSchema = z.object({
  profileId: z.string(),
  parameters: shapeSchema.extend({ upstreamMask: z.string() }),
  limits: z.array(lengthRangeSchema),
  ownKbps: byDirectionSchema,
  gainKbps: z.number().describe('The downstream own rate less catalogueKbps'),
  improvedRanges: z.array(lengthRangeSchema).describe('Where it is faster than the catalogue'),
  notes: z.array(z.string()).describe('What to weigh before activating it'),
  noteReasons: z
    .array(messageSchema)
    .optional()
    .describe('The notes with their codes; absent in older designs'),
  catalogue: catalogueSchema.describe('The draft, with the new profile last'),
});

export const designResultSchema = z.object({
  outcome: z.enum(['proposed', 'no-gain', 'nothing-passes']),
  code: messageSchema.shape.code.optional().describe('Of the message; absent in older designs'),
  message: z.string(),
  figures: messageSchema.shape.figures,
  fromM: z.number(),
  toM: z.number(),
  catalogueKbps: z
    .number()
    .describe('The best downstream rate on offer today at every length of the range; 0 if one is unserved'),
  proposal: proposalSchema.nullable().describe('Null unless the outcome is "proposed"'),
});

export type DesignRequest = z.infer<typeof designRequestSchema>;
export type Shape = z.infer<typeof shapeSchema>;
export type Proposal = z.infer<typeof proposalSchema>;
export type DesignResult = z.infer<typeof designResultSchema>;
