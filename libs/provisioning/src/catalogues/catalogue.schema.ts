import { z } from 'zod';
import { catalogueSchema, catalogueWarningSchema } from '#spectrum';
import { timestampSchema } from '../query.schema';

export const versionRefSchema = z
  .string()
  .regex(/^(active|\d{1,9})$/, 'is a version number or "active"')
  .transform((text) => (text === 'active' ? text : Number(text)));
export type VersionRef = z.infer<typeof versionRefSchema>;

export const catalogueVersionSchema = z.object({
  version: z.int(),
  name: z.string(),
  active: z.boolean(),
  warnings: z.array(catalogueWarningSchema),
  createdAt: timestampSchema,
  createdBy: z.string(),
  lastActivatedAt: timestampSchema.nullable(),
});
export type CatalogueVersion = z.infer<typeof catalogueVersionSchema>;

export const storedCatalogueSchema = catalogueVersionSchema.extend({ catalogue: catalogueSchema });
export type StoredCatalogue = z.infer<typeof storedCatalogueSchema>;

export const activationSchema = z.object({ version: z.int(), auditId: z.uuid() });
export type Activation = z.infer<typeof activationSchema>;
