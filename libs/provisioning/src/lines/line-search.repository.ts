import type { Queryable } from '#platform/database/database';
import { allOf, sql, type Sql } from '#platform/database/sql';
import { type Rulebook, toDecimetres } from '#rules';
import { MAX_LENGTH_M } from '#spectrum';
import { judgementSql, verdictCode } from '../catalogues/verdict.sql';
import { cellEndDm, splitCellsDm, TALLIES } from '../plant/tally.repository';
import type { LineRow } from './line.row';
import type { LineFilter } from './line.schema';

/** An exchange with more lines than this is searched like the plant itself. */
const MAX_SORTED_LINES = 150_000;

const lengthBoundsDm = ({ minLengthM, maxLengthM }: LineFilter): [number, number] | undefined =>
  (minLengthM ?? maxLengthM) === undefined
    ? undefined
    : [toDecimetres(minLengthM ?? 0), toDecimetres(maxLengthM ?? MAX_LENGTH_M)];

export function filterSql(filter: LineFilter, rulebook: Rulebook): Sql {
  const { q, exchange, cabinet, assignedProfile, verdict } = filter;
  const bounds = lengthBoundsDm(filter);
  return allOf(
    q !== undefined && sql`id ^@ ${q}`,
    exchange !== undefined && sql`exchange = ${exchange}`,
    cabinet !== undefined && sql`cabinet = ${cabinet}`,
    assignedProfile !== undefined && sql`assigned_profile = ${assignedProfile}`,
    bounds && sql`length_dm BETWEEN ${bounds[0]} AND ${bounds[1]}`,
    verdict !== undefined && sql`${judgementSql(rulebook).verdict} = ${verdictCode(verdict)}`,
  );
}

/** Some lines, among which are all that match, and the index look-up that finds them. */
interface Candidates {
  count: number;
  rows: Sql;
}

async function byPlace(db: Queryable, { exchange, cabinet }: LineFilter): Promise<Candidates | undefined> {
  if (exchange === undefined && cabinet === undefined) return undefined;
  const { exchanges, count } = (await db.row<{ exchanges: string[] | null; count: number | null }>(sql`
    SELECT array_agg(exchange) AS exchanges, sum(lines)::bigint AS count
    FROM (SELECT exchange, sum(lines) AS lines FROM line_tallies
          WHERE ${allOf(exchange !== undefined && sql`exchange = ${exchange}`)} GROUP BY exchange) exchanges`))!;
  return {
    // Cabinets are not tallied, but each serves a few hundred lines at most.
    count: cabinet === undefined ? (count ?? 0) : 0,
    rows: sql`
      SELECT lines.* FROM unnest(${exchanges ?? []}::text[]) place (exchange), LATERAL (
        SELECT * FROM lines WHERE ${allOf(
          sql`coalesce(exchange, '') = place.exchange`,
          cabinet !== undefined && sql`cabinet = ${cabinet}`,
        )} OFFSET 0) lines`,
  };
}

async function byRule(
  db: Queryable,
  filter: LineFilter,
  rulebook: Rulebook,
): Promise<Candidates | undefined> {
  const { assignedProfile, verdict } = filter;
  const bounds = lengthBoundsDm(filter);
  if (!bounds && (assignedProfile ?? verdict) === undefined) return undefined;
  const [minDm, maxDm] = bounds ?? [-1, toDecimetres(MAX_LENGTH_M)];

  const cells = await db.rows<{ eligibility: number; profile: string; cell_dm: number; lines: number }>(sql`
    SELECT eligibility, coalesce(assigned_profile, '') AS profile, cell_dm, sum(lines) AS lines
    FROM ${TALLIES} tallies
    WHERE ${allOf(
      assignedProfile !== undefined && sql`assigned_profile = ${assignedProfile}`,
      bounds && sql`cell_dm BETWEEN length_cell_dm(${minDm}) AND ${maxDm}`,
      verdict !== undefined &&
        sql`(${judgementSql(rulebook).verdict} = ${verdictCode(verdict)} OR cell_dm = ANY(${splitCellsDm([rulebook])}))`,
    )}
    GROUP BY 1, 2, 3 HAVING sum(lines) > 0`);

  const boxes = cells.map(({ eligibility, profile, cell_dm: cellDm, lines }) => {
    const from = Math.max(cellDm, minDm);
    const to = Math.min(cellEndDm(cellDm), maxDm);
    return {
      eligibility,
      profile,
      from,
      to,
      lines: (lines * (to - from + 1)) / (cellEndDm(cellDm) - cellDm + 1),
    };
  });
  return {
    count: boxes.reduce((sum, { lines }) => sum + lines, 0),
    rows: sql`
      SELECT lines.* FROM json_to_recordset(${JSON.stringify(boxes)})
        AS box (eligibility smallint, profile text, "from" int, "to" int), LATERAL (
        SELECT * FROM lines
        WHERE eligibility = box.eligibility AND coalesce(assigned_profile, '') = box.profile
          AND coalesce(length_dm, -1) BETWEEN box."from" AND box."to" OFFSET 0) lines`,
  };
}

/**
 * Matching lines in the order of their ids. Common matches are quickest found by walking the ids, rare
 * ones by sorting an index's candidates. PostgreSQL cannot estimate a verdict, but the tallies know
 * it, so the choice is made here; `OFFSET 0` keeps the planner from undoing it.
 */
export async function searchLines(
  db: Queryable,
  rulebook: Rulebook,
  filter: LineFilter,
  afterId: string | undefined,
  limit: number,
): Promise<LineRow[]> {
  const [place, rule, plant] = await Promise.all([
    byPlace(db, filter),
    byRule(db, filter, rulebook),
    db.row<{ size: number }>(
      sql`SELECT reltuples::bigint AS size FROM pg_class WHERE oid = 'lines'::regclass`,
    ),
  ]);
  // A walk reads about limit × size / count lines, and a sort reads count.
  const breakEven = Math.sqrt(limit * Math.max(plant!.size, 1e6));
  const [fewest] = [
    place && place.count <= MAX_SORTED_LINES ? place : [],
    rule && rule.count <= breakEven ? rule : [],
  ]
    .flat()
    .sort((a, b) => a.count - b.count);

  const matches = allOf(filterSql(filter, rulebook), afterId !== undefined && sql`id > ${afterId}`);
  const source = fewest
    ? sql`(${fewest.rows})`
    : sql`(SELECT * FROM lines WHERE ${allOf(
        filter.q !== undefined && sql`id ^@ ${filter.q}`,
        afterId !== undefined && sql`id > ${afterId}`,
      )} ORDER BY id OFFSET 0)`;
  return db.rows(sql`SELECT * FROM ${source} lines WHERE ${matches} ORDER BY id LIMIT ${limit}`);
}
