import { Injectable } from '@nestjs/common';
import { PRUNE, Pruning } from '#platform/pruning';
import { Scheduler } from '#platform/queue/scheduler';
import { TaskRunner } from '#platform/queue/task-runner';
import { PlantUpkeep } from '#provisioning/plant/plant-upkeep';
import { RECOUNT_CABINETS, SETTLE_TALLIES, TIDY_AFTER_BULK_WRITE } from '#provisioning/plant/tally.tasks';

@Injectable()
export class UpkeepProcessor {
  constructor(runner: TaskRunner, scheduler: Scheduler, plant: PlantUpkeep, pruning: Pruning) {
    runner.handle(SETTLE_TALLIES, { run: (_, { tx }) => plant.settle(tx) });
    runner.handle(RECOUNT_CABINETS, { run: (_, { tx, signal }) => plant.recountCabinets(tx, signal) });
    runner.handle(TIDY_AFTER_BULK_WRITE, { run: () => plant.tidyAfterBulkWrite() });
    runner.handle(PRUNE, { run: (_, { tx }) => pruning.run(tx) });
    scheduler.every('*/5 * * * * *', SETTLE_TALLIES);
    scheduler.every('*/5 * * * * *', RECOUNT_CABINETS);
    scheduler.every('*/15 * * * * *', PRUNE);
  }
}
