import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { spawnSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { clusterFolder, clusterName } from '#platform/embedded/cluster';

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
