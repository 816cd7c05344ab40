import { z } from 'zod';
import { asIssue } from '#messages';
import { timestampSchema } from '#platform/query.schema';
import { catalogueSchema, catalogueWarningSchema } from '#spectrum';
import { CATALOGUE_MESSAGES } from './catalogue.messages';

export const versionRefSchema = z
  .string()
  .regex(/^(active|\d{1,9})$/, asIssue(CATALOGUE_MESSAGES['not-a-version']()))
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
