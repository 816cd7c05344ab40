import type { Act } from '#platform/act';
import { sql } from '#platform/database/sql';
import type { AdminAction } from './admin-log.schema';

export interface Deed {
  action: AdminAction;
  subject: string | number;
  /** Kept for ever and shown to every admin, so never a secret. */
  details?: object;
}

/** The entry commits with the act, or neither does. */
export async function recordAct(
  { tx, actor, actorId = null }: Act,
  { action, subject, details = {} }: Deed,
): Promise<void> {
  await tx.execute(sql`
    INSERT INTO admin_log (actor, actor_id, action, subject, details)
    VALUES (${actor}, ${actorId}, ${action}, ${String(subject)}, ${JSON.stringify(details)})`);
}
