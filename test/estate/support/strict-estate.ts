import type { TestDatabase } from '../../support/database';
import { createOrdinaryDatabase, DBA_SETTINGS } from './ordinary-database';
import { startPgBouncer } from './pgbouncer';

/** What the tests' own statements take for granted. */
const USUAL = {
  DateStyle: 'ISO',
  TimeZone: 'UTC',
  extra_float_digits: '1',
  standard_conforming_strings: 'on',
  default_transaction_isolation: String.raw`read\ committed`,
  lock_timeout: '0',
  idle_in_transaction_session_timeout: '0',
};

/** A database that fttr, given `env`, reaches through PgBouncer, under a DBA's settings, with ten connections. */
export async function createStrictEstate(): Promise<TestDatabase & { env: Record<string, string> }> {
  // A request keeps to this timeout, and must not fail on a busy machine.
  const database = await createOrdinaryDatabase({ ...DBA_SETTINGS, statement_timeout: '30s' });
  const pooler = await startPgBouncer(database.url);
  const options = Object.entries(USUAL).map(([name, value]) => `-c ${name}=${value}`);
  return {
    url: `${database.url}?options=${encodeURIComponent(options.join(' '))}`,
    env: { DATABASE_URL: pooler.url, FTTR_DATABASE_POOL_SIZE: '10' },
    drop: () => pooler.stop().then(database.drop),
  };
}
