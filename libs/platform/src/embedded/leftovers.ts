import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { clusterName, type Cluster } from './cluster';

const POLL_MS = 50;
const PATIENCE_MS = 120_000;

function listProcesses(): { pid: number; title: string }[] {
  if (process.platform !== 'linux') {
    const lines = execFileSync('ps', ['-axww', '-o', 'pid=,command='], { encoding: 'utf8' }).split('\n');
    return lines.map((line) => ({ pid: Number.parseInt(line), title: line.replace(/^\s*\d+\s+/, '') }));
  }
  return readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .flatMap((pid) => {
      try {
        return [
          { pid: Number(pid), title: readFileSync(`/proc/${pid}/cmdline`, 'utf8').replaceAll('\0', ' ') },
        ];
      } catch {
        return [];
      }
    });
}

function signal(pid: number, name: NodeJS.Signals): void {
  try {
    process.kill(pid, name);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
  }
}

/**
 * Ends what a killed fttr or a killed PostgreSQL left running on a cluster whose folder we have locked.
 * Processes are known by the cluster's name in their title: the pid on file may be a stranger's by now.
 */
export async function clearLeftovers(cluster: Cluster): Promise<void> {
  if (process.platform === 'win32') {
    await once(cluster.spawn('pg_ctl', ['stop', '--mode=fast'], 'ignore'), 'exit');
    return;
  }
  const name = clusterName(cluster.folder);
  for (let waitedMs = 0; waitedMs < PATIENCE_MS; waitedMs += POLL_MS) {
    const processes = listProcesses();
    const postmaster = processes.find(({ title }) => title.includes(`/postgres --cluster_name=${name} `));
    const backends = processes.filter(({ title }) => title.startsWith(`postgres: ${name}: `));
    if (postmaster) signal(postmaster.pid, 'SIGINT');
    else for (const { pid } of backends) signal(pid, 'SIGQUIT');
    if (!postmaster && backends.length === 0) {
      rmSync(join(cluster.folder, 'postmaster.pid'), { force: true });
      return;
    }
    await sleep(POLL_MS);
  }
  throw new Error(
    `An earlier PostgreSQL on ${cluster.folder} does not stop. Its processes are titled ${name}.`,
  );
}
