import { QUICK_RETRIES_MS, type TaskType } from '#platform/queue/task';

export const IMPORT_FILE: TaskType<{ importId: string }> = {
  kind: 'import.file',
  lane: 'bulk',
  retryDelaysMs: QUICK_RETRIES_MS,
};
