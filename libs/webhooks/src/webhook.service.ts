import { Injectable } from '@nestjs/common';
import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { LessThan } from 'typeorm';
import { InvalidInputError } from '#messages';
import type { Act } from '#platform/act';
import { Database, type Queryable } from '#platform/database/database';
import { notFound, NotFoundError } from '#platform/errors';
import { type Page, pageOf, type PageQuery, readCursor, serialKeySchema } from '#platform/page';
import { Pruning } from '#platform/pruning';
import { isUuid } from '#platform/query.schema';
import { Outbox } from '#platform/queue/outbox';
import { outlastLastLook } from './announcer';
import { listDeliveries, pruneDeliveries, reopenDelivery } from './delivery.repository';
import { parseTarget, TargetGuard, TargetRefusedError } from './target-guard';
import { WebhookEntity, webhookOf } from './webhook.entity';
import { WEBHOOK_MESSAGES } from './webhook.messages';
import type { Delivery, DeliveryQuery, NewWebhook, Webhook } from './webhook.schema';
import { DELIVER } from './webhook.tasks';

/** Every order writes a row for each webhook that wants to hear of it. */
const MAX_WEBHOOKS = 100;
const LOOKUP_TIMEOUT_MS = 2000;

type Subscription = Pick<Webhook, 'url' | 'format' | 'events'> & Partial<Pick<Webhook, 'description'>>;

@Injectable()
export class WebhookService {
  constructor(
    private readonly database: Database,
    private readonly guard: TargetGuard,
    private readonly outbox: Outbox,
    pruning: Pruning,
  ) {
    pruning.register(pruneDeliveries);
  }

  /** `urlField` is what the request calls the URL, for the path of a refusal. */
  async create({ tx, actor }: Act, subscription: Subscription, urlField = 'url'): Promise<NewWebhook> {
    await this.checkTarget(subscription.url, urlField);
    if ((await tx.manager.count(WebhookEntity)) >= MAX_WEBHOOKS) {
      throw InvalidInputError.at(urlField, `would be one more than the limit of ${MAX_WEBHOOKS} webhooks`);
    }
    const signingKey = randomBytes(32);
    const events = [...new Set(subscription.events)];
    const webhook = await tx.manager.save(
      tx.manager.create(WebhookEntity, { ...subscription, events, signingKey, createdBy: actor }),
    );
    tx.afterCommit(outlastLastLook);
    return { ...webhookOf(webhook), secret: `whsec_${signingKey.toString('base64')}` };
  }

  async get(id: string): Promise<Webhook> {
    return webhookOf(await this.find(this.database, id));
  }

  /** Newest first. */
  async list({ limit, cursor }: PageQuery): Promise<Page<Webhook>> {
    const before = readCursor(serialKeySchema, cursor);
    const where = before === undefined ? {} : { no: LessThan(before) };
    const found = await this.database.manager.find(WebhookEntity, {
      where,
      order: { no: 'DESC' },
      take: limit + 1,
    });
    return pageOf(found, limit, ({ no }) => no, webhookOf);
  }

  /** Its deliveries are no longer sent or shown, and are pruned in their time. */
  async delete({ tx }: Act, id: string, format?: Webhook['format']): Promise<void> {
    await tx.manager.remove(await this.find(tx, id, format));
  }

  async deliveries(id: string, query: DeliveryQuery): Promise<Page<Delivery>> {
    return listDeliveries(this.database, (await this.find(this.database, id)).no, query);
  }

  async redeliver({ tx }: Act, id: string, deliveryId: string): Promise<Delivery> {
    const { no: webhookNo } = await this.find(tx, id);
    const delivery = isUuid(deliveryId) && (await reopenDelivery(tx, webhookNo, deliveryId));
    if (!delivery) throw new NotFoundError(WEBHOOK_MESSAGES['no-such-delivery']({ id: deliveryId }));
    await this.outbox.add(tx, DELIVER, [{ webhookNo }]);
    return delivery;
  }

  private async find(db: Queryable, id: string, format?: Webhook['format']): Promise<WebhookEntity> {
    const webhook =
      isUuid(id) && (await db.manager.findOneBy(WebhookEntity, { id, ...(format && { format }) }));
    if (!webhook) throw notFound('webhook', id);
    return webhook;
  }

  /** A name that does not resolve yet is accepted: the guard is asked again before every attempt. */
  private async checkTarget(url: string, path: string): Promise<void> {
    try {
      await Promise.race([
        this.guard.addressesOf(parseTarget(url)),
        sleep(LOOKUP_TIMEOUT_MS, null, { ref: false }),
      ]);
    } catch (error) {
      if (error instanceof TargetRefusedError) throw InvalidInputError.at(path, error.message);
      if (!(error instanceof Error && 'syscall' in error)) throw error;
    }
  }
}
