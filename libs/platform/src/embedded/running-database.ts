import { accessSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { GuardedClient } from '../database/guarded-client';
import { accessUrl, clusterFolder, clusterName, readAccess } from './cluster';
import { EmbeddedPostgres } from './embedded-postgres';
import { FolderInUseError } from './folder-lock';

/** A database to use for a while. `stop` stops it only if it was started for that. */
export interface RunningDatabase {
  url: string;
  stop(): Promise<void>;
}

const POLL_MS = 200;
/** How long a server that is just starting may take to bring its database up. */
const PATIENCE_MS = 10_000;

/** The URL of the database that some fttr runs on this data folder, if one does. */
async function findRunning(dataDir: string): Promise<string | undefined> {
  const folder = clusterFolder(dataDir);
  let client: GuardedClient | undefined;
  try {
    const url = accessUrl(readAccess(folder));
    client = new GuardedClient({ connectionString: url, connectionTimeoutMillis: 2000 });
    await client.connect();
    // A database restored from this one's backup has the same password, and may have its port.
    const { rows } = await client.query<{ cluster_name: string }>('SHOW cluster_name');
    return rows[0]?.cluster_name === clusterName(folder) ? url : undefined;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EACCES') return undefined;
    throw new Error(`Cannot read the data folder ${dataDir}. Run this as the user that runs the server.`, {
      cause: error,
    });
  } finally {
    await client?.end();
  }
}

const borrowed = (url: string): RunningDatabase => ({ url, stop: () => Promise.resolve() });

/** The database of the server that runs on this data folder. It never starts one, which would lock the server out. */
export async function joinEmbedded(dataDir: string): Promise<RunningDatabase> {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline;) {
    const url = await findRunning(dataDir);
    if (url) return borrowed(url);
    await sleep(POLL_MS);
  }
  throw new Error(`No server is running on ${dataDir}. Start "fttr serve" first, or set DATABASE_URL.`);
}

export function checkHasDatabase(dataDir: string): void {
  try {
    accessSync(clusterFolder(dataDir));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EACCES') return;
    throw new Error(`There is no database in ${dataDir}. Name the server's folder with --data-dir.`, {
      cause: error,
    });
  }
}

/** The database in a data folder: the running server's, or else started for the caller. */
export async function reachEmbedded(dataDir: string, { create = false } = {}): Promise<RunningDatabase> {
  if (!create) checkHasDatabase(dataDir);
  for (const deadline = Date.now() + PATIENCE_MS; ;) {
    const url = await findRunning(dataDir);
    if (url) return borrowed(url);
    try {
      return await EmbeddedPostgres.start({ dataDir });
    } catch (error) {
      if (!(error instanceof FolderInUseError) || Date.now() > deadline) throw error;
    }
    await sleep(POLL_MS);
  }
}
