import { z } from 'zod';
import { pageQuerySchema } from '#platform/page';
import type { TaskKind } from './service-qualification.schema';
import { filterNames, filterSchema } from './task-filters';

/** A parameter that may be repeated, read as the one text that says the same. */
const repeatable = (separator: string, schema: z.ZodString) =>
  z.preprocess((given) => (Array.isArray(given) ? given.join(separator) : given), schema).optional();

export const fieldsQuerySchema = z.strictObject({
  fields: repeatable(',', z.string()).describe(
    'The attributes to return beside id and href, with commas between',
  ),
});

const pagingSchema = fieldsQuerySchema.extend({
  offset: z.coerce.number().int().min(0).default(0),
  limit: pageQuerySchema.shape.limit,
});

export type TaskQuery = z.infer<typeof pagingSchema> & Record<string, string | number | undefined>;

export const taskQuerySchema = (kind: TaskKind): z.ZodObject =>
  pagingSchema.extend(
    Object.fromEntries(filterNames(kind).map((name) => [name, repeatable(`;${name}=`, filterSchema(name))])),
  );
