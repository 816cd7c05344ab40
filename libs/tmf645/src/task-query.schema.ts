import { z } from 'zod';
import { pageQuerySchema } from '#platform/page';
import { textSchema } from '#rules';
import type { TaskKind } from './service-qualification.schema';

export const fieldsQuerySchema = z.strictObject({
  fields: z.string().optional().describe('The attributes to return beside id and href, with commas between'),
});

/** Attributes that a list can be filtered by. Where the value is true, commas separate alternatives. */
export const ATTRIBUTE_FILTERS = {
  id: true,
  state: true,
  qualificationResult: true,
  externalId: false,
  description: false,
};

/** What may follow the name of a task's date, and the comparison that it stands for. */
export const DATE_COMPARISONS = { '': '=', '.gt': '>', '.gte': '>=', '.lt': '<', '.lte': '<=' };

const instantSchema = z.union(
  [z.iso.datetime({ offset: true }), z.iso.date()],
  'must be a date or a time, such as 2030-01-31T12:00:00Z',
);

const pagingSchema = fieldsQuerySchema.extend({
  offset: z.coerce.number().int().min(0).default(0),
  limit: pageQuerySchema.shape.limit,
});

export type TaskQuery = z.infer<typeof pagingSchema> & Record<string, string | number | undefined>;

export const taskQuerySchema = (kind: TaskKind): z.ZodObject =>
  pagingSchema.extend({
    ...Object.fromEntries(Object.keys(ATTRIBUTE_FILTERS).map((name) => [name, textSchema(4000).optional()])),
    ...Object.fromEntries(
      Object.keys(DATE_COMPARISONS).map((suffix) => [`${kind}Date${suffix}`, instantSchema.optional()]),
    ),
  });
