import { type ChildProcess, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createClient, dataOf, type FttrClient, type Schemas } from '#client';
import { Database } from '#platform/database/database';
import { raw, sql } from '#platform/database/sql';
import { EmbeddedPostgres } from '#platform/embedded/embedded-postgres';
import { LineEntity } from './line.entity';

const MS_PER_TICK = 10;

export interface BenchOptions {
  lines: number;
  runs: number;
  shuffled: boolean;
}

/** Starts a Node program that prints its loopback URL. */
export async function startListening(
  args: string[],
  env: NodeJS.ProcessEnv = {},
): Promise<{ child: ChildProcess; url: string }> {
  const child = spawn(process.execPath, args, { env: { PATH: process.env.PATH, ...env } });
  const url = await new Promise<string>((resolve, reject) => {
    let output = '';
    const listen = (text: Buffer): void => {
      output = (output + text.toString()).slice(-10_000);
      const match = /http:\/\/127\.0\.0\.1:\d+/.exec(output);
      if (match) resolve(match[0]);
    };
    child.stdout.on('data', listen);
    child.stderr.on('data', listen);
    child.once('exit', () => reject(new Error(`${args.join(' ')} ended:\n${output}`)));
  });
  return { child, url };
}

export async function stop(child: ChildProcess): Promise<void> {
  if (child.kill()) await once(child, 'exit');
}

/** The product as `npm start` runs it, durable settings included, on a database that is thrown away. */
export class Rig {
  readonly client: FttrClient;

  private constructor(
    readonly options: BenchOptions,
    readonly folder: string,
    readonly url: string,
    readonly token: string,
    readonly database: Database,
    private readonly server: ChildProcess,
    private readonly postgres: EmbeddedPostgres,
  ) {
    this.client = createClient(url, token);
  }

  static async start(options: BenchOptions): Promise<Rig> {
    const folder = mkdtempSync(join(tmpdir(), 'fttr-bench-'));
    const postgres = await EmbeddedPostgres.start({ dataDir: join(folder, 'data') });
    const adminToken = randomUUID();
    const { child, url } = await startListening(
      [join(__dirname, '../../bin/fttr.js'), 'serve', '--port', '0'],
      {
        DATABASE_URL: postgres.url,
        FTTR_ADMIN_TOKEN: adminToken,
      },
    );
    // A stored token, as callers have: the configured one is checked without the database.
    const { token } = await dataOf(
      createClient(url, adminToken).POST('/v1/tokens', { body: { name: 'bench', role: 'admin' } }),
    );
    return new Rig(
      options,
      folder,
      url,
      token,
      await Database.open(postgres.url, [LineEntity]),
      child,
      postgres,
    );
  }

  async close(): Promise<void> {
    await this.database.close();
    await stop(this.server);
    await this.postgres.stop();
    rmSync(this.folder, { recursive: true });
  }

  async run(statement: string): Promise<void> {
    await this.database.execute(raw(statement));
  }

  /** Waits for the worker to run out of tasks, and flushes what they wrote, so that trials start alike. */
  async settle(): Promise<void> {
    while (await this.database.row(sql`SELECT 1 FROM tasks LIMIT 1`)) await sleep(50);
    await this.run('CHECKPOINT');
  }

  /** Polls often, so that little of the time measured is the polling's own. */
  async completed<Job extends Pick<Schemas['Audit'], 'state' | 'failure' | 'finishedAt'>>(
    read: () => Promise<Job>,
  ): Promise<Job> {
    for (const start = performance.now(); ;) {
      const job = await read();
      if (job.state === 'completed') return job;
      if (job.finishedAt) throw new Error(`A job ended as ${job.state}: ${job.failure ?? ''}`);
      await sleep(Math.max(20, (performance.now() - start) / 50));
    }
  }

  async activate(version: number): Promise<Schemas['Audit']> {
    const path = { version: String(version) };
    const { auditId } = await dataOf(
      this.client.POST('/v1/catalogues/{version}/activate', { params: { path } }),
    );
    const id = auditId!;
    return this.completed(() => dataOf(this.client.GET('/v1/audits/{id}', { params: { path: { id } } })));
  }

  /** The processor time that the server and its worker have used; null where /proc does not tell. */
  cpuMs(): number | null {
    if (process.platform !== 'linux') return null;
    const stat = readFileSync(`/proc/${this.server.pid!}/stat`, 'utf8');
    const [userTicks, systemTicks] = stat
      .slice(stat.lastIndexOf(')') + 2)
      .split(' ')
      .slice(11);
    return (Number(userTicks) + Number(systemTicks)) * MS_PER_TICK;
  }

  /** The most that the server and its worker have ever held; null where /proc does not tell. */
  peakMemoryMb(): number | null {
    if (process.platform !== 'linux') return null;
    return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${this.server.pid!}/status`, 'utf8'))![1]) / 1024;
  }
}
