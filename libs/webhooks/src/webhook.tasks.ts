import type { TaskType } from '#platform/queue/task';

/** Tells a worker that a webhook has new deliveries. Not retried: workers also look for due ones. */
export const DELIVER: TaskType<{ webhookNo: number }> = {
  kind: 'webhook.deliver',
  lane: 'deliveries',
  retryDelaysMs: [],
};
