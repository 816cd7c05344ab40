import { z } from 'zod';
import type { Act } from '#platform/act';
import type { Queryable } from '#platform/database/database';
import { sql } from '#platform/database/sql';
import { type Page, pageOf, type PageQuery, readCursor } from '#platform/page';
import { BLANK_LINE, changedFields, type LineFields } from '#rules';
import { type LineRow, stateOf, versionOf } from './line.row';
import type { FieldChanges, HistoryEntry } from './line.schema';

/** Why lines are being changed. */
export type Cause = Pick<HistoryEntry, 'action' | 'catalogueVersion'> &
  Partial<Pick<HistoryEntry, 'orderId' | 'importId' | 'remediationId'>>;

export interface LineChange {
  id: string;
  /** Absent for a new line. */
  before?: LineRow;
  /** Absent for a deleted line. */
  after?: LineFields;
  decision?: HistoryEntry['decision'];
}

export const fieldChanges = (before: LineFields, after: LineFields): FieldChanges =>
  Object.fromEntries(
    changedFields(before, after).map((field) => [field, { from: before[field], to: after[field] }]),
  );

export const undoChanges = (fields: LineFields, changes: FieldChanges): LineFields => ({
  ...fields,
  ...Object.fromEntries(Object.entries(changes).map(([field, { from }]) => [field, from])),
});

/**
 * An import writes no history for the lines it creates, which would double its time: such a line is
 * its own first entry, and that entry is written out when the line first changes.
 */
async function creationEntries(
  db: Queryable,
  lines: LineRow[],
): Promise<(HistoryEntry & { lineId: string })[]> {
  const imported = lines.filter((line) => line.created_by_import !== null);
  if (imported.length === 0) return [];
  const imports = await db.rows<{ no: number; id: string; actor: string; version: number }>(sql`
    SELECT no, id, requested_by AS actor, catalogue_version AS version FROM imports
    WHERE no = ANY(${[...new Set(imported.map((line) => line.created_by_import))]})`);
  return imported.map((line) => {
    const { id, actor, version } = imports.find(({ no }) => no === line.created_by_import)!;
    return {
      lineId: line.id,
      at: line.created_at.toISOString(),
      action: 'created',
      actor,
      catalogueVersion: version,
      orderId: null,
      importId: id,
      remediationId: null,
      changes: fieldChanges(BLANK_LINE, stateOf(line)),
      decision: null,
    };
  });
}

export async function recordHistory({ tx, actor }: Act, cause: Cause, changes: LineChange[]): Promise<void> {
  const entries = [
    ...(await creationEntries(
      tx,
      changes.flatMap(({ before }) => before ?? []),
    )),
    ...changes.map(({ id, before, after = BLANK_LINE, decision }) => ({
      lineId: id,
      ...cause,
      actor,
      fromVersion: before && versionOf(before),
      changes: fieldChanges(before ? stateOf(before) : BLANK_LINE, after),
      decision,
    })),
  ];
  await tx.execute(sql`
    INSERT INTO line_history
      (line_id, at, action, actor, catalogue_version, order_id, import_id, remediation_id, changes, decision,
       from_version)
    SELECT "lineId", coalesce(at, statement_timestamp()), action, actor, "catalogueVersion", "orderId",
           "importId", "remediationId", changes, decision, "fromVersion"
    FROM json_to_recordset(${JSON.stringify(entries)}) AS entry (
      "lineId" text, at timestamptz, action text, actor text, "catalogueVersion" int, "orderId" text,
      "importId" uuid, "remediationId" uuid, changes jsonb, decision json, "fromVersion" bigint)`);
}

/** A line's fields as they were at one of its versions. */
export async function fieldsAtVersion(db: Queryable, line: LineRow, version: number): Promise<LineFields> {
  const since = await db.rows<{ changes: FieldChanges }>(sql`
    SELECT changes FROM line_history WHERE line_id = ${line.id} AND from_version >= ${version} ORDER BY no DESC`);
  return since.reduce<LineFields>((fields, { changes }) => undoChanges(fields, changes), stateOf(line));
}

/** Newest first. `line` is the line as it is now, if it exists. */
export async function readHistory(
  db: Queryable,
  lineId: string,
  line: LineRow | undefined,
  { limit, cursor }: PageQuery,
): Promise<Page<HistoryEntry>> {
  const before = readCursor(z.int(), cursor);
  const stored = await db.rows<Omit<HistoryEntry, 'at'> & { no: number; at: Date }>(sql`
    SELECT no, at, action, actor, catalogue_version AS "catalogueVersion", order_id AS "orderId",
           import_id AS "importId", remediation_id AS "remediationId", changes, decision
    FROM line_history WHERE line_id = ${lineId} AND no < ${before ?? Number.MAX_SAFE_INTEGER}
    ORDER BY no DESC LIMIT ${limit + 1}`);
  const unwritten = line && before === undefined ? await creationEntries(db, [line]) : [];
  const entries = [
    ...unwritten
      // The line may have changed, and this entry been written, since the line was read.
      .filter(({ importId }) => !stored.some((entry) => entry.importId === importId))
      .map(({ lineId, ...entry }) => ({ ...entry, no: Number.MAX_SAFE_INTEGER })),
    ...stored.map((entry) => ({ ...entry, at: entry.at.toISOString() })),
  ];
  return pageOf(
    entries,
    limit,
    ({ no }) => no,
    ({ no, ...entry }) => entry,
  );
}
