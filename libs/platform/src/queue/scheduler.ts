import { Injectable } from '@nestjs/common';
import { Cron } from 'croner';
import { Database } from '../database/database';
import { sql } from '../database/sql';
import { Outbox } from './outbox';
import type { TaskType } from './task';

interface Schedule {
  cron: Cron;
  type: TaskType<null>;
  /** Undefined until the database has said when it last fired. */
  nextAt?: Date | null;
}

/** The last time at which the pattern was due, from `firstDue` up to now. */
function lastDue(cron: Cron, firstDue: Date): Date {
  const now = new Date();
  // Croner looks strictly before a whole second.
  const [last] = cron.previousRuns(1, new Date(Math.floor(now.getTime() / 1000 + 1) * 1000));
  return last && last > firstDue && last <= now ? last : firstDue;
}

/**
 * Adds a task whenever its cron pattern fires: once, however many workers share the schedule. All the
 * times that passed while no worker ran make one task, late.
 */
@Injectable()
export class Scheduler {
  private readonly schedules: Schedule[] = [];

  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
  ) {}

  /** The pattern is read in the process's time zone, and may have a leading field of seconds. */
  every(pattern: string, type: TaskType<null>): void {
    this.schedules.push({ cron: new Cron(pattern), type });
  }

  async fireDue(): Promise<void> {
    for (const schedule of this.schedules) {
      const { cron, type } = schedule;
      if (schedule.nextAt === undefined) schedule.nextAt = cron.nextRun(await this.lastFired(type));
      const { nextAt } = schedule;
      if (!nextAt || nextAt.getTime() > Date.now()) continue;
      const dueAt = lastDue(cron, nextAt);
      await this.fire(type, dueAt);
      schedule.nextAt = cron.nextRun(dueAt);
    }
  }

  /** A new schedule counts from now, so that even its first time can be made up for. */
  private async lastFired({ kind }: TaskType<null>): Promise<Date> {
    const row = await this.database.row<{ fired_at: Date }>(sql`
      INSERT INTO schedules (kind, fired_at) VALUES (${kind}, ${new Date()})
      ON CONFLICT (kind) DO UPDATE SET fired_at = schedules.fired_at RETURNING fired_at`);
    return row!.fired_at;
  }

  /** A task of the kind that is still waiting stands for this time too. */
  private fire(type: TaskType<null>, dueAt: Date): Promise<void> {
    return this.database.transaction(async (tx) => {
      const first = await tx.row<{ isWaiting: boolean }>(sql`
        INSERT INTO schedules (kind, fired_at) VALUES (${type.kind}, ${dueAt})
        ON CONFLICT (kind) DO UPDATE SET fired_at = excluded.fired_at
        WHERE schedules.fired_at < excluded.fired_at
        RETURNING EXISTS (SELECT FROM tasks WHERE lane = ${type.lane} AND kind = ${type.kind}) AS "isWaiting"`);
      if (first && !first.isWaiting) await this.outbox.add(tx, type, [null]);
    });
  }
}
