import { Injectable } from '@nestjs/common';
import { TaskRunner } from '#platform/queue/task-runner';
import { DesignService } from '#provisioning/designs/design.service';
import { DESIGN_PROFILE } from '#provisioning/designs/design.tasks';

@Injectable()
export class DesignProcessor {
  constructor(runner: TaskRunner, designs: DesignService) {
    runner.handle(DESIGN_PROFILE, {
      run: ({ designId }, context) => designs.run(designId, context),
      giveUp: ({ designId }, reason, tx) => designs.fail(designId, reason, tx),
    });
  }
}
