import { MigrationExecutor } from 'typeorm';
import { Database, type Transaction } from './database';
import { lock } from './locks';
import { sql } from './sql';

const MIN_POSTGRES_MAJOR = 15;

/** Why fttr cannot use such a server, if it cannot. */
export function whyUnfit({ major, encoding }: { major: number; encoding: string }): string | undefined {
  if (major < MIN_POSTGRES_MAJOR) {
    return `PostgreSQL ${MIN_POSTGRES_MAJOR} or later is needed; this one is ${major}`;
  }
  return encoding === 'UTF8' ? undefined : `The database's encoding must be UTF8; it is ${encoding}`;
}

/** Applies the pending migrations as part of `tx`, and returns their names. */
export async function applyMigrations(tx: Transaction): Promise<string[]> {
  const server = await tx.row<{ major: number; encoding: string }>(sql`
    SELECT current_setting('server_version_num')::int / 10000 AS major,
           current_setting('server_encoding') AS encoding`);
  const fault = whyUnfit(server!);
  if (fault) throw new Error(fault);

  await lock(tx, 'migration');
  const { dataSource, queryRunner } = tx.manager;
  const executor = new MigrationExecutor(dataSource, queryRunner);
  const known = dataSource.migrations.map(({ constructor }) => constructor.name);
  const foreign = (await executor.getExecutedMigrations()).find(({ name }) => !known.includes(name));
  if (foreign) {
    throw new Error(`The database has migration ${foreign.name}, from a later release: upgrade fttr`);
  }
  return (await executor.executePendingMigrations()).map(({ name }) => name);
}

/** Applies the pending migrations, all or none, and returns their names. Safe when many start at once. */
export async function migrate(databaseUrl: string): Promise<string[]> {
  const database = await Database.open(databaseUrl, [], 1);
  return database.transaction(applyMigrations).finally(() => database.close());
}
