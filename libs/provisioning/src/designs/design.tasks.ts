import { QUICK_RETRIES_MS, type TaskType } from '#platform/queue/task';

export const DESIGN_PROFILE: TaskType<{ designId: string }> = {
  kind: 'design.profile',
  lane: 'bulk',
  retryDelaysMs: QUICK_RETRIES_MS,
};
