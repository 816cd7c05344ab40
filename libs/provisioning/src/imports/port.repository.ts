import type { Transaction } from '#platform/database/database';
import { type Sql, sql } from '#platform/database/sql';
import type { Examples, SharedPort } from './import.messages';

// The reader finds two rows on one port. Only the plant can show that a row takes a stored line's port.

/** Where a stored line will be. */
export interface Placement {
  id: string;
  exchange: string | null;
  cabinet: string | null;
  port: string | null;
}

export async function prepareMoves(tx: Transaction): Promise<void> {
  await tx.execute(sql`
    CREATE TEMPORARY TABLE moves (id text COLLATE "C", exchange text COLLATE "C", cabinet text COLLATE "C",
                                  port text COLLATE "C") ON COMMIT DROP`);
}

export async function storeMoves(tx: Transaction, moves: Placement[]): Promise<void> {
  await tx.execute(
    sql`INSERT INTO moves SELECT * FROM json_populate_recordset(NULL::moves, ${JSON.stringify(moves)})`,
  );
}

/** The ports that a line moves to, or is created on, and that a stored line will have too. */
export async function portsTaken(
  tx: Transaction,
  importNo: number,
  newLines: Sql,
  shown: number,
): Promise<Examples<SharedPort>> {
  const ports = await tx.rows<SharedPort & { count: number }>(sql`
    WITH arrivals AS (
      SELECT * FROM (SELECT *, true AS is_stored FROM moves
                     UNION ALL SELECT id, exchange, cabinet, device_port, false FROM ${newLines} new_lines) arrivals
      WHERE cabinet IS NOT NULL AND port IS NOT NULL),
    staying AS (
      SELECT line.* FROM (SELECT DISTINCT exchange, cabinet FROM arrivals) place, LATERAL (
        SELECT id, exchange, cabinet, device_port AS port FROM lines
        WHERE coalesce(exchange, '') = coalesce(place.exchange, '') AND cabinet = place.cabinet
          AND device_port IS NOT NULL AND created_by_import IS DISTINCT FROM ${importNo} OFFSET 0) line
      WHERE NOT EXISTS (SELECT FROM moves WHERE moves.id = line.id))
    SELECT exchange, cabinet, port, (array_agg(id ORDER BY id))[1:${shown}] AS "lineIds", count(*) OVER () AS count
    FROM (SELECT *, true AS arrives FROM arrivals UNION ALL SELECT *, true, false FROM staying) on_port
    GROUP BY 1, 2, 3 HAVING count(*) > 1 AND bool_or(arrives) AND bool_or(is_stored) ORDER BY 1, 2, 3 LIMIT ${shown}`);
  return { count: ports[0]?.count ?? 0, examples: ports.map(({ count, ...port }) => port) };
}
