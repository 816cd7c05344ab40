import { Injectable } from '@nestjs/common';
import { Scheduler } from '#platform/queue/scheduler';
import { TaskRunner } from '#platform/queue/task-runner';
import { UpkeepService } from '#provisioning/upkeep/upkeep.service';
import { PRUNE, SETTLE_TALLIES, TIDY_AFTER_BULK_WRITE } from '#provisioning/upkeep/upkeep.tasks';

@Injectable()
export class UpkeepProcessor {
  constructor(runner: TaskRunner, scheduler: Scheduler, upkeep: UpkeepService) {
    runner.handle(SETTLE_TALLIES, { run: (_, { tx }) => upkeep.settleTallies(tx) });
    runner.handle(TIDY_AFTER_BULK_WRITE, { run: () => upkeep.tidyAfterBulkWrite() });
    runner.handle(PRUNE, { run: (_, { tx }) => upkeep.prune(tx) });
    scheduler.every('*/5 * * * * *', SETTLE_TALLIES);
    scheduler.every('*/15 * * * * *', PRUNE);
  }
}
