import { z } from 'zod';
import { messageSchema } from '#messages';
import { byDirectionSchema, PROFILE_CLASSES } from '#spectrum';

export const rejectionSchema = z.object({
  profile: z.string(),
  code: z.enum([
    'unknown-length',
    'class-not-allowed',
    'needs-isolated-quad',
    'no-compatible-length',
    'too-long',
    'too-short',
    'harms-neighbour',
  ]),
  message: z.string(),
  figures: messageSchema.shape.figures,
});

const expirySchema = z.object({
  profile: z.string(),
  at: z.iso.datetime(),
  catalogueVersion: z.int().nullable().describe('The version that is to be activated then'),
  ...messageSchema.shape,
});

export const decisionSchema = z.object({
  catalogueVersion: z.int().nullable().describe('Null where the catalogue is a file, not a stored version'),
  equivalentLengthM: z.number().nullable(),
  selected: z.string().nullable(),
  class: z.enum(PROFILE_CLASSES).nullable(),
  permissible: z.array(z.string()).describe('The selected profile first'),
  marginM: z.number().nullable().describe("Distance to the selected profile's nearest limit"),
  estimatedKbps: byDirectionSchema.nullable(),
  rejected: z.array(rejectionSchema).describe('Every other profile, in catalogue order'),
  permissibleUntil: z.iso
    .datetime()
    .optional()
    .describe('Present if a scheduled activation will make the selected profile a violation'),
  expiring: z
    .array(expirySchema)
    .optional()
    .describe('The permissible profiles that a scheduled activation will make violations, if there are any'),
  lasting: z
    .string()
    .nullable()
    .optional()
    .describe('With expiring: the best profile that stays permissible'),
});

export type Rejection = z.infer<typeof rejectionSchema>;
export type Expiry = z.infer<typeof expirySchema>;
export type Decision = z.infer<typeof decisionSchema>;
export type Conclusion = Omit<Decision, 'rejected'>;
export type { REJECTION_MESSAGES } from './rejection.messages';
export type { FOREWARNING_MESSAGES } from './forewarning.messages';
