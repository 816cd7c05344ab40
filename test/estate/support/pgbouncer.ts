import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chooseAccount, handOver } from '#platform/embedded/account';
import { pathFolders } from '#platform/embedded/choose-build';
import { eventually } from '../../support/eventually';
import { freePort } from '../../support/ports';
import { describeIf } from '../../support/skipping';

const PROGRAM = [...pathFolders(process.env), '/usr/sbin']
  .map((folder) => join(folder, 'pgbouncer'))
  .find((path) => existsSync(path));

export const describeWithPgBouncer = describeIf(PROGRAM !== undefined, 'pgbouncer is not installed');

/** PgBouncer in transaction mode, on loopback, in front of one database. */
export async function startPgBouncer(databaseUrl: string, settings: Record<string, string> = {}) {
  const url = new URL(databaseUrl);
  const folder = mkdtempSync(join(tmpdir(), 'fttr-pgbouncer-'));
  const port = await freePort();
  const all = {
    listen_addr: '127.0.0.1',
    listen_port: port,
    unix_socket_dir: '',
    auth_type: 'scram-sha-256',
    auth_file: 'users',
    pool_mode: 'transaction',
    default_pool_size: 10,
    // Each transaction gets another connection than the last, so nothing holds by luck.
    server_round_robin: 1,
    ...settings,
  };
  const lines = Object.entries(all).map(([name, value]) => `${name} = ${value}`);
  const databases = ['[databases]', `* = host=${url.hostname} port=${url.port || 5432}`];
  writeFileSync(join(folder, 'pgbouncer.ini'), [...databases, '[pgbouncer]', ...lines, ''].join('\n'));
  writeFileSync(join(folder, 'users'), `"${url.username}" "${url.password}"\n`);
  const account = chooseAccount([]);
  handOver(folder, account);

  const child = spawn(PROGRAM, ['pgbouncer.ini'], { ...account, cwd: folder });
  const exited = once(child, 'exit');
  let log = '';
  child.stderr.on('data', (text) => (log += text));
  await eventually(() => {
    if (child.exitCode !== null) throw new Error(`PgBouncer did not start:\n${log}`);
    return log.includes('process up');
  });
  return {
    url: Object.assign(url, { hostname: '127.0.0.1', port }).href,
    async stop() {
      child.kill('SIGKILL');
      await exited;
      rmSync(folder, { recursive: true });
    },
  };
}

/** Runs a block of tests twice. Its `reach` gives the URL by which fttr is to reach a database. */
export function describeEachRoute(
  tests: (reach: (url: string) => Promise<string>, isPooled: boolean) => void,
): void {
  describe('straight to PostgreSQL', () => tests((url) => Promise.resolve(url), false));
  describeWithPgBouncer('behind PgBouncer in transaction mode', () => {
    let pooler: Awaited<ReturnType<typeof startPgBouncer>>;
    tests(async (url) => (pooler = await startPgBouncer(url)).url, true);
    afterAll(() => pooler?.stop());
  });
}
