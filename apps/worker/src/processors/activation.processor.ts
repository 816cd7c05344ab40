import { Injectable } from '@nestjs/common';
import { TaskRunner } from '#platform/queue/task-runner';
import { FIRE_ACTIVATION } from '#provisioning/activations/activation.tasks';
import { ScheduleService } from '#provisioning/activations/schedule.service';

@Injectable()
export class ActivationProcessor {
  constructor(runner: TaskRunner, schedules: ScheduleService) {
    runner.handle(FIRE_ACTIVATION, {
      run: ({ scheduleId }, { tx }) => schedules.fire(scheduleId, tx),
      giveUp: ({ scheduleId }, reason, tx) => schedules.fail(scheduleId, reason, tx),
    });
  }
}
