import { Injectable } from '@nestjs/common';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Transaction } from '#platform/database/database';
import { sql } from '#platform/database/sql';
import { Events } from '#platform/events';
import { Outbox } from '#platform/queue/outbox';
import { addDeliveries } from './delivery.repository';
import { DELIVER } from './webhook.tasks';

/**
 * A process trusts its last look at which events are wanted for this long, and a registration waits
 * this long before it returns. So it misses no later event, and unwanted events cost an order nothing.
 */
const LEASE_MS = 100;

export const outlastLastLook = (): Promise<void> => sleep(LEASE_MS + 2);

/** Turns events into deliveries, in the transaction of the change that they announce. */
@Injectable()
export class Announcer {
  private lastLook = { until: 0, wanted: new Set<string>() };

  constructor(
    private readonly outbox: Outbox,
    events: Events,
  ) {
    events.listen((tx, type, data) => this.announce(tx, type, data));
  }

  async announce(tx: Transaction, type: string, events: object[]): Promise<void> {
    if (!(await this.wantedTypes(tx)).has(type)) return;
    await this.outbox.add(tx, DELIVER, await addDeliveries(tx, type, events));
  }

  private async wantedTypes(tx: Transaction): Promise<Set<string>> {
    const now = performance.now();
    if (this.lastLook.until > now) return this.lastLook.wanted;
    const rows = await tx.rows<{ type: string }>(sql`SELECT DISTINCT unnest(events) AS type FROM webhooks`);
    this.lastLook = { until: now + LEASE_MS, wanted: new Set(rows.map(({ type }) => type)) };
    return this.lastLook.wanted;
  }
}
