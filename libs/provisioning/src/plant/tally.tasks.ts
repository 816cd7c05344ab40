import { upkeepTask } from '#platform/queue/task';

export const SETTLE_TALLIES = upkeepTask('upkeep.tallies');
export const RECOUNT_CABINETS = upkeepTask('upkeep.cabinets');
export const TIDY_AFTER_BULK_WRITE = upkeepTask('upkeep.after-bulk-write');
