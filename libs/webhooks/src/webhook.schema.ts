import { z } from 'zod';
import { asIssue, messageSchema } from '#messages';
import { pageQuerySchema } from '#platform/page';
import { timestampSchema } from '#platform/query.schema';
import { textSchema } from '#rules';
import { WEBHOOK_MESSAGES } from './webhook.messages';

export const targetUrlSchema = textSchema(2000);

export const webhookRequestSchema = (eventNames: string[]) =>
  z.strictObject({
    url: targetUrlSchema.describe('Where events are posted: http or https'),
    events: z.array(z.enum(eventNames)).min(1, asIssue(WEBHOOK_MESSAGES['no-events']())).default(eventNames),
    description: textSchema(200).nullish(),
  });
export type WebhookRequest = z.infer<ReturnType<typeof webhookRequestSchema>>;

export const rotationRequestSchema = z.strictObject({
  overlapHours: z
    .number()
    .min(0)
    .max(30 * 24)
    .default(24)
    .describe('How long the earlier secrets go on signing beside the new one; 0 ends them now'),
});
export type RotationRequest = z.infer<typeof rotationRequestSchema>;

/** Every scrape counts them, and a remediation can leave millions. */
export const MAX_COUNTED_DELIVERIES = 100_000;

export const WEBHOOK_STATES = ['active', 'resting', 'disabled'] as const;

export const webhookSchema = z.object({
  id: z.uuid(),
  url: z.string(),
  format: z.enum(['fttr', 'tmf645']).describe('"tmf645" for a listener registered at the TMF645 hub'),
  events: z.array(z.string()),
  description: z.string().nullable(),
  createdAt: timestampSchema,
  createdBy: z.string(),
  state: z
    .enum(WEBHOOK_STATES)
    .describe('"resting" after a Retry-After and "disabled" after a 410. In both, events wait.'),
  disabledAt: timestampSchema.nullable(),
  restingUntil: timestampSchema.nullable(),
  pendingDeliveries: z.int().describe(`Counted up to ${MAX_COUNTED_DELIVERIES}`),
  previousSecretUntil: timestampSchema
    .nullable()
    .describe('After a rotation, until when the old secret signs too'),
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
  errorReason: messageSchema.optional(),
});
export type Attempt = z.infer<typeof attemptSchema>;

const deliveryStateSchema = z.enum(['pending', 'delivered', 'failed']);

export const deliverySchema = z.object({
  id: z.uuid().describe('Sent as webhook-id, the same on every attempt'),
  type: z.string(),
  state: deliveryStateSchema,
  createdAt: timestampSchema,
  nextAttemptAt: timestampSchema
    .nullable()
    .describe('Null once it has ended, and while its webhook is disabled'),
  attempts: z.array(attemptSchema).describe('Oldest first'),
  data: z.record(z.string(), z.unknown()),
});
export type Delivery = z.infer<typeof deliverySchema>;

export const deliveryQuerySchema = pageQuerySchema.extend({ state: deliveryStateSchema.optional() });
export type DeliveryQuery = z.infer<typeof deliveryQuerySchema>;
