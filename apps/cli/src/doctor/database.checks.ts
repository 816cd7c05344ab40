import type { Config } from '#platform/config';
import { type Shares, totalOf } from '#platform/connection-budget';
import { whyUnfit } from '#platform/database/migrate';
import type { ServerFacts } from '#platform/database/server-facts';
import { ASSUMED, IN_TRANSACTIONS, KEPT_BY_POOLERS, PATIENT } from '#platform/database/session-settings';
import { failure, faultsOr, type Finding, ok, warning } from './finding';

const LOCAL_HOST = /^(\/|localhost$|127\.|::1$)/;
/** What the slowest request takes on a large plant, with room to spare. */
const MIN_STATEMENT_TIMEOUT_MS = 5000;
const UNITS_MS: Record<string, number> = { ms: 1, s: 1000 };

export function checkServer(server: ServerFacts): Finding[] {
  const { version, host, port, user, settings } = server;
  const unfit = whyUnfit(server);
  return faultsOr(
    ok('server', `PostgreSQL ${version} at ${host}:${port}, in UTF8`),
    unfit !== undefined &&
      failure('server', unfit, "Use a database made with ENCODING 'UTF8' on a supported version."),
    settings.transaction_read_only === 'on' &&
      failure(
        'server',
        'The database is read-only',
        `Connect to the primary, or: ALTER ROLE ${user} SET default_transaction_read_only = off;`,
      ),
    ...['fsync', 'synchronous_commit'].map(
      (name) =>
        settings[name] === 'off' &&
        warning('server', `${name} is off, so a crash can lose acknowledged orders`, `Set ${name} = on.`),
    ),
  );
}

export function checkTls({ tls, host }: ServerFacts): Finding {
  const remedy =
    'Set sslmode=verify-full in DATABASE_URL, with sslrootcert=FILE for an authority of your own.';
  if (tls === 'verified') return ok('tls', "Encrypted, and the server's certificate is verified");
  if (tls === 'unverified') return warning('tls', 'Encrypted, but any server would be believed', remedy);
  return LOCAL_HOST.test(host)
    ? ok('tls', 'Not encrypted, and on this machine')
    : warning('tls', 'The connection is not encrypted', remedy);
}

export function checkPrivileges(server: ServerFacts, { redisUrl }: Config): Finding[] {
  const { user, database, schema } = server;
  const lacks = (what: string, remedy: string): Finding =>
    failure('privileges', `${user} may not create ${what}`, remedy);
  return faultsOr(
    ok('privileges', `${user} has all that fttr needs, in the schema ${schema ?? ''}`),
    schema === null &&
      lacks('tables: no schema on its search_path exists', `CREATE SCHEMA NAME AUTHORIZATION ${user};`),
    schema !== null &&
      !server.mayCreateTables &&
      lacks('tables, which migrations need', `GRANT CREATE ON SCHEMA ${schema} TO ${user};`),
    !server.mayUseTemporaryTables &&
      lacks('temporary tables, which imports need', `GRANT TEMP ON DATABASE ${database} TO ${user};`),
    !redisUrl &&
      !server.mayCreateSchemas &&
      lacks("the queue's schema", `GRANT CREATE ON DATABASE ${database} TO ${user}; or set REDIS_URL.`),
  );
}

/** The settings that are not as fttr wants them, each with its value on the server. */
const differences = ({ settings }: ServerFacts, wanted: Record<string, string>): [string, string][] =>
  Object.entries(wanted).flatMap(([name, value]) => {
    const found = settings[name];
    return found && found !== value ? [[name, found]] : [];
  });

export function checkSettings(server: ServerFacts): Finding[] {
  const overridden = differences(server, { ...ASSUMED, ...PATIENT, ...IN_TRANSACTIONS });
  const listed = overridden.map(([name, value]) => `${name} (${value})`).join(', ');
  const timeout = server.settings.statement_timeout!;
  const [, amount, unit = ''] = /^(\d+)(\D*)$/.exec(timeout) ?? [];
  return [
    ok('settings', listed ? `fttr sets its own in place of ${listed}` : 'All are as fttr wants them'),
    ...(Number(amount) * (UNITS_MS[unit] ?? Infinity) < MIN_STATEMENT_TIMEOUT_MS
      ? [
          warning(
            'settings',
            `Requests keep to statement_timeout, and at ${timeout} some may get 503 on a large plant`,
            `ALTER ROLE ${server.user} SET statement_timeout = '30s';`,
          ),
        ]
      : []),
  ];
}

export function checkPooler(server: ServerFacts, databaseUrl: string): Finding[] {
  if (!server.isPooled) return [ok('pooler', 'None: fttr connects straight to PostgreSQL')];
  const wanted: Record<string, string> = { ...ASSUMED, jit: 'off' };
  const costly = differences(server, wanted).filter(([name]) => !KEPT_BY_POOLERS.includes(name));
  return faultsOr(
    ok('pooler', 'fttr is behind a pooler, and keeps no state in its sessions'),
    costly.length > 0 &&
      warning(
        'pooler',
        `Behind a pooler, reads are slower for ${costly.map(([name]) => name).join(', ')}`,
        costly.map(([name]) => `ALTER ROLE ${server.user} SET ${name} = '${wanted[name]!}';`).join(' '),
      ),
    /[?&]options=/.test(databaseUrl) &&
      warning(
        'pooler',
        `The pooler may ignore the options in DATABASE_URL; the schema in use is ${server.schema ?? 'none'}`,
        `Give them to the user instead: ALTER ROLE ${server.user} SET search_path = NAME;`,
      ),
  );
}

export function checkBudget(server: ServerFacts, { databasePoolSize }: Config, shares: Shares): Finding[] {
  const total = totalOf(shares);
  const { connectionLimit, isPooled } = server;
  const opens = `This process opens up to ${total} connections`;
  const parts = `${shares.requests} for requests, ${shares.jobs} for jobs, ${shares.queue} for the queue`;
  const allowed = isPooled
    ? "the pooler's pool must hold those of all"
    : `the server allows ${connectionLimit} for all`;
  return faultsOr(
    ok('connections', `${opens} (${parts}); ${allowed} processes together`),
    total > (databasePoolSize ?? Infinity) &&
      warning(
        'connections',
        `${opens}, as it cannot work with ${databasePoolSize!}`,
        `Set FTTR_DATABASE_POOL_SIZE to ${total} or more.`,
      ),
    total > connectionLimit &&
      !isPooled &&
      failure(
        'connections',
        `${opens}, and the server allows ${connectionLimit}`,
        "Lower FTTR_DATABASE_POOL_SIZE, or raise max_connections or the user's or database's CONNECTION LIMIT.",
      ),
  );
}
