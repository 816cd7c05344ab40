import type { PlantRow } from '#plant-files';
import { CopyBuffer } from '#platform/database/copy-buffer';
import { copyIn } from '#platform/database/copy-in';
import type { Transaction } from '#platform/database/database';
import { errorCode, UNIQUE_VIOLATION } from '#platform/database/database-errors';
import { allOf, empty, raw, type Sql, sql } from '#platform/database/sql';
import { LENGTH_FIELDS, type LineField } from '#rules';
import { STATE_COLUMN_LIST, STATE_COLUMN_TYPES } from '../lines/line.repository';
import { STATE_COLUMNS } from '../lines/line.row';
import { COPY_COLUMNS, givenBits, type StagedRow, writeStagedRow } from './staged-row';

// A file's rows wait in a temporary table, where they are compared with the plant as a set.

const FETCH_SIZE = 2000;

/** Attributes without the cleared ones, as a line stores them. */
const STORED_ATTRIBUTES = `nullif(jsonb_strip_nulls(staged.attributes), '{}')`;

export async function stage(
  tx: Transaction,
  first: PlantRow[],
  others: AsyncIterable<PlantRow[]>,
  activeVersion: number,
): Promise<void> {
  const buffer = new CopyBuffer();
  async function* copyLines(): AsyncGenerator<Buffer> {
    for (const row of first) writeStagedRow(buffer, row, activeVersion);
    if (first.length > 0) yield buffer.take();
    for await (const rows of others) {
      for (const row of rows) writeStagedRow(buffer, row, activeVersion);
      yield buffer.take();
    }
  }
  await tx.execute(sql`
    CREATE TEMPORARY TABLE staged (
      row_no int, given int, entered_length_m float8, stated_version int, clashes boolean, id text COLLATE "C",
      ${STATE_COLUMN_TYPES}
    ) ON COMMIT DROP`);
  await copyIn(tx, `staged (${COPY_COLUMNS})`, copyLines());
  await tx.execute(
    sql`SET LOCAL default_statistics_target = 10; SET LOCAL cursor_tuple_fraction = 1; ANALYZE staged`,
  );
}

async function* inBatches<Row>(tx: Transaction, query: Sql): AsyncGenerator<Row[]> {
  await tx.execute(sql`DECLARE batches NO SCROLL CURSOR FOR ${query}`);
  for (;;) {
    const rows = await tx.rows<Row>(raw(`FETCH ${FETCH_SIZE} FROM batches`));
    if (rows.length === 0) break;
    yield rows;
  }
  await tx.execute(sql`CLOSE batches`);
}

export interface Repeat {
  row_no: number;
  id: string;
  first_row_no: number;
  differs: boolean;
}

/** Reports and removes each row that repeats an id; the id's first row too, if they differ. Returns how many went. */
export async function unstageRepeats(
  tx: Transaction,
  report: (repeats: Repeat[]) => Promise<void>,
): Promise<number> {
  const content = sql`ROW(given, entered_length_m, ${STATE_COLUMN_LIST})::text`;
  const repeats = await tx.execute(sql`
    CREATE TEMPORARY TABLE repeats ON COMMIT DROP AS
    SELECT row_no, id, first_value(row_no) OVER same_id AS first_row_no,
           ${content} <> first_value(${content}) OVER same_id AS differs
    FROM staged WHERE id IN (SELECT id FROM staged GROUP BY id HAVING count(*) > 1)
    WINDOW same_id AS (PARTITION BY id ORDER BY row_no)`);
  if (repeats === 0) return 0;
  for await (const batch of inBatches<Repeat>(tx, sql`SELECT * FROM repeats WHERE row_no <> first_row_no`)) {
    await report(batch);
  }
  return tx.execute(sql`
    DELETE FROM staged USING (SELECT id, min(row_no) AS first_row_no, bool_or(differs) AS differs
                              FROM repeats GROUP BY id) repeated
    WHERE staged.id = repeated.id AND (differs OR row_no <> first_row_no)`);
}

const same = (column: string): string => `staged.${column} IS NOT DISTINCT FROM lines.${column}`;
const keeps = (fields: readonly LineField[], condition: string): Sql =>
  raw(`(given & ${givenBits(...fields)} = 0 OR ${condition})`);

/** True only of rows that change nothing. It need not catch them all: the rules decide on the rest. */
const PLAINLY_UNCHANGED = allOf(
  keeps(['exchange'], same('exchange')),
  keeps(['cabinet'], same('cabinet')),
  keeps(LENGTH_FIELDS, ['length_dm', 'loss_db', 'segments', 'length_entry'].map(same).join(' AND ')),
  keeps(['routeLengthM'], same('route_length_dm')),
  keeps(['cabinetDistanceM'], same('cabinet_distance_dm')),
  keeps(['allowedClasses', 'isolatedQuad'], same('eligibility')),
  keeps(['assignedProfile'], same('assigned_profile')),
  keeps(['assignedCatalogueVersion'], 'coalesce(stated_version = lines.assigned_catalogue_version, true)'),
  keeps(['devicePort'], same('device_port')),
  keeps(['attributes'], `${STORED_ATTRIBUTES} IS NOT DISTINCT FROM lines.attributes`),
);

/** The rows that may change a stored line, or that cannot make a new one. */
export const rowsToMerge = (tx: Transaction): AsyncGenerator<StagedRow[]> =>
  inBatches(
    tx,
    sql`SELECT staged.* FROM staged LEFT JOIN lines USING (id)
        WHERE clashes OR (lines.id IS NOT NULL AND NOT (${PLAINLY_UNCHANGED}))`,
  );

const NEW_ROWS = sql`staged WHERE NOT clashes AND NOT EXISTS (SELECT FROM lines WHERE lines.id = staged.id)`;

export async function countNewLines(tx: Transaction): Promise<number> {
  return (await tx.row<{ lines: number }>(sql`SELECT count(*) AS lines FROM ${NEW_ROWS}`))!.lines;
}

/** An import's last step. In the order of their ids, which keeps the table near the order that pages are read in. */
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
