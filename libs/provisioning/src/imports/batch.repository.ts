import type { Act } from '#platform/act';
import type { Transaction } from '#platform/database/database';
import { type Sql, sql } from '#platform/database/sql';
import { type Cause, insertChangeEntries, insertCreationEntries } from '../lines/history.repository';
import { STATE_COLUMN_LIST } from '../lines/line.repository';
import type { StateRow } from '../lines/line.row';
import type { FieldChanges } from '../lines/line.schema';
import type { Shift } from './line-outcome';

/** A change that the rules have worked out. While its line is at `version`, SQL can make it unaided. */
export interface PlannedChange {
  id: string;
  version: number;
  /** The new values of the columns that change. Absent for a deletion. */
  columns?: Partial<StateRow>;
  changes: FieldChanges;
  // How it has been counted, in case that has to be taken back.
  row?: number;
  shift?: Shift;
  keeps?: true;
}

export interface Batch {
  importNo: number;
  position: number;
  action: 'updated' | 'deleted';
  size: number;
}

export interface BatchContent {
  ids: string[];
  versions: number[];
  /** Each a `PlannedChange` as JSON. */
  changes: string[];
}

export async function storeBatch(
  tx: Transaction,
  { importNo, position, action }: Omit<Batch, 'size'>,
  { ids, versions, changes }: BatchContent,
): Promise<void> {
  await tx.execute(sql`
    INSERT INTO import_batches (import_no, position, action, line_ids, versions, changes)
    VALUES (${importNo}, ${position}, ${action}, ${ids}, ${`{${versions.join()}}`}, ${`[${changes.join()}]`})`);
}

/** One that no other transaction has taken. */
export const takeBatch = (tx: Transaction, importNo: number): Promise<Batch | undefined> =>
  tx.row(sql`
    SELECT import_no AS "importNo", position, action, cardinality(versions) AS size FROM import_batches
    WHERE import_no = ${importNo} ORDER BY position LIMIT 1 FOR UPDATE SKIP LOCKED`);

const only = ({ importNo, position }: Batch): Sql =>
  sql`import_batches WHERE import_no = ${importNo} AND position = ${position}`;

/**
 * Locks the batch's lines, in the order of their ids, and makes the changes of those that are still at the
 * planned version. Returns the other changes.
 */
export async function applyBatch({ tx, actor }: Act, cause: Cause, batch: Batch): Promise<PlannedChange[]> {
  const overtaken = await tx.rows<{ id: string }>(sql`
    WITH locked AS MATERIALIZED (
           SELECT id, coalesce(revision, line_no) AS version, created_at, created_by_import FROM lines
           WHERE id = ANY((SELECT line_ids FROM ${only(batch)})::text[]) ORDER BY id FOR UPDATE),
         creations AS (${insertCreationEntries(sql`locked`)})
    SELECT unnest(line_ids) AS id, unnest(versions) FROM ${only(batch)} EXCEPT SELECT id, version FROM locked`);

  const planned = sql`
    jsonb_to_recordset((SELECT changes FROM ${only(batch)}))
      AS planned (id text, version bigint, columns jsonb, changes jsonb)
    WHERE lines.id = planned.id AND coalesce(revision, line_no) = planned.version`;
  const write =
    batch.action === 'deleted'
      ? sql`DELETE FROM lines USING ${planned}`
      : sql`UPDATE lines
            SET (${STATE_COLUMN_LIST}) = (SELECT ${STATE_COLUMN_LIST} FROM jsonb_populate_record(lines, planned.columns)),
                revision = nextval('lines_line_no_seq'), updated_at = statement_timestamp(), created_by_import = NULL
            FROM ${planned}`;
  await tx.execute(sql`
    WITH written AS (${write} RETURNING lines.id, planned.version, planned.changes)
    ${insertChangeEntries(actor, cause, sql`written`)}`);

  const left =
    overtaken.length === 0
      ? []
      : await tx.rows<{ change: PlannedChange }>(sql`
          SELECT change FROM jsonb_array_elements((SELECT changes FROM ${only(batch)})) change
          WHERE change ->> 'id' = ANY(${overtaken.map(({ id }) => id)})`);
  await tx.execute(sql`DELETE FROM ${only(batch)}`);
  return left.map(({ change }) => change);
}

export interface Undone {
  updated: number;
  retired: number;
  intoViolation: number;
  outOfViolation: number;
}

/** Returns what they would have done. It waits for a batch that is being applied. */
export async function discardBatches(tx: Transaction, importNo: number): Promise<Undone> {
  return (await tx.row<Undone>(sql`
    WITH discarded AS (DELETE FROM import_batches WHERE import_no = ${importNo} RETURNING action, changes)
    SELECT count(*) FILTER (WHERE action = 'updated') AS updated, count(*) FILTER (WHERE action = 'deleted') AS retired,
           count(*) FILTER (WHERE shift > 0) AS "intoViolation", count(*) FILTER (WHERE shift < 0) AS "outOfViolation"
    FROM discarded, jsonb_to_recordset(changes) AS planned (shift int)`))!;
}
