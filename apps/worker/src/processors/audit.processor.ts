import { Inject, Injectable } from '@nestjs/common';
import { CONFIG, type ServerConfig } from '#platform/config';
import { Scheduler } from '#platform/queue/scheduler';
import { TaskRunner } from '#platform/queue/task-runner';
import { AuditService } from '#provisioning/audits/audit.service';
import { AUDIT_SLICE, SCHEDULED_AUDIT } from '#provisioning/audits/audit.tasks';

@Injectable()
export class AuditProcessor {
  constructor(
    @Inject(CONFIG) config: ServerConfig,
    runner: TaskRunner,
    scheduler: Scheduler,
    audits: AuditService,
  ) {
    runner.handle(AUDIT_SLICE, {
      run: (slice, { tx }) => audits.runSlice(tx, slice),
      giveUp: (slice, reason, tx) => audits.fail(tx, slice, reason),
    });
    runner.handle(SCHEDULED_AUDIT, { run: (_, { tx }) => audits.startScheduled(tx) });
    if (config.auditCron) scheduler.every(config.auditCron, SCHEDULED_AUDIT);
  }
}
