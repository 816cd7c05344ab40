import { createTestDatabase, query, type TestDatabase } from '../../support/database';

export interface OrdinaryDatabase extends TestDatabase {
  name: string;
}

/** A database whose URL is that of its owner, who is no superuser. `settings` are what its DBA has chosen. */
export async function createOrdinaryDatabase(
  settings: Record<string, string> = {},
): Promise<OrdinaryDatabase> {
  const serverUrl = process.env.FTTR_TEST_DATABASE_URL!;
  const database = await createTestDatabase();
  const url = new URL(database.url);
  const name = url.pathname.slice(1);
  const statements = Object.entries(settings).map(
    ([key, value]) => `ALTER DATABASE ${name} SET ${key} = '${value}'`,
  );
  const [{ is_superuser }] = await query(serverUrl, 'SHOW is_superuser');
  if (is_superuser === 'on') {
    statements.push(
      `CREATE ROLE ${name} LOGIN PASSWORD '${name}'`,
      `ALTER DATABASE ${name} OWNER TO ${name}`,
    );
    Object.assign(url, { username: name, password: name });
  }
  await query(serverUrl, statements.join(';'));
  return {
    name,
    url: url.href,
    async drop() {
      await database.drop();
      if (is_superuser === 'on') await query(serverUrl, `DROP ROLE ${name}`);
    },
  };
}

export const withSearchPath = (url: string, schema: string): string =>
  `${url}${url.includes('?') ? '&' : '?'}options=-c%20search_path%3D${schema}`;

/** Each is ordinary somewhere, and each differs from what the driver or a job would want. */
export const DBA_SETTINGS = {
  DateStyle: 'SQL, DMY',
  TimeZone: 'Pacific/Chatham',
  IntervalStyle: 'sql_standard',
  extra_float_digits: '-3',
  bytea_output: 'escape',
  standard_conforming_strings: 'off',
  default_transaction_isolation: 'serializable',
  statement_timeout: '2s',
  lock_timeout: '1s',
  idle_in_transaction_session_timeout: '500ms',
};
