import type { Queryable } from '#platform/database/database';
import { sql } from '#platform/database/sql';
import { MAX_COUNTED_DELIVERIES, type Webhook } from './webhook.schema';

/** Of a row of `webhooks`. Only an active one is sent anything. */
export const WEBHOOK_STATE = sql`
  CASE WHEN disabled_at IS NOT NULL THEN 'disabled'
       WHEN resting_until > statement_timestamp() THEN 'resting' ELSE 'active' END`;

export type Standing = Pick<Webhook, 'state' | 'pendingDeliveries'>;

/** How the webhooks with these numbers, or all, are getting on. */
export async function standingsOf(db: Queryable, nos?: number[]): Promise<Map<number, Standing>> {
  const rows = await db.rows<Standing & { no: number }>(sql`
    SELECT no, ${WEBHOOK_STATE} AS state,
           (SELECT count(*) FROM (
              SELECT FROM deliveries WHERE webhook_no = webhooks.no AND next_attempt_at IS NOT NULL
              LIMIT ${MAX_COUNTED_DELIVERIES}) pending) AS "pendingDeliveries"
    FROM webhooks WHERE ${nos ? sql`no = ANY(${nos})` : sql`true`}`);
  return new Map(rows.map(({ no, ...standing }) => [no, standing]));
}

/** False if it already was. */
export async function disableWebhook(db: Queryable, id: string): Promise<boolean> {
  return (
    (await db.execute(
      sql`UPDATE webhooks SET disabled_at = now() WHERE id = ${id} AND disabled_at IS NULL`,
    )) > 0
  );
}

export async function restWebhook(db: Queryable, id: string, restMs: number): Promise<void> {
  await db.execute(sql`
    UPDATE webhooks SET resting_until = greatest(resting_until, now() + ${restMs} * interval '1 ms') WHERE id = ${id}`);
}

/** False if it already was active. */
export async function enableWebhook(db: Queryable, id: string): Promise<boolean> {
  const enabled = await db.execute(sql`
    UPDATE webhooks SET disabled_at = NULL, resting_until = NULL WHERE id = ${id} AND ${WEBHOOK_STATE} <> 'active'`);
  return enabled > 0;
}
