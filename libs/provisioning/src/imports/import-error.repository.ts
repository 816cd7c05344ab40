import { z } from 'zod';
import type { RowError } from '#plant-files';
import type { Queryable, Transaction } from '#platform/database/database';
import { sql } from '#platform/database/sql';
import { type Page, pageOf, type PageQuery, readCursor } from '#platform/page';

const KEEP_ERRORS_DAYS = 30;

export async function storeErrors(db: Queryable, importNo: number, errors: RowError[]): Promise<void> {
  await db.execute(sql`
    INSERT INTO import_errors (import_no, row_no, column_name, value, message, code, figures)
    SELECT ${importNo}, * FROM json_to_recordset(${JSON.stringify(errors)})
      AS error ("row" int, "column" text, value text, message text, code text, figures json)`);
}

export async function clearErrors(db: Queryable, importNo: number): Promise<void> {
  await db.execute(sql`DELETE FROM import_errors WHERE import_no = ${importNo}`);
}

/** In the order of the file. */
export async function readErrors(
  db: Queryable,
  importNo: number,
  { limit, cursor }: PageQuery,
): Promise<Page<RowError>> {
  const [row, no] = readCursor(z.tuple([z.int32(), z.int()]), cursor) ?? [-1, 0];
  const errors = await db.rows<RowError & { no: number }>(sql`
    SELECT no, row_no AS row, column_name AS column, value, message, code, figures FROM import_errors
    WHERE import_no = ${importNo} AND (row_no, no) > (${row}, ${no}) ORDER BY row_no, no LIMIT ${limit + 1}`);
  return pageOf(
    errors,
    limit,
    (error) => [error.row, error.no],
    // Errors that were stored without a code have nulls.
    ({ no, code, figures, ...error }) => ({ ...error, ...(code && { code }), ...(figures && { figures }) }),
  );
}

export async function pruneErrors(tx: Transaction): Promise<void> {
  await tx.execute(sql`
    DELETE FROM import_errors WHERE import_no = ANY(ARRAY(
      SELECT no FROM imports WHERE finished_at < now() - ${KEEP_ERRORS_DAYS} * interval '1 day'))`);
}
