import { Injectable } from '@nestjs/common';
import { Cron } from 'croner';
import { Database } from '../database/database';
import { sql } from '../database/sql';
import { Outbox } from './outbox';
import type { TaskType } from './task';

interface Schedule {
  cron: Cron;
  type: TaskType<null>;
  nextAt: Date | null;
}

/** Adds a task whenever its cron pattern fires: once, however many workers share the schedule. */
@Injectable()
export class Scheduler {
  private readonly schedules: Schedule[] = [];

  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
  ) {}

  /** The pattern is read in the process's time zone, and may have a leading field of seconds. */
  every(pattern: string, type: TaskType<null>): void {
    const cron = new Cron(pattern);
    this.schedules.push({ cron, type, nextAt: cron.nextRun() });
  }

  async fireDue(): Promise<void> {
    for (const schedule of this.schedules) {
      const { cron, type, nextAt } = schedule;
      if (!nextAt || nextAt.getTime() > Date.now()) continue;
      await this.database.transaction(async (tx) => {
        const isFirst = await tx.execute(sql`
          INSERT INTO schedules (kind, fired_at) VALUES (${type.kind}, ${nextAt})
          ON CONFLICT (kind) DO UPDATE SET fired_at = excluded.fired_at
          WHERE schedules.fired_at < excluded.fired_at
            AND NOT EXISTS (SELECT FROM tasks WHERE lane = ${type.lane} AND kind = ${type.kind})`);
        if (isFirst) await this.outbox.add(tx, type, [null]);
      });
      schedule.nextAt = cron.nextRun();
    }
  }
}
