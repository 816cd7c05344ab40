import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { TaskRunner } from '#platform/queue/task-runner';
import { Courier } from '#webhooks/courier';
import { DELIVER } from '#webhooks/webhook.tasks';

@Injectable()
export class WebhookProcessor implements OnApplicationBootstrap, OnModuleDestroy {
  constructor(
    runner: TaskRunner,
    private readonly courier: Courier,
  ) {
    runner.handle(DELIVER, {
      run: ({ webhookNo }) => {
        courier.wake(webhookNo);
        return Promise.resolve();
      },
    });
  }

  onApplicationBootstrap(): void {
    this.courier.start();
  }

  onModuleDestroy(): Promise<void> {
    return this.courier.stop();
  }
}
