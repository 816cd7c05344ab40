import { z } from 'zod';
import { textSchema } from '#rules';
import type { EventType } from '../events/events';
import { pageQuerySchema } from '../page';
import { timestampSchema } from '../query.schema';

// An object, so that a new type of event does not compile until it can be subscribed to.
const eventTypeSchema = z.enum({
  'line.provisioned': 'line.provisioned',
  'line.released': 'line.released',
  'catalogue.activated': 'catalogue.activated',
  'audit.finished': 'audit.finished',
} as const satisfies { [Type in EventType]: Type });

export const targetUrlSchema = textSchema(2000);

export const webhookRequestSchema = z.strictObject({
  url: targetUrlSchema.describe('Where events are posted: http or https'),
  events: z
    .array(eventTypeSchema)
    .min(1, 'names at least one event; leave it out for all')
    .default(eventTypeSchema.options),
  description: textSchema(200).nullish(),
});
export type WebhookRequest = z.infer<typeof webhookRequestSchema>;

export const webhookSchema = z.object({
  id: z.uuid(),
  url: z.string(),
  format: z.enum(['fttr', 'tmf645']).describe('"tmf645" for a listener registered at the TMF645 hub'),
  events: z.array(z.string()),
  description: z.string().nullable(),
  createdAt: timestampSchema,
  createdBy: z.string(),
});
export type Webhook = z.infer<typeof webhookSchema>;

export const newWebhookSchema = webhookSchema.extend({
  secret: z.string().describe('The key of its signatures. Shown this once.'),
});
export type NewWebhook = z.infer<typeof newWebhookSchema>;

const attemptSchema = z.object({
  at: timestampSchema,
  durationMs: z.int(),
  status: z.int().nullable().describe("The receiver's HTTP status; null if it gave none"),
  error: z.string().nullable().describe('Null if it was delivered'),
});
export type Attempt = z.infer<typeof attemptSchema>;

const deliveryStateSchema = z.enum(['pending', 'delivered', 'failed']);

export const deliverySchema = z.object({
  id: z.uuid().describe('Sent as webhook-id, the same on every attempt'),
  type: z.string(),
  state: deliveryStateSchema,
  createdAt: timestampSchema,
  nextAttemptAt: timestampSchema.nullable(),
  attempts: z.array(attemptSchema).describe('Oldest first'),
  data: z.record(z.string(), z.unknown()),
});
export type Delivery = z.infer<typeof deliverySchema>;

export const deliveryQuerySchema = pageQuerySchema.extend({ state: deliveryStateSchema.optional() });
export type DeliveryQuery = z.infer<typeof deliveryQuerySchema>;
