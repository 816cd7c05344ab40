import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { EmbeddedPostgres } from '#platform/embedded/embedded-postgres';
import { query } from '../support/database';
import { spawnFttr } from '../support/fttr-process';
import type { Running } from '../support/running';
import { ADMIN_TOKEN, Api } from '../support/server';
import { type Moved, TIME } from './answer-breaks';

/** The `fttr` of a built checkout, on a data folder of its own. */
export class Installation {
  readonly folder = mkdtempSync(join(tmpdir(), 'fttr-released-'));
  private readonly dataDir = join(this.folder, 'data');
  private readonly processes: Running[] = [];

  constructor(private readonly root: string) {}

  private spawn(args: string[], env = {}): Running {
    const settings = {
      FTTR_DATA_DIR: this.dataDir,
      FTTR_ADMIN_TOKEN: ADMIN_TOKEN,
      FTTR_WEBHOOK_ALLOW: '127.0.0.1',
    };
    this.processes.unshift(spawnFttr(args, { ...settings, ...env }, this.root));
    return this.processes[0]!;
  }

  run(args: string[], env = {}) {
    return this.spawn(args, env).result();
  }

  async succeed(...args: string[]): Promise<void> {
    expect(await this.run(args)).toMatchObject({ code: 0, stderr: '' });
  }

  /** Without a worker, so that nothing stored changes until `work`. */
  async serve(): Promise<Api> {
    const [url] = await this.spawn(['serve', '--port', '0', '--no-worker']).says(/http:\/\/127\.0\.0\.1:\d+/);
    return new Api(url);
  }

  async work(env = {}): Promise<Running> {
    const worker = this.spawn(['worker'], env);
    await worker.says(/is ready/);
    return worker;
  }

  /**
   * Restores a backup as if it had been made just now, so that nothing in it is ever old enough to be
   * pruned or to expire, and points its webhooks at a receiver of the caller's.
   */
  async restore(
    tar: Buffer,
    was: { madeAt: string; receiverUrl: string },
    receiverUrl: string,
  ): Promise<Moved> {
    const file = join(this.folder, 'backup.tar.gz');
    writeFileSync(file, gzipSync(tar, { level: 1 }));
    await this.succeed('restore', file);

    const ageMs = Date.now() - Date.parse(was.madeAt);
    const postgres = await EmbeddedPostgres.start({ dataDir: this.dataDir, durable: false });
    try {
      const updates = await query(
        postgres.url,
        `SELECT format('UPDATE %I SET %2$I = %2$I + interval %3$L', table_name, column_name, $1::text) AS sql
         FROM information_schema.columns JOIN information_schema.tables USING (table_schema, table_name)
         WHERE table_schema = 'public' AND table_type = 'BASE TABLE' AND udt_name = 'timestamptz'`,
        [`${ageMs / 1000} seconds`],
      );
      const withoutTriggers = 'SET session_replication_role = replica';
      await query(postgres.url, [withoutTriggers, ...updates.map(({ sql }) => sql)].join(';'));
      await query(postgres.url, 'UPDATE webhooks SET url = replace(url, $1, $2)', [
        was.receiverUrl,
        receiverUrl,
      ]);
    } finally {
      await postgres.stop();
    }
    return (text) =>
      TIME.test(text)
        ? new Date(Date.parse(text) + ageMs).toISOString()
        : text.replace(was.receiverUrl, receiverUrl);
  }

  async remove(): Promise<void> {
    for (const process of this.processes) await process.stop();
    rmSync(this.folder, { recursive: true, force: true });
  }
}
