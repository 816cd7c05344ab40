import { randomBytes } from 'node:crypto';
// The run's set-up loads this file, and jest applies no aliases there.
import { GuardedClient } from '../../libs/platform/src/database/guarded-client';

export interface TestDatabase {
  url: string;
  drop(): Promise<void>;
}

/** Runs one statement on a connection of its own, and returns the rows. */
export async function query(url: string, sql: string, values?: unknown[]): Promise<any[]> {
  const client = new GuardedClient(url);
  await client.connect();
  try {
    return (await client.query(sql, values)).rows;
  } finally {
    await client.end();
  }
}

/** An empty database of its own, on the run's PostgreSQL. */
export const createTestDatabase = (): Promise<TestDatabase> => copyOf('template0');

/** A database as a first start leaves it, where the run has made a template of that, and otherwise empty. */
export const createStartedDatabase = (): Promise<TestDatabase> =>
  copyOf(process.env.FTTR_TEST_TEMPLATE ?? 'template0');

async function copyOf(template: string): Promise<TestDatabase> {
  const serverUrl = process.env.FTTR_TEST_DATABASE_URL!;
  const name = `fttr_test_${randomBytes(8).toString('hex')}`;
  await query(serverUrl, `CREATE DATABASE ${name} TEMPLATE ${template}`);
  const url = new URL(serverUrl);
  url.pathname = name;
  return {
    url: url.href,
    drop: async () => void (await query(serverUrl, `DROP DATABASE IF EXISTS ${name} WITH (FORCE)`)),
  };
}
