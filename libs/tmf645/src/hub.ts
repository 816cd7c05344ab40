import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { InvalidInputError } from '#messages';
import type { Act } from '#platform/act';
import type { Transaction } from '#platform/database/database';
import { Announcer } from '#webhooks/announcer';
import { newWebhookSchema, targetUrlSchema } from '#webhooks/webhook.schema';
import { WebhookService } from '#webhooks/webhook.service';
import type { Task, TaskKind } from './service-qualification.schema';
import { TMF645_MESSAGES } from './tmf645.messages';

type Change = 'Create' | 'StateChange' | 'AttributeValueChange' | 'Delete' | 'InformationRequired';

const eventTypeOf = (kind: TaskKind, change: Change): string =>
  `${kind[0]!.toUpperCase()}${kind.slice(1)}${change}Event`;

/** All that the standard defines, so that any may be subscribed to. fttr never requires information. */
const EVENT_TYPES = [
  ...(['Create', 'StateChange', 'Delete'] as const).flatMap((change) => [
    eventTypeOf('checkServiceQualification', change),
    eventTypeOf('queryServiceQualification', change),
  ]),
  eventTypeOf('checkServiceQualification', 'AttributeValueChange'),
  eventTypeOf('checkServiceQualification', 'InformationRequired'),
];

export const listenerRequestSchema = z.object({
  callback: targetUrlSchema,
  query: z.string().max(2000).nullish().describe('eventType=TYPE,TYPE; without it, every event'),
});
export type ListenerRequest = z.infer<typeof listenerRequestSchema>;

export const listenerSchema = z.object({
  id: z.uuid(),
  callback: z.string(),
  query: z.string().optional(),
  secret: newWebhookSchema.shape.secret,
});
export type Listener = z.infer<typeof listenerSchema>;

/** A filter that is not understood is refused: ignoring it would send what the listener did not want. */
function eventTypesIn(query: string): string[] {
  const types = [...new URLSearchParams(query)].flatMap(([name, value]) => {
    if (name.trim() !== 'eventType')
      throw InvalidInputError.at('query', TMF645_MESSAGES['listener-filter']());
    return value.split(',').map((type) => type.trim());
  });
  const unknown = types.find((type) => !EVENT_TYPES.includes(type));
  if (unknown === undefined) return types.length > 0 ? types : EVENT_TYPES;
  throw InvalidInputError.at(
    'query',
    TMF645_MESSAGES['unknown-event-type']({ type: unknown, types: EVENT_TYPES }),
  );
}

/** TMF645's listeners. Each is a webhook that receives the standard's events in the standard's envelope. */
@Injectable()
export class Hub {
  constructor(
    private readonly webhooks: WebhookService,
    private readonly announcer: Announcer,
  ) {}

  async register(act: Act, { callback, query }: ListenerRequest): Promise<Listener> {
    const events = eventTypesIn(query?.trim() ?? '');
    const { id, secret } = await this.webhooks.create(
      act,
      { url: callback, format: 'tmf645', events },
      'callback',
    );
    return { id, callback, query: query ?? undefined, secret };
  }

  unregister(act: Act, id: string): Promise<void> {
    return this.webhooks.delete(act, id, 'tmf645');
  }

  /** A change for which the standard has no event has no listener either. */
  notify(tx: Transaction, kind: TaskKind, change: Change, task: Task): Promise<void> {
    return this.announcer.announce(tx, eventTypeOf(kind, change), [{ [kind]: task }]);
  }
}
