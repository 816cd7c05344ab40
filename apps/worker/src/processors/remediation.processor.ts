import { Injectable } from '@nestjs/common';
import { TaskRunner } from '#platform/queue/task-runner';
import { RemediationService } from '#provisioning/remediations/remediation.service';
import { REMEDIATION_BATCH } from '#provisioning/remediations/remediation.tasks';

@Injectable()
export class RemediationProcessor {
  constructor(runner: TaskRunner, remediations: RemediationService) {
    runner.handle(REMEDIATION_BATCH, {
      run: (batch, { tx }) => remediations.runBatch(tx, batch),
      giveUp: (batch, reason, tx) => remediations.fail(tx, batch, reason),
    });
  }
}
