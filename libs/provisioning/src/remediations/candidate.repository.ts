import type { Transaction } from '#platform/database/database';
import { allOf, type Sql, sql } from '#platform/database/sql';
import { OUTDATED_BIT, verdictCode } from '#rules';
import type { RemediationEntity } from './remediation.entity';
import { type Candidate, targetsOf } from './remedy';

// A remediation first lines up its candidates, cabinet by cabinet, and then works along the line. Each
// source gives: line_id, exchange, cabinet, line_revision, from_profile, to_profile, to_version.

/** By its key: a join would read the whole plant for the few lines in a hundred that are wanted. */
const LINE = sql`LATERAL (SELECT * FROM lines WHERE id = line_id OFFSET 0) lines`;

function findingsOf(job: RemediationEntity): Sql {
  const targets = targetsOf(job);
  const codesOf = (kinds: typeof targets): number[] => kinds.map(({ verdict }) => verdictCode(verdict));
  return sql`
    SELECT line_id, nullif(findings.exchange, '') AS exchange, cabinet, line_revision,
           findings.assigned_profile AS from_profile, NULL AS to_profile, NULL::int AS to_version
    FROM findings LEFT JOIN ${LINE} ON true
    WHERE audit_no = (SELECT no FROM audits WHERE id = ${job.auditId}) AND verdict = ANY(${codesOf(targets)})
      AND (verdict = ANY(${codesOf(targets.filter(({ outdated }) => !outdated))})
           OR flags & ${OUTDATED_BIT}::smallint <> 0)`;
}

const movesOf = (id: string): Sql => sql`(
  SELECT * FROM remediated_lines
  WHERE remediation_no = (SELECT no FROM remediations WHERE id = ${id}) AND outcome = 'moved') moves`;

const plannedMoves = (planId: string): Sql => sql`
  SELECT line_id, exchange, cabinet, line_revision, from_profile, to_profile, to_version FROM ${movesOf(planId)}`;

/**
 * A line is unchanged if it has what the move gave it and only remediations have touched it since: so
 * several can be undone, last first. Where the move's masks were not recorded, nothing may have touched it.
 */
const reversedMoves = (id: string): Sql => sql`
  SELECT line_id, moves.exchange, moves.cabinet,
         CASE WHEN assigned_profile = to_profile AND coalesce(assigned_catalogue_version = to_version, true)
                   AND (SELECT remediation_id = ${id} FROM line_history
                        WHERE line_id = moves.line_id
                          AND (remediation_id = ${id} OR action <> 'remediated' OR to_version IS NULL)
                        ORDER BY no DESC LIMIT 1)
              THEN coalesce(revision, line_no) END AS line_revision,
         to_profile AS from_profile, from_profile AS to_profile, from_version AS to_version
  FROM ${movesOf(id)} LEFT JOIN ${LINE} ON true`;

/** Returns how many there are. */
export function lineUp(tx: Transaction, job: RemediationEntity): Promise<number> {
  const { no, done, planId, undoOf, exchanges, cabinets } = job;
  const source = planId ? plannedMoves(planId) : undoOf ? reversedMoves(undoOf) : findingsOf(job);
  return tx.execute(sql`
    INSERT INTO remediation_candidates
      (remediation_no, position, line_id, exchange, cabinet, line_revision, from_profile, to_profile, to_version)
    SELECT ${no}, ${done} + row_number() OVER (ORDER BY exchange, cabinet, line_id), *
    FROM (${source}) source WHERE ${allOf(
      !planId && !!exchanges && sql`exchange = ANY(${exchanges})`,
      !planId && !!cabinets && sql`cabinet = ANY(${cabinets})`,
      // The first release worked straight from the findings, and may have got part of the way.
      done > 0 &&
        sql`NOT EXISTS (SELECT FROM remediated_lines WHERE remediation_no = ${no} AND line_id = source.line_id)`,
    )}`);
}

/** No real cabinet is so large; one name on more lines than this must not hold them all in one transaction. */
const MAX_CABINET_LINES = 5000;

/** A line without a cabinet stands alone. */
function byCabinet(rows: Candidate[]): Candidate[][] {
  const cabinets: Candidate[][] = [];
  rows.forEach((row, i) => {
    const previous = rows[i - 1];
    if (row.cabinet !== null && row.cabinet === previous?.cabinet && row.exchange === previous.exchange) {
      cabinets.at(-1)!.push(row);
    } else cabinets.push([row]);
  });
  return cabinets;
}

/** The next whole cabinets: as many as fit in `lines`, and at least one while any is left. */
export async function nextCabinets(
  tx: Transaction,
  job: RemediationEntity,
  lines: number,
): Promise<Candidate[][]> {
  const rows = await tx.rows<Candidate>(sql`
    SELECT line_id AS "lineId", exchange, cabinet, line_revision AS revision, from_profile AS "fromProfile",
           to_profile AS "toProfile", to_version AS "toVersion"
    FROM remediation_candidates
    WHERE remediation_no = ${job.no} AND position BETWEEN ${job.done + 1} AND ${job.done + lines + 1}
    ORDER BY position`);
  const cabinets = byCabinet(rows);
  if (rows.length <= lines) return cabinets;
  if (cabinets.length > 1) return cabinets.slice(0, -1);
  return lines < MAX_CABINET_LINES ? nextCabinets(tx, job, MAX_CABINET_LINES) : cabinets;
}
