import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, fstatSync, openSync, readFileSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { handOver } from './account';
import { ACCESS_FILE, clusterName, HOST, randomPort, readAccess, type Access, type Cluster } from './cluster';
import { clearLeftovers } from './leftovers';
import { measureMachine, renderSettings } from './settings';

const POLL_MS = 20;
const PORT_ATTEMPTS = 20;
const MAX_LOG_BYTES = 10 * 2 ** 20;
/** Where postmaster.pid has the state of the server. */
const STATUS_LINE = 7;

class PortTakenError extends Error {}

export interface Postmaster {
  exited: Promise<void>;
  stop(): Promise<void>;
}

function openLog(path: string, cluster: Cluster): number {
  if ((statSync(path, { throwIfNoEntry: false })?.size ?? 0) > MAX_LOG_BYTES) renameSync(path, `${path}.old`);
  const log = openSync(path, 'a', 0o600);
  handOver(path, cluster.account);
  return log;
}

function isReady(cluster: Cluster, pid: number | undefined): boolean {
  try {
    const lines = readFileSync(join(cluster.folder, 'postmaster.pid'), 'utf8').split('\n');
    return Number(lines[0]) === pid && lines[STATUS_LINE]?.trim() === 'ready';
  } catch {
    return false;
  }
}

/** Shuts PostgreSQL down when this process ends without doing so, as under SIGKILL: its pipe then closes. */
function tieToThisProcess(postgres: ChildProcess): void {
  if (process.platform === 'win32' || !postgres.pid) return;
  const watchdog = spawn('/bin/sh', ['-c', 'read _; kill -INT "$0"', String(postgres.pid)], {
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
  });
  // Without a shell there is no watchdog, and the next start clears what is left.
  watchdog.on('error', () => undefined);
  postgres.once('exit', () => watchdog.kill('SIGKILL'));
}

/** Runs PostgreSQL on loopback, and resolves when it takes connections: after a crash, once it has recovered. */
export async function startPostmaster(cluster: Cluster, port: number): Promise<Postmaster> {
  await clearLeftovers(cluster);
  const logPath = join(cluster.dataDir, 'postgres.log');
  const log = openLog(logPath, cluster);
  const logStart = fstatSync(log).size;
  const child = cluster.spawn(
    'postgres',
    [
      `--cluster_name=${clusterName(cluster.folder)}`,
      `--port=${port}`,
      `--listen_addresses=${HOST}`,
      '--unix_socket_directories=',
    ],
    ['ignore', log, log],
  );
  closeSync(log);
  await once(child, 'spawn');
  const exited = new Promise<void>((resolve) => child.once('exit', () => resolve()));
  tieToThisProcess(child);

  while (!isReady(cluster, child.pid)) {
    if (child.exitCode !== null || child.signalCode !== null) {
      const messages = readFileSync(logPath).subarray(logStart).toString().trim();
      if (messages.includes('could not bind')) throw new PortTakenError(`Port ${port} is taken.`);
      throw new Error(`The embedded database did not start. From ${logPath}:\n${messages}`);
    }
    await sleep(POLL_MS);
  }
  return {
    exited,
    async stop() {
      if (process.platform === 'win32') await clearLeftovers(cluster);
      else child.kill('SIGINT');
      await exited;
    },
  };
}

/** Starts a cluster on the port it had, or on a new one if something else has taken that. */
export async function launch(cluster: Cluster, durable: boolean): Promise<[Postmaster, Access]> {
  cluster.adopt();
  cluster.write('postgresql.conf', renderSettings(measureMachine(cluster.dataDir), durable));
  const access = readAccess(cluster.folder);
  for (let attempt = 1; ; attempt++) {
    try {
      return [await startPostmaster(cluster, access.port), access];
    } catch (error) {
      if (!(error instanceof PortTakenError) || attempt === PORT_ATTEMPTS) throw error;
      access.port = randomPort();
      cluster.write(ACCESS_FILE, JSON.stringify(access));
    }
  }
}
