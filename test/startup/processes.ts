import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { accessUrl, clusterFolder, clusterName, readAccess } from '#platform/embedded/cluster';
import { query } from '../support/database';

/** A folder of mode 0700 with a space in its name, removed after the suite. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'fttr scratch-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

/** Waits for `check` to pass, and fails with its error if it never does. */
export async function untilPasses<T>(check: () => T | Promise<T>): Promise<T> {
  for (const deadline = Date.now() + 90_000; ; await sleep(50)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

export const postmasterPid = (dataDir: string): number =>
  Number.parseInt(readFileSync(join(clusterFolder(dataDir), 'postmaster.pid'), 'utf8'));

/** The ids of the processes whose command line holds `text`. */
export function processesWith(text: string): number[] {
  const { stdout } = spawnSync('ps', ['-A', '-ww', '-o', 'pid=,command='], { encoding: 'utf8' });
  return stdout
    .split('\n')
    .filter((line) => line.includes(text))
    .map((line) => Number.parseInt(line));
}

export const databaseProcesses = (dataDir: string): number[] =>
  processesWith(clusterName(clusterFolder(dataDir)));

/** PostgreSQL's templates are two thirds of a new cluster's files, which every copy of it writes and flushes. */
export async function dropTemplates(dataDir: string): Promise<void> {
  const url = accessUrl(readAccess(clusterFolder(dataDir)));
  await query(url, 'UPDATE pg_database SET datistemplate = false');
  for (const name of ['template0', 'template1']) await query(url, `DROP DATABASE ${name}`);
}
