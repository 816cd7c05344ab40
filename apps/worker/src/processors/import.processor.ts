import { Injectable } from '@nestjs/common';
import { TaskRunner } from '#platform/queue/task-runner';
import { ImportService } from '#provisioning/imports/import.service';
import { IMPORT_BATCH, IMPORT_FILE } from '#provisioning/imports/import.tasks';

@Injectable()
export class ImportProcessor {
  constructor(runner: TaskRunner, imports: ImportService) {
    runner.handle(IMPORT_FILE, {
      run: ({ importId }, context) => imports.run(importId, context),
      giveUp: ({ importId }, reason, tx) => imports.fail(importId, reason, tx),
    });
    runner.handle(IMPORT_BATCH, {
      run: ({ importId }, { tx }) => imports.runBatch(importId, tx),
      giveUp: ({ importId }, reason, tx) => imports.fail(importId, reason, tx),
    });
  }
}
