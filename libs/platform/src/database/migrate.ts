import { DataSource, MigrationExecutor } from 'typeorm';
import { dataSourceOptions } from './data-source';
import { Database } from './database';
import { lock } from './locks';
import { sql } from './sql';

const MIN_POSTGRES_MAJOR = 15;

async function checkServer(database: Database): Promise<void> {
  const { major, encoding } = (await database.row<{ major: number; encoding: string }>(sql`
    SELECT current_setting('server_version_num')::int / 10000 AS major,
           current_setting('server_encoding') AS encoding`))!;
  if (major < MIN_POSTGRES_MAJOR) {
    throw new Error(`PostgreSQL ${MIN_POSTGRES_MAJOR} or later is needed; this one is ${major}`);
  }
  if (encoding !== 'UTF8') throw new Error(`The database's encoding must be UTF8; it is ${encoding}`);
}

/** Applies the pending migrations, all or none, and returns their names. Safe when many start at once. */
export async function migrate(databaseUrl: string): Promise<string[]> {
  const dataSource = await new DataSource(dataSourceOptions(databaseUrl, 2)).initialize();
  const database = new Database(dataSource);
  try {
    await checkServer(database);
    return await database.transaction(async (tx) => {
      await lock(tx, 'migration');
      const executor = new MigrationExecutor(dataSource, tx.manager.queryRunner);
      const known = dataSource.migrations.map(({ constructor }) => constructor.name);
      const foreign = (await executor.getExecutedMigrations()).find(({ name }) => !known.includes(name));
      if (foreign) {
        throw new Error(`The database has migration ${foreign.name}, from a later release: upgrade fttr`);
      }
      return (await executor.executePendingMigrations()).map(({ name }) => name);
    });
  } finally {
    await database.close();
  }
}
