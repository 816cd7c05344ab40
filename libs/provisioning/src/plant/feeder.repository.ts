import type { Queryable } from '#platform/database/database';
import { sql } from '#platform/database/sql';
import { type CabinetRecord, type Feeder, feederOf } from '#rules';
import { LINES_OF_PLACE, MAX_CABINET_LINES, type Place, placesSql } from './place';

/** A line's length and its distance from the cabinet, in decimetres. */
export type Lengths = [lengthDm: number | null, distanceDm: number | null, ...rest: unknown[]];

export const recordOf = ([lengthDm, distanceDm]: Lengths): CabinetRecord => ({
  equivalentLengthM: lengthDm === null ? null : lengthDm / 10,
  cabinetDistanceM: distanceDm === null ? null : distanceDm / 10,
});

export const feederOfCabinet = (lines: Lengths[] | null): Feeder | null =>
  lines && lines.length <= MAX_CABINET_LINES ? feederOf(lines.map(recordOf)) : null;

/** Enough of the lines of a row of `place` to tell that they are too many. */
export const BOUNDED_LINES = sql`(SELECT * FROM ${LINES_OF_PLACE} LIMIT ${MAX_CABINET_LINES + 1}) lines`;

const LENGTHS = sql`(SELECT json_agg(ARRAY[length_dm, cabinet_distance_dm]) FROM ${BOUNDED_LINES})`;

/** Of each cabinet, in their order, from its lines as `db` sees them now. */
export async function readFeedersAnew(db: Queryable, places: Place[]): Promise<(Feeder | null)[]> {
  if (places.length === 0) return [];
  const rows = await db.rows<{ lengths: Lengths[] | null }>(
    sql`SELECT ${LENGTHS} AS lengths FROM ${placesSql(places)} ORDER BY place.no`,
  );
  return rows.map(({ lengths }) => feederOfCabinet(lengths));
}

/** The same for many. Only those that have changed since they were counted are read anew. */
export async function readFeeders(db: Queryable, places: Place[]): Promise<(Feeder | null)[]> {
  if (places.length === 0) return [];
  const rows = await db.rows<{ feeder: Feeder | null; lengths: Lengths[] | null }>(sql`
    SELECT (SELECT feeder FROM cabinet_tallies WHERE exchange = place.exchange AND cabinet = place.cabinet) AS feeder,
           CASE WHEN (place.exchange, place.cabinet) IN (TABLE changed_cabinets) THEN ${LENGTHS} END AS lengths
    FROM ${placesSql(places)} ORDER BY place.no`);
  return rows.map(({ feeder, lengths }) => (lengths ? feederOfCabinet(lengths) : feeder));
}
