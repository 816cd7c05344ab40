import type { Transaction } from '#platform/database/database';
import { errorCode, UNIQUE_VIOLATION } from '#platform/database/database-errors';
import { empty, raw, sql } from '#platform/database/sql';
import { verdictCode } from '#rules';
import type { Judgement } from '../catalogues/verdict.sql';
import { STATE_COLUMN_LIST } from '../lines/line.repository';
import { STATE_COLUMNS } from '../lines/line.row';
import { STORED_ATTRIBUTES } from './staging.repository';

// New lines are inserted as a set, in the transaction that checks the file: no order can be waiting for them.

export const NEW_ROWS = sql`staged WHERE NOT clashes
  AND NOT EXISTS (SELECT FROM lines WHERE lines.id = staged.id)
  AND NOT EXISTS (SELECT FROM unborn WHERE unborn.row_no = staged.row_no)`;

export interface NewLines {
  created: number;
  violations: number;
}

/** Rules out that these staged rows make lines. */
export async function markUnborn(tx: Transaction, rows: number[]): Promise<void> {
  if (rows.length > 0) await tx.execute(sql`INSERT INTO unborn SELECT unnest(${rows}::int[])`);
}

export async function countNewLines(tx: Transaction, { verdict }: Judgement): Promise<NewLines> {
  return (await tx.row<NewLines>(sql`
    SELECT count(*) AS created, count(*) FILTER (WHERE ${verdict} = ${verdictCode('violation')}) AS violations
    FROM ${NEW_ROWS}`))!;
}

/** In the order of their ids, which keeps the table near the order that pages are read in. */
export async function insertNewLines(tx: Transaction, importNo: number, isSorted: boolean): Promise<number> {
  const values = Object.keys(STATE_COLUMNS).map((name) => (name === 'attributes' ? STORED_ATTRIBUTES : name));
  const insert = sql`
    INSERT INTO lines (created_by_import, id, ${STATE_COLUMN_LIST})
    SELECT ${importNo}, id, ${raw(values.join(', '))} FROM ${NEW_ROWS} ${isSorted ? empty : sql`ORDER BY id`}`;
  // A plan made for a small plant would scan it again for each row, while the insert makes it large.
  await tx.execute(sql`
    SELECT set_config('enable_nestloop', 'off', true) FROM pg_class staged, pg_class lines
    WHERE staged.oid = 'staged'::regclass AND lines.oid = 'lines'::regclass
      AND staged.reltuples * 50 > lines.reltuples`);
  try {
    return await tx.attempt(() => tx.execute(insert));
  } catch (error) {
    if (errorCode(error) !== UNIQUE_VIOLATION) throw error;
    // Someone has just created one of these lines. Allowing for that is slower, so it is the second try.
    return tx.execute(sql`${insert} ON CONFLICT (id) DO NOTHING`);
  }
}
