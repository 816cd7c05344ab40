import type { TaskType } from '#platform/queue/task';

/** None is retried: the next one does the same work. */
const upkeep = (kind: string): TaskType<null> => ({ kind, lane: 'upkeep', retryDelaysMs: [] });

export const SETTLE_TALLIES = upkeep('upkeep.tallies');
export const TIDY_AFTER_BULK_WRITE = upkeep('upkeep.after-bulk-write');
export const PRUNE = upkeep('upkeep.prune');
