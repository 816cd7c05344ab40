import { join, resolve } from 'node:path';
import { loadConfig, type Config } from '#platform/config';
import { GuardedClient } from '#platform/database/guarded-client';
import { defaultDataDir } from '#platform/embedded/data-folder';
import type { RunningDatabase } from '#platform/embedded/running-database';
import { causeOf } from '#platform/log';

/** The flags that stand in for settings. */
export interface DeploymentFlags {
  host?: string;
  port?: string;
  dataDir?: string;
}

export type Deployment = Config & { dataDir: string };

const PACKAGE_ROOT = join(__dirname, '../../../../..');
const CONNECT_TIMEOUT_MS = 10_000;
const FLAGS = [
  ['host', '--host', 'FTTR_HOST'],
  ['port', '--port', 'FTTR_PORT'],
  ['dataDir', '--data-dir', 'FTTR_DATA_DIR'],
] as const;

/** The settings of the environment, overridden by flags. A fault is named as the user wrote it. */
export function readDeployment(flags: DeploymentFlags): Deployment {
  const given = FLAGS.filter(([name]) => flags[name] !== undefined);
  const env = { ...process.env };
  for (const [name, flag, variable] of given) {
    // `--data-dir "$UNSET"` must not quietly mean the default folder.
    if (flags[name]?.trim() === '') throw new Error(`${flag}: must not be empty`);
    env[variable] = flags[name];
  }
  try {
    const config = loadConfig(env);
    return { ...config, dataDir: resolve(config.dataDir ?? defaultDataDir(PACKAGE_ROOT)) };
  } catch (error) {
    const message = given.reduce((text, [, flag, variable]) => text.replace(variable, flag), causeOf(error));
    throw new Error(message, { cause: error });
  }
}

/** Tries the operator's PostgreSQL once, to say plainly what is wrong with it. The password is never shown. */
async function checkReachable(url: string): Promise<void> {
  let client: GuardedClient | undefined;
  try {
    client = new GuardedClient({ connectionString: url, connectionTimeoutMillis: CONNECT_TIMEOUT_MS });
    await client.connect();
  } catch (error) {
    const place = client ? `PostgreSQL at ${client.host}:${client.port}` : 'PostgreSQL';
    throw new Error(`Cannot connect to ${place} (DATABASE_URL): ${causeOf(error)}`, { cause: error });
  } finally {
    await client?.end();
  }
}

/** Runs `work` on DATABASE_URL, or else on the embedded database as `openEmbedded` gets it. */
export async function withDatabase<T>(
  { databaseUrl, dataDir }: Deployment,
  openEmbedded: (dataDir: string) => Promise<RunningDatabase>,
  work: (databaseUrl: string) => Promise<T>,
): Promise<T> {
  if (databaseUrl) {
    await checkReachable(databaseUrl);
    return work(databaseUrl);
  }
  const database = await openEmbedded(dataDir);
  try {
    return await work(database.url);
  } finally {
    await database.stop();
  }
}
