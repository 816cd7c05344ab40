import type { Transaction } from '#platform/database/database';
import { sql } from '#platform/database/sql';
import { OPEN_STATES } from '#platform/jobs/job.schema';

/** However often the plant is audited, the way back stays open for this long. */
const UNDO_DAYS = 30;

/** A remediation's lines go with the findings that they came from, but not while they may still be needed. */
export async function pruneRemediations(tx: Transaction): Promise<void> {
  const due = await tx.rows<{ no: number; id: string }>(sql`
    SELECT job.no, job.id FROM remediations job JOIN audits ON audits.id = audit_id
    WHERE findings_pruned AND NOT lines_pruned AND job.state <> ALL(${OPEN_STATES})
      AND (dry_run AND undo_of IS NULL OR job.finished_at < now() - ${UNDO_DAYS} * interval '1 day')
    FOR NO KEY UPDATE OF job SKIP LOCKED`);
  for (const { no, id } of due) {
    // A statement of its own, so that it sees a need that arose just before the lock.
    const isPruned = await tx.execute(sql`
      UPDATE remediations SET lines_pruned = true WHERE no = ${no} AND NOT EXISTS (
        SELECT FROM remediations WHERE ${id} IN (plan_id, undo_of) AND state = ANY(${OPEN_STATES}))`);
    if (isPruned) await tx.execute(sql`DELETE FROM remediated_lines WHERE remediation_no = ${no}`);
  }

  await tx.execute(sql`
    WITH ended AS (
      UPDATE remediations SET lined_up = false WHERE lined_up AND state <> ALL(${OPEN_STATES}) RETURNING no)
    DELETE FROM remediation_candidates WHERE remediation_no = ANY(ARRAY(TABLE ended))`);
}
