import { QUICK_RETRIES_MS, type TaskType } from '#platform/queue/task';

export const IMPORT_FILE: TaskType<{ importId: string }> = {
  kind: 'import.file',
  lane: 'bulk',
  retryDelaysMs: QUICK_RETRIES_MS,
};

/** Applies an import's next batch. Lines have changed by now, so it is tried for some ten minutes. */
export const IMPORT_BATCH: TaskType<{ importId: string }> = {
  kind: 'import.batch',
  lane: 'bulk',
  retryDelaysMs: [...QUICK_RETRIES_MS, 5000, 15_000, ...Array<number>(10).fill(60_000)],
};
