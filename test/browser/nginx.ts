import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { eventually } from '../support/eventually';
import { ROOT } from '../support/fttr-process';
import { describeIf } from '../support/skipping';

export const PREFIX = '/oss/fttr';

const program = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin']
  .map((folder) => join(folder, 'nginx'))
  .find(existsSync);

export const describeWithNginx = describeIf(program !== undefined, 'nginx is not on PATH');

/** nginx with the manual's own configuration, in front of `upstream`. Resolves to a function that stops it. */
export async function startNginx(port: number, upstream: string): Promise<() => Promise<void>> {
  const [, location] = /```nginx\n([^`]+)/.exec(readFileSync(join(ROOT, 'docs/access.md'), 'utf8'))!;
  const folder = mkdtempSync(join(tmpdir(), 'fttr-nginx-'));
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (kind) => `${kind}_temp_path ${kind};`,
  );
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; master_process off; pid nginx.pid; events {}
     http {
       access_log off; ${temporary.join(' ')}
       server { listen 127.0.0.1:${port}; ${location.replace('http://127.0.0.1:3000', upstream)} }
     }`,
  );
  const nginx = spawn(program!, ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const exited = once(nginx, 'exit');
  await eventually(() => {
    if (nginx.exitCode !== null) throw new Error('nginx did not start');
    return existsSync(join(folder, 'nginx.pid'));
  });
  return async () => {
    nginx.kill();
    await exited;
    rmSync(folder, { recursive: true });
  };
}
