import { z } from 'zod';
import { messageSchema } from '#messages';
import { timestampSchema } from '#platform/query.schema';
import { textSchema, verdictCountsSchema } from '#rules';

const commentSchema = textSchema(4000).trim().min(1);

export const commentRequestSchema = z.strictObject({ comment: commentSchema });
export type CommentRequest = z.infer<typeof commentRequestSchema>;

export const approvalRequestSchema = z.strictObject({
  comment: commentSchema.nullish(),
  comparedWith: z
    .int32()
    .optional()
    .describe('The version whose difference was reviewed: the active one, as by default, or a scheduled one'),
});
export type ApprovalRequest = z.infer<typeof approvalRequestSchema>;

export const reviewEntrySchema = z.object({
  at: timestampSchema,
  actor: z.string(),
  kind: z.enum(['comment', 'approval']),
  comment: z.string().nullable(),
  comparedWith: z.int().nullable().describe('An approval holds for the change from this version'),
  counts: verdictCountsSchema.nullable().describe('The impact when it was approved'),
});
export type ReviewEntry = z.infer<typeof reviewEntrySchema>;

export const reviewSchema = z.object({
  version: z.int(),
  author: z.string(),
  activeVersion: z.int(),
  approvalRequired: z.boolean().describe('FTTR_REQUIRE_APPROVAL'),
  approved: z.boolean().describe('As a change from the active version'),
  obstacle: messageSchema.nullable().describe('Why it cannot be activated now'),
  mayApprove: z.boolean().describe('Whether the caller is an admin, and another person than the author'),
  entries: z.array(reviewEntrySchema).describe('Oldest first'),
});
export type Review = z.infer<typeof reviewSchema>;
