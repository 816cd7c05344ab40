import { Injectable } from '@nestjs/common';
import type { Transaction } from '../database/database';
import { sql } from '../database/sql';
import { Queue } from './queue';
import type { TaskOffer, TaskType } from './task';

/** More than this are left to the workers' sweep, which offers them as the queue drains. */
const MAX_OFFERS = 2000;

/** The one way to ask for background work. A task exists if, and only if, its transaction commits. */
@Injectable()
export class Outbox {
  constructor(private readonly queue: Queue) {}

  async add<Payload>(tx: Transaction, type: TaskType<Payload>, payloads: Payload[]): Promise<void> {
    if (payloads.length === 0) return;
    const offers = await tx.rows<TaskOffer>(sql`
      INSERT INTO tasks (kind, lane, payload)
      SELECT ${type.kind}, ${type.lane}, payload FROM jsonb_array_elements(${JSON.stringify(payloads)}) payload
      RETURNING id, starts`);
    // Not awaited: the caller's answer does not depend on the queue.
    tx.afterCommit(() => void this.queue.offer(type.lane, offers.slice(0, MAX_OFFERS)));
  }

  /** Removes the tasks with this payload that have been put off. One that is due is left to its worker. */
  async withdraw<Payload>(tx: Transaction, type: TaskType<Payload>, payload: Payload): Promise<void> {
    await tx.execute(sql`
      DELETE FROM tasks
      WHERE lane = ${type.lane} AND run_at > now() AND kind = ${type.kind} AND payload = ${JSON.stringify(payload)}`);
  }
}
