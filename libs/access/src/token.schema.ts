import { z } from 'zod';
import { futureSchema, timestampSchema } from '#platform/query.schema';
import { nameSchema } from '#rules';

/** Each role may do all that the ones before it may. */
export const ROLES = ['viewer', 'operator', 'admin'] as const;
export const roleSchema = z.enum(ROLES);
export type Role = z.infer<typeof roleSchema>;

export const roleAllows = (held: Role, needed: Role): boolean => ROLES.indexOf(held) >= ROLES.indexOf(needed);

export const principalSchema = z.object({
  id: z.string().describe('The same for every request of one caller'),
  name: z.string().describe('As history shows it'),
  role: roleSchema,
});
export type Principal = z.infer<typeof principalSchema>;

export const tokenRequestSchema = z.strictObject({
  name: nameSchema,
  role: roleSchema,
  expiresAt: futureSchema.nullish(),
});
export type TokenRequest = z.infer<typeof tokenRequestSchema>;

export const tokenSchema = z.object({
  id: z.uuid(),
  name: z.string(),
  role: roleSchema,
  createdAt: timestampSchema,
  createdBy: z.string().nullable().describe('Null for a token from before this was recorded'),
  expiresAt: timestampSchema.nullable(),
  revokedAt: timestampSchema.nullable(),
});
export type Token = z.infer<typeof tokenSchema>;

export const newTokenSchema = tokenSchema.extend({ token: z.string().describe('Shown this once') });
export type NewToken = z.infer<typeof newTokenSchema>;
