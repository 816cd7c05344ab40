import { z } from 'zod';
import type { Queryable } from '#platform/database/database';
import { allOf, type Sql, sql } from '#platform/database/sql';
import { type Page, pageOf, readCursor } from '#platform/page';
import type { SigningKeys } from './signing';
import { WEBHOOK_STATE } from './webhook.repository';
import type { Attempt, Delivery, DeliveryQuery, Webhook } from './webhook.schema';

export const KEEP_DELIVERIES_DAYS = 7;
const KEEP_ATTEMPTS = 20;
const PRUNE_AT_ONCE = 50_000;

/** A delivery that one worker has taken, with all that it needs to send it. */
export interface ClaimedDelivery
  extends Pick<Delivery, 'id' | 'type' | 'data'>, Pick<Webhook, 'url' | 'format'>, SigningKeys {
  webhookId: string;
  createdAt: Date;
  /** Since it was made or redelivered. */
  failures: number;
}

type Row = Omit<Delivery, 'createdAt' | 'nextAttemptAt'> & {
  no: number;
  createdAt: Date;
  nextAttemptAt: Date | null;
};

const COLUMNS = sql`
  no, id, type, state, created_at AS "createdAt", attempts, data,
  (SELECT greatest(next_attempt_at, resting_until) FROM webhooks
   WHERE webhooks.no = webhook_no AND disabled_at IS NULL AND next_attempt_at IS NOT NULL) AS "nextAttemptAt"`;

const ACTIVE_WEBHOOKS = sql`SELECT no FROM webhooks WHERE ${WEBHOOK_STATE} = 'active'`;

/** A claim or an attempt that a crash loses only causes a repeat, so neither waits for the disk. */
const WITHOUT_FLUSH = sql`set_config('synchronous_commit', 'off', true)`;

const deliveryOf = ({ no, ...row }: Row): Delivery => ({
  ...row,
  createdAt: row.createdAt.toISOString(),
  nextAttemptAt: row.nextAttemptAt?.toISOString() ?? null,
});

/** When a webhook's next delivery is due; null if it has none. */
const nextDueAt = (webhookNo: Sql): Sql =>
  sql`(SELECT min(next_attempt_at) FROM deliveries WHERE webhook_no = ${webhookNo})`;

/**
 * One delivery of each event to each webhook that wants it. Returns the webhooks to wake: those that had
 * nothing due, since whoever works through a backlog will come to the new deliveries anyway.
 */
export function addDeliveries(
  db: Queryable,
  type: string,
  events: object[],
): Promise<{ webhookNo: number }[]> {
  return db.rows(sql`
    WITH added AS (
      INSERT INTO deliveries (webhook_no, type, data)
      SELECT no, ${type}, data FROM webhooks, json_array_elements(${JSON.stringify(events)}) data
      WHERE ${type} = ANY(events)
      RETURNING webhook_no)
    SELECT no AS "webhookNo" FROM (SELECT DISTINCT webhook_no AS no FROM added) told
    WHERE (${nextDueAt(sql`told.no`)} <= statement_timestamp()) IS NOT TRUE`);
}

export async function webhooksWithDueDeliveries(db: Queryable): Promise<number[]> {
  const rows = await db.rows<{ no: number }>(
    sql`${ACTIVE_WEBHOOKS} AND ${nextDueAt(sql`webhooks.no`)} <= now()`,
  );
  return rows.map(({ no }) => no);
}

/** Takes the longest due. They fall due again after `leaseMs`, in case the worker dies with them. */
export function claimDeliveries(
  db: Queryable,
  webhookNo: number,
  count: number,
  leaseMs: number,
): Promise<ClaimedDelivery[]> {
  return db.rows(sql`
    WITH due AS MATERIALIZED (
      SELECT id FROM deliveries
      WHERE webhook_no = ${webhookNo} AND next_attempt_at <= now() AND EXISTS (${ACTIVE_WEBHOOKS} AND no = ${webhookNo})
      ORDER BY next_attempt_at LIMIT ${count} FOR UPDATE SKIP LOCKED),
    claimed AS (
      UPDATE deliveries SET next_attempt_at = now() + ${leaseMs} * interval '1 ms'
      WHERE id IN (SELECT id FROM due) RETURNING *, ${WITHOUT_FLUSH})
    SELECT claimed.id, type, data, claimed.created_at AS "createdAt", failures, url, format,
           webhooks.id AS "webhookId", signing_key AS "signingKey", previous_keys AS "previousKeys"
    FROM claimed JOIN webhooks ON webhooks.no = webhook_no ORDER BY claimed.no`);
}

export async function releaseDelivery(db: Queryable, id: string): Promise<void> {
  await db.execute(sql`UPDATE deliveries SET next_attempt_at = now() WHERE id = ${id} AND state = 'pending'`);
}

/** `retryInMs` goes with the state `pending`. */
export async function recordAttempt(
  db: Queryable,
  id: string,
  attempt: Attempt,
  state: Delivery['state'],
  retryInMs: number | null,
): Promise<void> {
  await db.execute(sql`
    UPDATE deliveries
    SET state = ${state}, next_attempt_at = now() + ${retryInMs} * interval '1 ms',
        failures = failures + ${attempt.error === null ? 0 : 1},
        attempts = (attempts - ${-KEEP_ATTEMPTS}::int) || ${JSON.stringify(attempt)}::jsonb
    WHERE id = ${id} AND state = 'pending' RETURNING ${WITHOUT_FLUSH}`);
}

/** Makes a delivery due now, with all of its retries ahead of it. */
export async function reopenDelivery(
  db: Queryable,
  webhookNo: number,
  id: string,
): Promise<Delivery | undefined> {
  const row = await db.row<Row>(sql`
    UPDATE deliveries SET state = 'pending', next_attempt_at = now(), failures = 0
    WHERE webhook_no = ${webhookNo} AND id = ${id} RETURNING ${COLUMNS}`);
  return row && deliveryOf(row);
}

/** Newest first. */
export async function listDeliveries(
  db: Queryable,
  webhookNo: number,
  { state, limit, cursor }: DeliveryQuery,
): Promise<Page<Delivery>> {
  const before = readCursor(z.int(), cursor);
  const condition = allOf(
    sql`webhook_no = ${webhookNo}`,
    state && sql`state = ${state}`,
    before !== undefined && sql`no < ${before}`,
  );
  const rows = await db.rows<Row>(
    sql`SELECT ${COLUMNS} FROM deliveries WHERE ${condition} ORDER BY no DESC LIMIT ${limit + 1}`,
  );
  return pageOf(rows, limit, ({ no }) => no, deliveryOf);
}

/** A pending delivery is kept for as long as its webhook is, and one that waited long is not pruned as it ends. */
export async function pruneDeliveries(db: Queryable): Promise<void> {
  const longAgo = sql`now() - ${KEEP_DELIVERIES_DAYS} * interval '1 day'`;
  await db.execute(sql`
    DELETE FROM deliveries WHERE id IN (
      SELECT id FROM deliveries
      WHERE created_at < ${longAgo}
        AND (state <> 'pending' OR webhook_no NOT IN (SELECT no FROM webhooks))
        AND coalesce((attempts -> -1 ->> 'at')::timestamptz, created_at) < ${longAgo}
      LIMIT ${PRUNE_AT_ONCE} FOR UPDATE SKIP LOCKED)`);
}
