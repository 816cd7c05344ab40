import type { Act } from '#platform/act';
import type { Queryable, Transaction } from '#platform/database/database';
import { raw, sql } from '#platform/database/sql';
import { notFound, NotFoundError } from '#platform/errors';
import type { LineState } from '#rules';
import { type Cause, type LineChange, recordHistory } from './history.repository';
import { type LineRow, rowOf, STATE_COLUMNS, stateOf, type StateRow } from './line.row';

// Every write of a line goes through here, and leaves history. Only an import's new lines do not.

const NAMES = Object.keys(STATE_COLUMNS);
export const STATE_COLUMN_LIST = raw(NAMES.join(', '));
const GIVEN_COLUMNS = raw(NAMES.map((name) => `given.${name}`).join(', '));
export const STATE_COLUMN_TYPES = raw(
  Object.entries(STATE_COLUMNS)
    .map((column) => column.join(' '))
    .join(', '),
);

const given = (lines: { id: string; after: LineState }[]): ReturnType<typeof sql> => sql`
  json_to_recordset(${JSON.stringify(lines.map(({ id, after }) => ({ id, ...rowOf(after) })))})
    AS given (id text, ${STATE_COLUMN_TYPES})`;

export const noSuchLine = (id: string): NotFoundError => notFound('line', id);

export const findLines = (db: Queryable, ids: string[]): Promise<LineRow[]> =>
  db.rows(sql`SELECT * FROM lines WHERE id = ANY(${ids})`);

export async function findStates(db: Queryable, ids: string[]): Promise<Map<string, LineState>> {
  if (ids.length === 0) return new Map();
  const rows = await db.rows<StateRow & { id: string }>(
    sql`SELECT id, ${STATE_COLUMN_LIST} FROM lines WHERE id = ANY(${ids})`,
  );
  return new Map(rows.map((row) => [row.id, stateOf(row)]));
}

export const findLine = (db: Queryable, id: string): Promise<LineRow | undefined> =>
  db.row(sql`SELECT * FROM lines WHERE id = ${id}`);

/** Whoever else changes one of these lines waits until `tx` ends. */
export const lockLines = (tx: Transaction, ids: string[]): Promise<LineRow[]> =>
  tx.rows(sql`SELECT * FROM lines WHERE id = ANY(${ids}) ORDER BY id FOR UPDATE`);

/** Locks those of the lines that nobody else holds, and waits for none. */
export const lockFreeLines = (tx: Transaction, ids: string[]): Promise<LineRow[]> =>
  tx.rows(sql`SELECT * FROM lines WHERE id = ANY(${ids}) FOR UPDATE SKIP LOCKED`);

export async function lockLine(tx: Transaction, id: string): Promise<LineRow> {
  const [line] = await lockLines(tx, [id]);
  if (!line) throw noSuchLine(id);
  return line;
}

/** Returns nothing if a line with that id has just been created by someone else. */
export async function insertLine(
  act: Act,
  cause: Cause,
  id: string,
  after: LineState,
): Promise<LineRow | undefined> {
  const row = await act.tx.row<LineRow>(sql`
    INSERT INTO lines (created_at, id, ${STATE_COLUMN_LIST}) SELECT statement_timestamp(), * FROM ${given([{ id, after }])}
    ON CONFLICT (id) DO NOTHING RETURNING *`);
  if (row) await recordHistory(act, cause, [{ id, after }], row.created_at);
  return row;
}

export type LineUpdate = LineChange & { before: LineRow; after: LineState };

/** The lines must be locked. Returns them as they now are, in no order. */
export async function updateLines(act: Act, cause: Cause, updates: LineUpdate[]): Promise<LineRow[]> {
  if (updates.length === 0) return [];
  const rows = await act.tx.rows<LineRow>(
    sql`
    UPDATE lines
    SET (${STATE_COLUMN_LIST}) = (${GIVEN_COLUMNS}),
        revision = nextval('lines_line_no_seq'), updated_at = statement_timestamp(), created_by_import = NULL
    FROM ${given(updates)} WHERE lines.id = given.id
    RETURNING lines.*`,
  );
  await recordHistory(act, cause, updates, rows[0]!.updated_at);
  return rows;
}

export const updateLine = async (act: Act, cause: Cause, update: LineUpdate): Promise<LineRow> =>
  (await updateLines(act, cause, [update]))[0]!;

export async function deleteLine(act: Act, cause: Cause, before: LineRow): Promise<void> {
  await act.tx.execute(sql`DELETE FROM lines WHERE id = ${before.id}`);
  await recordHistory(act, cause, [{ id: before.id, before }]);
}
