import type { Queryable, Transaction } from '#platform/database/database';
import { tryLock } from '#platform/database/locks';
import { allOf, sql, type Sql } from '#platform/database/sql';
import type { Rulebook } from '#rules';

// Triggers keep a count of the lines of each kind, so that questions about the whole plant read
// thousands of rows and not millions. Lengths are counted in cells: each multiple of 250 m is one, as
// limits include their ends, and so is the stretch between two. `length_cell_dm` is the same in SQL.

export const CELL_DM = 2500;

const cellStartDm = (lengthDm: number): number => lengthDm - Math.max((lengthDm % CELL_DM) - 1, 0);

export const cellEndDm = (cellDm: number): number => (cellDm % CELL_DM === 1 ? cellDm + CELL_DM - 2 : cellDm);

/** The cells with a limit inside them, whose lines do not all get one verdict. Usually there are none. */
export const splitCellsDm = (rulebooks: Rulebook[]): number[] => [
  ...new Set(
    rulebooks.flatMap(({ bands }) => bands.startsDm.filter((dm) => cellStartDm(dm) !== dm).map(cellStartDm)),
  ),
];

/** The tallies, with the columns that `judgementSql` reads. A cell's first length stands for it. */
export const TALLIES = sql`(
  SELECT lines, exchange, cell_dm, nullif(cell_dm, -1) AS length_dm, eligibility,
         nullif(assigned_profile, '') AS assigned_profile
  FROM line_tallies)`;

/** Like `TALLIES`, and exact under each of the rulebooks: the lines of a split cell are read one by one. */
export function talliesUnder(rulebooks: Rulebook[]): Sql {
  const split = splitCellsDm(rulebooks);
  if (split.length === 0) return TALLIES;
  return sql`(
    SELECT * FROM ${TALLIES} tallies WHERE cell_dm <> ALL(${split})
    UNION ALL
    SELECT 1, coalesce(line.exchange, ''), cell_dm, line.length_dm, line.eligibility, line.assigned_profile
    FROM (SELECT DISTINCT cell_dm, eligibility, assigned_profile FROM line_tallies
          WHERE cell_dm = ANY(${split})) kind,
      LATERAL (SELECT * FROM lines
               WHERE eligibility = kind.eligibility AND coalesce(assigned_profile, '') = kind.assigned_profile
                 AND coalesce(length_dm, -1) BETWEEN cell_dm AND cell_dm + ${CELL_DM - 2} OFFSET 0) line)`;
}

export async function countLines(db: Queryable, exchange?: string): Promise<number> {
  const row = await db.row<{ lines: number }>(sql`
    SELECT coalesce(sum(lines), 0) AS lines FROM line_tallies
    WHERE ${allOf(exchange !== undefined && sql`exchange = ${exchange}`)}`);
  return row!.lines;
}

/** Folds what writers have appended into one row a kind. It changes no count, only the cost of reading. */
export async function settleTallies(tx: Transaction): Promise<void> {
  if (!(await tryLock(tx, 'tallies'))) return;
  const settled = await tx.execute(sql`
    WITH pending AS (DELETE FROM pending_tallies RETURNING *)
    INSERT INTO settled_tallies AS settled
    SELECT sum(lines), cell_dm, eligibility, exchange, assigned_profile FROM pending
    GROUP BY 4, 2, 5, 3 HAVING sum(lines) <> 0
    ON CONFLICT (exchange, cell_dm, assigned_profile, eligibility)
    DO UPDATE SET lines = settled.lines + excluded.lines`);
  if (settled > 0) await tx.execute(sql`DELETE FROM settled_tallies WHERE lines = 0`);
}
