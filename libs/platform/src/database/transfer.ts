import { pipeline } from 'node:stream/promises';
import { from as copyFrom, to as copyTo } from 'pg-copy-streams';
import type { Transaction } from './database';
import { lock } from './locks';
import { applyMigrations } from './migrate';
import { raw, sql } from './sql';

/** The rows of one table, counted on each side. */
export interface TableCount {
  table: string;
  sourceRows: number;
  targetRows: number;
}

/** Names are quoted for SQL. */
interface Table {
  name: string;
  columns: string;
}

/** TypeORM's list of the migrations that have run. */
const LEDGER = 'migrations';
const IN_SCHEMA = raw('relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = current_schema())');

const refusal = (reason: string): Error => new Error(`${reason}. Nothing was changed.`);

const tablesOf = (tx: Transaction): Promise<Table[]> =>
  tx.rows(sql`
    SELECT quote_ident(relname) AS name, string_agg(quote_ident(attname), ', ' ORDER BY attname) AS columns
    FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid
    WHERE ${IN_SCHEMA} AND relkind = 'r' AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
    GROUP BY relname ORDER BY relname`);

const namesOf = (tables: Table[]): string => tables.map(({ name }) => name).join(', ');

/** Against every writer, until the transaction ends. */
async function lockTables(tx: Transaction): Promise<Table[]> {
  const tables = await tablesOf(tx);
  if (tables.length > 0) await tx.execute(raw(`LOCK ${namesOf(tables)} IN EXCLUSIVE MODE`));
  return tables;
}

const countRows = async (tx: Transaction, { name }: Table): Promise<number> =>
  (await tx.row<{ count: number }>(raw(`SELECT count(*) FROM ONLY ${name}`)))!.count;

/** It may have been migrated. */
async function checkEmpty(target: Transaction): Promise<void> {
  for (const { name } of await tablesOf(target)) {
    if (name !== LEDGER && (await target.row(raw(`SELECT FROM ${name} LIMIT 1`)))) {
      throw refusal(`The target has data, in the table ${name}: give it an empty database or schema`);
    }
  }
}

/**
 * Lifts the triggers, whose work is among the rows to copy, and the foreign keys, so that tables may come
 * in any order. Putting the keys back checks them. A table's owner may do all this; no superuser is needed.
 */
async function withoutRules(target: Transaction, work: () => Promise<void>): Promise<void> {
  const rules = await target.rows<{ lift: string; restore: string }>(sql`
    SELECT format('ALTER TABLE %I DISABLE TRIGGER %I', relname, tgname) AS lift,
           format('ALTER TABLE %I ENABLE %s TRIGGER %I', relname,
                  CASE tgenabled WHEN 'A' THEN 'ALWAYS' END, tgname) AS restore
    FROM pg_trigger JOIN pg_class ON pg_class.oid = tgrelid
    WHERE ${IN_SCHEMA} AND NOT tgisinternal AND tgenabled IN ('O', 'A')
    UNION ALL
    SELECT format('ALTER TABLE %I DROP CONSTRAINT %I', relname, conname),
           format('ALTER TABLE %I ADD CONSTRAINT %I %s', relname, conname, pg_get_constraintdef(pg_constraint.oid))
    FROM pg_constraint JOIN pg_class ON pg_class.oid = conrelid
    WHERE ${IN_SCHEMA} AND contype = 'f' AND conparentid = 0`);
  for (const { lift } of rules) await target.execute(raw(lift));
  await work();
  for (const { restore } of rules) await target.execute(raw(restore));
}

async function copyRows(
  source: Transaction,
  target: Transaction,
  table: string,
  signal?: AbortSignal,
): Promise<void> {
  try {
    const rows = source.client.query(copyTo(`COPY ${table} TO STDOUT`));
    await pipeline(rows, target.client.query(copyFrom(`COPY ${table} FROM STDIN`)), { signal });
  } catch (error) {
    // A connection that is left in the middle of a COPY would never hear the ROLLBACK.
    for (const { client } of [source, target]) void client.end();
    signal?.throwIfAborted();
    throw error;
  }
}

async function copySequences(source: Transaction, target: Transaction): Promise<void> {
  const sequences = await source.rows<{ name: string }>(
    sql`SELECT quote_ident(relname) AS name FROM pg_class WHERE ${IN_SCHEMA} AND relkind = 'S'`,
  );
  for (const { name } of sequences) {
    const { value, isCalled } = (await source.row<{ value: string; isCalled: boolean }>(
      raw(`SELECT last_value::text AS value, is_called AS "isCalled" FROM ${name}`),
    ))!;
    await target.execute(sql`SELECT setval(${name}, ${value}, ${isCalled})`);
  }
}

/**
 * Makes an empty `target` what `source` is, and fails unless every table then has as many rows on both
 * sides. The schema comes from the migrations and the rows go as text, so the target may be of an older
 * major version. The queue's schema stays behind: workers offer its tasks again.
 */
export async function transfer(
  source: Transaction,
  target: Transaction,
  { signal, onTable }: { signal?: AbortSignal; onTable?: (name: string) => void } = {},
): Promise<TableCount[]> {
  // A worker that was left running would otherwise write behind the copy.
  const tables = await lockTables(source);
  // Looked at first without locks, which would hold up whoever is using it.
  await checkEmpty(target);
  await lock(target, 'migration');
  await lockTables(target);
  await checkEmpty(target);
  await applyMigrations(target);
  const made = await tablesOf(target);
  const foreign = tables.filter(
    ({ name, columns }) => !made.some((table) => table.name === name && table.columns === columns),
  );
  if (foreign.length > 0) {
    throw refusal(`These tables are not as fttr makes them, so it cannot move them: ${namesOf(foreign)}`);
  }

  await withoutRules(target, async () => {
    // Of the rows that migrations write.
    await target.execute(raw(`TRUNCATE ${namesOf(tables)}`));
    for (const { name, columns } of tables) {
      onTable?.(name);
      signal?.throwIfAborted();
      await copyRows(source, target, `${name} (${columns})`, signal);
    }
  });
  await copySequences(source, target);
  await target.execute(raw(`ANALYZE ${namesOf(tables)}`));

  const counts: TableCount[] = [];
  for (const table of tables) {
    const [sourceRows, targetRows] = await Promise.all([countRows(source, table), countRows(target, table)]);
    if (sourceRows !== targetRows) {
      throw refusal(`The table ${table.name} has ${sourceRows} rows, and ${targetRows} arrived`);
    }
    counts.push({ table: table.name, sourceRows, targetRows });
  }
  signal?.throwIfAborted();
  return counts;
}
