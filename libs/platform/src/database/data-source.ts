import { type ClientBase, type PoolConfig, types } from 'pg';
import type { DataSourceOptions } from 'typeorm';
import { MIGRATIONS } from '#migrations';
import { GuardedClient } from './guarded-client';

export const CONNECT_TIMEOUT_MS = 5000;

/** Without a delay of its own, a connection to a vanished machine is first probed after two hours. */
export const KEEP_ALIVE = { keepAlive: true, keepAliveInitialDelayMillis: 10_000 };

/** Counts and row numbers are far below 2^53. */
const bigintsAsNumbers: PoolConfig['types'] = {
  getTypeParser: ((oid, format) =>
    oid === types.builtins.INT8
      ? Number
      : (types.getTypeParser(oid, format) as unknown)) as typeof types.getTypeParser,
};

async function prepareSession(client: ClientBase): Promise<void> {
  // Compiling costs more than it saves on every statement here. The TCP settings free a vanished
  // machine's locks within about a minute, so that its work can move to another.
  await client.query(
    'SET jit = off; SET tcp_keepalives_idle = 20; SET tcp_keepalives_interval = 5; SET tcp_user_timeout = 60000',
  );
  // Ends the running statement of a killed process. Not every platform has it.
  await client.query('SET client_connection_check_interval = 1000').catch(() => undefined);
}

export function dataSourceOptions(databaseUrl: string, poolSize: number): DataSourceOptions {
  return {
    type: 'postgres',
    url: databaseUrl,
    applicationName: 'fttr',
    poolSize,
    connectTimeoutMS: CONNECT_TIMEOUT_MS,
    installExtensions: false,
    migrations: MIGRATIONS,
    // An idle connection that breaks is simply replaced; the next statement reports any outage.
    poolErrorHandler: () => undefined,
    extra: { Client: GuardedClient, types: bigintsAsNumbers, ...KEEP_ALIVE, onConnect: prepareSession },
  };
}
