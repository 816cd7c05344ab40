import { Controller } from '@nestjs/common';
import type { Act } from '#platform/act';
import { type Page, type PageQuery, pageQuerySchema, pageSchema } from '#platform/page';
import { EVENT_NAMES } from '#provisioning/event-names';
import {
  type Delivery,
  type DeliveryQuery,
  deliveryQuerySchema,
  deliverySchema,
  type NewWebhook,
  newWebhookSchema,
  type RotationRequest,
  rotationRequestSchema,
  type Webhook,
  type WebhookRequest,
  webhookRequestSchema,
  webhookSchema,
} from '#webhooks/webhook.schema';
import { WebhookService } from '#webhooks/webhook.service';
import { type Answer, located } from '../http/answer';
import { Acting, JsonBody, PathParam, QueryOf } from '../http/inputs';
import { Route } from '../http/route';

@Controller('v1/webhooks')
export class WebhookController {
  constructor(private readonly webhooks: WebhookService) {}

  @Route('POST', '', {
    id: 'createWebhook',
    summary: 'Register a receiver of events',
    role: 'admin',
    writes: true,
    status: 201,
    returns: newWebhookSchema,
  })
  create(
    @Acting() act: Act,
    @JsonBody(webhookRequestSchema(EVENT_NAMES)) request: WebhookRequest,
  ): Promise<Answer<NewWebhook>> {
    return this.webhooks
      .create(act, { ...request, format: 'fttr' })
      .then((webhook) => located(webhook, `/v1/webhooks/${webhook.id}`));
  }

  @Route('GET', '', {
    id: 'listWebhooks',
    summary: 'List webhooks and TMF645 listeners, newest first',
    role: 'admin',
    returns: pageSchema(webhookSchema),
  })
  list(@QueryOf(pageQuerySchema) query: PageQuery): Promise<Page<Webhook>> {
    return this.webhooks.list(query);
  }

  @Route('GET', ':id', { id: 'getWebhook', summary: 'Read a webhook', role: 'admin', returns: webhookSchema })
  get(@PathParam('id') id: string): Promise<Webhook> {
    return this.webhooks.get(id);
  }

  @Route('DELETE', ':id', {
    id: 'deleteWebhook',
    summary: 'Delete a webhook; what is pending is not sent',
    role: 'admin',
    writes: true,
    status: 204,
  })
  delete(@Acting() act: Act, @PathParam('id') id: string): Promise<void> {
    return this.webhooks.delete(act, id);
  }

  @Route('POST', ':id/enable', {
    id: 'enableWebhook',
    summary: 'Make a disabled or resting webhook active, and send what has waited',
    role: 'admin',
    writes: true,
    returns: webhookSchema,
  })
  enable(@Acting() act: Act, @PathParam('id') id: string): Promise<Webhook> {
    return this.webhooks.enable(act, id);
  }

  @Route('POST', ':id/rotate-secret', {
    id: 'rotateWebhookSecret',
    summary: 'Make a new signing secret; the old one signs too for a while',
    role: 'admin',
    writes: true,
    returns: newWebhookSchema,
  })
  rotateSecret(
    @Acting() act: Act,
    @PathParam('id') id: string,
    @JsonBody(rotationRequestSchema) request: RotationRequest,
  ): Promise<NewWebhook> {
    return this.webhooks.rotateSecret(act, id, request);
  }

  @Route('GET', ':id/deliveries', {
    id: 'listDeliveries',
    summary: "List a webhook's deliveries, newest first",
    role: 'admin',
    returns: pageSchema(deliverySchema),
  })
  deliveries(
    @PathParam('id') id: string,
    @QueryOf(deliveryQuerySchema) query: DeliveryQuery,
  ): Promise<Page<Delivery>> {
    return this.webhooks.deliveries(id, query);
  }

  @Route('POST', ':id/deliveries/:deliveryId/redeliver', {
    id: 'redeliver',
    summary: 'Send a delivery again now, under the same id',
    role: 'admin',
    writes: true,
    status: 202,
    returns: deliverySchema,
  })
  redeliver(
    @Acting() act: Act,
    @PathParam('id') id: string,
    @PathParam('deliveryId') deliveryId: string,
  ): Promise<Delivery> {
    return this.webhooks.redeliver(act, id, deliveryId);
  }
}
