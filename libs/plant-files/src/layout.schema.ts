import { z } from 'zod';
import { messageSchema } from '#messages';
import {
  COLUMN_FIELDS,
  type ColumnField,
  DELIMITERS,
  ENCODINGS,
  LENGTH_UNITS,
  snakeCase,
} from './options.schema';

/** How a file was understood. */
export const plantFileLayoutSchema = z.object({
  format: z.enum(['csv', 'xlsx', 'json', 'jsonl', 'text', 'html', 'ods', 'xml']),
  gzipped: z.boolean(),
  encoding: z.enum(ENCODINGS).nullable().describe('Final only once the whole file has been read.'),
  delimiter: z.enum(DELIMITERS).nullable(),
  sheet: z.string().nullable().describe('`all` where several were read.'),
  sheets: z.array(z.string()),
  headerRow: z.int().nullable(),
  columns: z.array(
    z.object({
      header: z.string(),
      field: z.enum(COLUMN_FIELDS).nullable().describe('Null for a column that is ignored.'),
      unit: z.enum([...LENGTH_UNITS, 'dB']).nullable(),
    }),
  ),
});
export type PlantFileLayout = z.infer<typeof plantFileLayoutSchema>;

export const rowErrorSchema = z.object({
  row: z.int().describe('As a spreadsheet numbers it.'),
  column: z.string(),
  value: z.string(),
  ...messageSchema.partial({ code: true }).shape,
});
export type RowError = z.infer<typeof rowErrorSchema>;

/** The file's own header for a field, or the standard one where the file has no such column. */
export const columnOf = (layout: PlantFileLayout, field: ColumnField): string =>
  layout.columns.find((column) => column.field === field)?.header ?? snakeCase(field);
