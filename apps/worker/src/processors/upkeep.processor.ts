import { Injectable } from '@nestjs/common';
import { Database } from '#platform/database/database';
import { PRUNE, Pruning } from '#platform/pruning';
import { Scheduler } from '#platform/queue/scheduler';
import { TaskRunner } from '#platform/queue/task-runner';
import { settleTallies, tidyAfterBulkWrite } from '#provisioning/plant/tally.repository';
import { SETTLE_TALLIES, TIDY_AFTER_BULK_WRITE } from '#provisioning/plant/tally.tasks';

@Injectable()
export class UpkeepProcessor {
  constructor(runner: TaskRunner, scheduler: Scheduler, database: Database, pruning: Pruning) {
    runner.handle(SETTLE_TALLIES, { run: (_, { tx }) => settleTallies(tx) });
    runner.handle(TIDY_AFTER_BULK_WRITE, { run: () => tidyAfterBulkWrite(database) });
    runner.handle(PRUNE, { run: (_, { tx }) => pruning.run(tx) });
    scheduler.every('*/5 * * * * *', SETTLE_TALLIES);
    scheduler.every('*/15 * * * * *', PRUNE);
  }
}
