import { QUICK_RETRIES_MS, type TaskType } from '#platform/queue/task';

export const FIRE_ACTIVATION: TaskType<{ scheduleId: string }> = {
  kind: 'activation.fire',
  lane: 'upkeep',
  // Late is better than never.
  retryDelaysMs: [...QUICK_RETRIES_MS, ...Array<number>(60).fill(60_000)],
};
