import { upkeepTask } from '#platform/queue/task';

export const SETTLE_TALLIES = upkeepTask('upkeep.tallies');
export const TIDY_AFTER_BULK_WRITE = upkeepTask('upkeep.after-bulk-write');
