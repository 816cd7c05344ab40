import { z } from 'zod';
import type { Queryable, Transaction } from '#platform/database/database';
import { allOf, sql, type Sql } from '#platform/database/sql';
import {
  isFinding,
  lineIdSchema,
  MAX_NAME_LENGTH,
  type Rulebook,
  textSchema,
  type Verdict,
  VERDICTS,
} from '#rules';
import { judgementSql, verdictCode } from '../catalogues/verdict.sql';
import { metres } from '../lines/line.row';
import type { AuditEntity } from './audit.entity';
import type { Finding } from './audit.schema';
import type { Slice } from './audit.tasks';

export const FINDING_VERDICTS = VERDICTS.filter(isFinding);

const inExchange = (exchange: string | null): Sql | false =>
  exchange !== null && sql`coalesce(exchange, '') = ${exchange}`;

export async function lineNoRange(db: Queryable, exchange: string | null): Promise<[number, number]> {
  // The fence makes an exchange's range come from its own lines, not from a walk along line_no.
  const lines =
    exchange === null
      ? sql`lines`
      : sql`(SELECT line_no FROM lines WHERE ${inExchange(exchange)} OFFSET 0) lines`;
  const row = await db.row<{ first: number; last: number }>(
    sql`SELECT coalesce(min(line_no), 0) AS first, coalesce(max(line_no), 0) AS last FROM ${lines}`,
  );
  return [row!.first, row!.last];
}

/** Judges a slice in one statement, so in one snapshot: writes its findings, and counts every line. */
export function judgeSlice(
  tx: Transaction,
  audit: AuditEntity,
  rulebook: Rulebook,
  { first, last }: Slice,
): Promise<{ verdict: number; lines: number }[]> {
  const { verdict, selected } = judgementSql(rulebook);
  const inSlice = allOf(sql`line_no BETWEEN ${first} AND ${last}`, inExchange(audit.exchange));
  const codes = FINDING_VERDICTS.map(verdictCode);
  return tx.rows(sql`
    WITH judged AS MATERIALIZED (
      SELECT verdict, count(*) AS lines, array_agg(ctid) FILTER (WHERE verdict = ANY(${codes}::int[])) AS places
      FROM (SELECT ${verdict} AS verdict, ctid FROM lines WHERE ${inSlice} OFFSET 0) slice GROUP BY verdict
    ), written AS (
      INSERT INTO findings
        (audit_no, verdict, exchange, line_id, line_revision, length_dm, assigned_profile, selected_profile)
      SELECT ${audit.no}, verdict, coalesce(exchange, ''), id, coalesce(revision, line_no), length_dm,
             assigned_profile, ${selected}
      FROM judged, LATERAL (SELECT * FROM lines WHERE ctid = ANY(places) OFFSET 0) line
    )
    SELECT verdict, lines FROM judged`);
}

export interface FindingRow {
  verdict: number;
  exchange: string;
  line_id: string;
  line_revision: number;
  length_dm: number | null;
  assigned_profile: string | null;
  selected_profile: string | null;
}

export const findingKeySchema = z.tuple([
  z.int().min(0).max(VERDICTS.length),
  textSchema(MAX_NAME_LENGTH),
  lineIdSchema,
]);
export type FindingKey = z.infer<typeof findingKeySchema>;

export const findingKeyOf = (row: FindingRow): FindingKey => [row.verdict, row.exchange, row.line_id];

export const findingOf = (row: FindingRow): Finding => ({
  lineId: row.line_id,
  exchange: row.exchange || null,
  verdict: VERDICTS[row.verdict]!,
  assignedProfile: row.assigned_profile,
  selectedProfile: row.selected_profile,
  equivalentLengthM: metres(row.length_dm),
});

/** In the order of their key: by verdict, violations first, then by exchange and line. */
export async function readFindings(
  db: Queryable,
  auditNo: number,
  { verdicts, exchange }: { verdicts: Verdict[]; exchange?: string },
  after: FindingKey | undefined,
  limit: number,
): Promise<FindingRow[]> {
  // One range of the index for each verdict, so that no filter reads a finding it does not return.
  const rows: FindingRow[] = [];
  for (const code of verdicts.map(verdictCode).sort()) {
    if (rows.length === limit || (after && code < after[0])) continue;
    const resumes = after?.[0] === code;
    const found = await db.rows<FindingRow>(sql`
      SELECT * FROM findings WHERE ${allOf(
        sql`audit_no = ${auditNo} AND verdict = ${code}`,
        exchange !== undefined && sql`exchange = ${exchange}`,
        resumes &&
          (exchange === undefined
            ? sql`(exchange, line_id) > (${after[1]}, ${after[2]})`
            : sql`line_id > ${after[2]}`),
      )} ORDER BY exchange, line_id LIMIT ${limit - rows.length}`);
    rows.push(...found);
  }
  return rows;
}
