import type { Queryable, Transaction } from '#platform/database/database';
import { tryLock } from '#platform/database/locks';
import { type Sql, sql } from '#platform/database/sql';
import type { Judgement } from '../catalogues/verdict.sql';

// Triggers keep a count of the lines of each kind, so that questions about the whole plant read
// thousands of rows and not millions. Lengths are counted in cells: each multiple of a step is one, as
// limits include their ends, and so is the stretch between two. `length_cell_dm` is the same in SQL.

/** The plant is tallied in fine steps, and each exchange in coarse ones. */
export const PLANT_STEP_DM = 100;
export const EXCHANGE_STEP_DM = 2500;
type StepDm = typeof PLANT_STEP_DM | typeof EXCHANGE_STEP_DM;

/** What was counted under one activation says nothing of verdicts under the next. */
export const LATEST_ACTIVATION = sql`(SELECT max(no) FROM activations)`;

export const latestActivation = async (db: Queryable): Promise<number> =>
  (await db.row<{ no: number }>(sql`SELECT ${LATEST_ACTIVATION} AS no`))!.no;

export const cellStartDm = (lengthDm: number, stepDm: StepDm): number =>
  lengthDm - Math.max((lengthDm % stepDm) - 1, 0);

/** The cells with a limit inside them, whose lines do not all get one verdict. Usually there are none. */
export const splitCellsDm = (judgements: Judgement[], stepDm: StepDm): number[] => [
  ...new Set(
    judgements.flatMap(({ startsDm }) =>
      startsDm.filter((dm) => cellStartDm(dm, stepDm) !== dm).map((dm) => cellStartDm(dm, stepDm)),
    ),
  ),
];

/** The tallies, with the columns that `judgementSql` reads. A cell's first length stands for it. */
export const tallies = (stepDm: StepDm): Sql => sql`(
  SELECT lines, exchange, cell_dm, nullif(cell_dm, -1) AS length_dm, eligibility,
         nullif(assigned_profile, '') AS assigned_profile, assigned_catalogue_version
  FROM line_tallies WHERE step_dm = ${stepDm})`;

/** The plant's kinds of line of which some meet a condition on the tallies, with how many lines each has. */
export const kindsWhere = (condition: Sql): Sql => sql`(
  SELECT cell_dm, coalesce(assigned_profile, '') AS profile, eligibility, sum(lines) AS lines
  FROM ${tallies(PLANT_STEP_DM)} tallies GROUP BY 1, 2, 3 HAVING sum(lines) FILTER (WHERE ${condition}) > 0)`;

/** Their lines, each kind being one key of the index `lines_by_kind`. */
export const linesOfKinds = (kinds: Sql): Sql => sql`(
  SELECT line.* FROM ${kinds} kind, LATERAL (
    SELECT * FROM lines
    WHERE kind_key(length_cell_dm(length_dm, 100), assigned_profile, eligibility)
          = kind_key(kind.cell_dm, kind.profile, kind.eligibility)
      AND length_cell_dm(length_dm, 100) = kind.cell_dm AND coalesce(assigned_profile, '') = kind.profile
      AND eligibility = kind.eligibility OFFSET 0) line)`;

/** Like `tallies`, and exact under each of the judgements: the lines of a split cell are read one by one. */
export function talliesUnder(judgements: Judgement[], stepDm: StepDm): Sql {
  const split = splitCellsDm(judgements, stepDm);
  if (split.length === 0) return tallies(stepDm);
  return sql`(
    SELECT * FROM ${tallies(stepDm)} tallies WHERE cell_dm <> ALL(${split})
    UNION ALL
    SELECT 1, coalesce(exchange, ''), length_dm, length_dm, eligibility, assigned_profile, assigned_catalogue_version
    FROM ${linesOfKinds(kindsWhere(sql`length_cell_dm(length_dm, ${stepDm}) = ANY(${split})`))} lines)`;
}

export async function countLines(db: Queryable, exchange?: string): Promise<number> {
  const counted =
    exchange === undefined
      ? sql`${tallies(PLANT_STEP_DM)} tallies`
      : sql`${tallies(EXCHANGE_STEP_DM)} tallies WHERE exchange = ${exchange}`;
  return (await db.row<{ lines: number }>(sql`SELECT coalesce(sum(lines), 0) AS lines FROM ${counted}`))!
    .lines;
}

/**
 * Folds what writers have appended into one row a kind. It changes no count, only the cost of reading.
 * False if someone else is at it.
 */
export async function settleTallies(tx: Transaction): Promise<boolean> {
  if (!(await tryLock(tx, 'tallies'))) return false;
  const settled = await tx.execute(sql`
    WITH pending AS (DELETE FROM pending_tallies RETURNING *),
    voided AS (
      INSERT INTO exchange_ranks SELECT DISTINCT exchange FROM pending WHERE step_dm = ${EXCHANGE_STEP_DM}
      ON CONFLICT (exchange) DO UPDATE SET activation_no = 0)
    INSERT INTO settled_tallies AS settled
    SELECT sum(lines), cell_dm, step_dm, eligibility, exchange, assigned_profile, assigned_catalogue_version
    FROM pending
    GROUP BY 3, 5, 2, 6, 4, 7 HAVING sum(lines) <> 0 ORDER BY 3, 5, 2, 6, 4, 7
    ON CONFLICT (step_dm, exchange, cell_dm, assigned_profile, eligibility, assigned_catalogue_version)
    DO UPDATE SET lines = settled.lines + excluded.lines`);
  if (settled > 0) await tx.execute(sql`DELETE FROM settled_tallies WHERE lines = 0`);
  return true;
}
