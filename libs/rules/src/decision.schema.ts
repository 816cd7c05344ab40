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

export const decisionSchema = z.object({
  catalogueVersion: z.int().nullable().describe('Null where the catalogue is a file, not a stored version'),
  equivalentLengthM: z.number().nullable(),
  selected: z.string().nullable(),
  class: z.enum(PROFILE_CLASSES).nullable(),
  permissible: z.array(z.string()).describe('The selected profile first'),
  marginM: z.number().nullable().describe("Distance to the selected profile's nearest limit"),
  estimatedKbps: byDirectionSchema.nullable(),
  rejected: z.array(rejectionSchema).describe('Every other profile, in catalogue order'),
});

export type Rejection = z.infer<typeof rejectionSchema>;
export type Decision = z.infer<typeof decisionSchema>;
export type { REJECTION_MESSAGES } from './rejection.messages';
