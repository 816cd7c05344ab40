import { z } from 'zod';
import { deviceOptionsSchema, EXPORT_FORMATS } from '#devices';
import { messageSchema } from '#messages';
import { traceFileOptionsSchema } from '#plant-files';
import { conformanceReportSchema, DIRECTIONS } from '#spectrum';

export const exportQuerySchema = z.strictObject({
  format: z.enum(EXPORT_FORMATS).default('bbf-json'),
  ...deviceOptionsSchema.shape,
});
export type ExportQuery = z.infer<typeof exportQuerySchema>;

export const conformanceQuerySchema = z.strictObject({
  direction: z.enum(DIRECTIONS).default('downstream').describe("Which of the profile's masks"),
  ...traceFileOptionsSchema.shape,
});
export type ConformanceQuery = z.infer<typeof conformanceQuerySchema>;

export const conformanceSchema = conformanceReportSchema.extend({
  catalogueVersion: z.int(),
  maskId: z.string(),
  warnings: z.array(messageSchema).describe('About the file'),
});
export type Conformance = z.infer<typeof conformanceSchema>;
