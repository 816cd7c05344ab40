import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { Scheduler } from '#platform/queue/scheduler';
import { TaskRunner } from '#platform/queue/task-runner';
import { Courier } from '#provisioning/webhooks/courier';
import { pruneDeliveries } from '#provisioning/webhooks/delivery.repository';
import { DELIVER, PRUNE_DELIVERIES } from '#provisioning/webhooks/webhook.tasks';

@Injectable()
export class WebhookProcessor implements OnApplicationBootstrap, OnModuleDestroy {
  constructor(
    runner: TaskRunner,
    scheduler: Scheduler,
    private readonly courier: Courier,
  ) {
    runner.handle(DELIVER, { run: ({ webhookNo }) => Promise.resolve(courier.wake(webhookNo)) });
    runner.handle(PRUNE_DELIVERIES, { run: (_, { tx }) => pruneDeliveries(tx) });
    scheduler.every('* * * * *', PRUNE_DELIVERIES);
  }

  onApplicationBootstrap(): void {
    this.courier.start();
  }

  onModuleDestroy(): Promise<void> {
    return this.courier.stop();
  }
}
