import { once } from 'node:events';
import { cpSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { Cluster, readAccess } from '#platform/embedded/cluster';
import { EmbeddedPostgres } from '#platform/embedded/embedded-postgres';
import { FolderInUseError, lockFolder } from '#platform/embedded/folder-lock';
import { startPostmaster } from '#platform/embedded/postmaster';
import { query } from '../support/database';
import { databaseProcesses, dropTemplates, postmasterPid, scratchFolder, untilPasses } from './processes';

const scratch = scratchFolder();
const dataDir = join(scratch, 'a path that is longer than the name of a socket may be'.repeat(2), 'données');
const cluster = join(dataDir, 'postgres');
const KEPT = [{ name: '東京' }];

let postgres: EmbeddedPostgres;
const troubles: string[] = [];
const start = async () => {
  postgres = await EmbeddedPostgres.start({ dataDir, onTrouble: (message) => troubles.push(message) });
};
const kept = () => query(postgres.url, 'SELECT name FROM kept');

describe('the embedded PostgreSQL', () => {
  beforeAll(async () => {
    // What an interrupted first start leaves.
    mkdirSync(`${cluster}.new/base`, { recursive: true });
    writeFileSync(`${cluster}.new/PG_VERSION`, '18\n');
    await start();
    await dropTemplates(dataDir);
    await query(postgres.url, `CREATE TABLE kept AS SELECT '東京' AS name`);
  });
  afterAll(() => postgres.stop());

  it('is durable, speaks UTF-8 and listens on loopback alone', async () => {
    const rows = await query(postgres.url, 'SELECT name, setting FROM pg_settings');
    expect(Object.fromEntries(rows.map(({ name, setting }) => [name, setting]))).toMatchObject({
      fsync: 'on',
      full_page_writes: 'on',
      synchronous_commit: 'on',
      data_checksums: 'on',
      server_encoding: 'UTF8',
      listen_addresses: '127.0.0.1',
      unix_socket_directories: '',
    });
    expect(await query(postgres.url, `SELECT upper('é')`)).toEqual([{ upper: 'É' }]);
  });

  it('refuses a wrong password', async () => {
    const url = Object.assign(new URL(postgres.url), { password: 'wrong' }).href;
    await expect(query(url, 'SELECT 1')).rejects.toThrow('password authentication failed');
  });

  it('keeps its data private and not as root, and leaves the folders above as closed as they were', () => {
    expect(statSync(cluster).uid).not.toBe(0);
    for (const folder of [scratch, cluster]) expect(statSync(folder).mode & 0o777).toBe(0o700);
  });

  it('refuses a folder that is in use, and leaves its user running', async () => {
    await expect(EmbeddedPostgres.start({ dataDir })).rejects.toThrow(FolderInUseError);
    expect(await kept()).toEqual(KEPT);
  });

  it('leaves no process when stopped, and comes back with its data, URL and overrides', async () => {
    const { url } = postgres;
    await query(url, `ALTER SYSTEM SET work_mem = '7MB'`);
    expect(databaseProcesses(dataDir)).not.toEqual([]);
    await postgres.stop();
    expect(databaseProcesses(dataDir)).toEqual([]);
    await start();
    expect(postgres.url).toBe(url);
    expect(await kept()).toEqual(KEPT);
    expect(await query(url, 'SHOW work_mem')).toEqual([{ work_mem: '7MB' }]);
  });

  it('is started again when it is killed, even with a statement that never ends', async () => {
    const endless = query(postgres.url, 'DO $$ BEGIN LOOP END LOOP; END $$').catch(() => 'ended');
    await untilPasses(async () =>
      expect(await query(postgres.url, `SELECT FROM pg_stat_activity WHERE query LIKE 'DO%'`)).toHaveLength(
        1,
      ),
    );
    process.kill(postmasterPid(dataDir), 'SIGKILL');
    expect(await endless).toBe('ended');
    expect(await untilPasses(kept)).toEqual(KEPT);
    expect(troubles[0]).toMatch('stopped unexpectedly');
  });

  it('takes over from a PostgreSQL that an earlier owner left running', async () => {
    await postgres.stop();
    const orphan = await startPostmaster(new Cluster(dataDir), readAccess(cluster).port);
    await start();
    await orphan.exited;
    expect(await kept()).toEqual(KEPT);
  });

  it('starts on a copy of a folder without harming the process that its pid file names', async () => {
    const copy = join(scratch, 'copy');
    const pid = postmasterPid(dataDir);
    const pidFile = readFileSync(join(cluster, 'postmaster.pid'));
    await query(postgres.url, 'CHECKPOINT');
    cpSync(cluster, join(copy, 'postgres'), { recursive: true });
    expect(readFileSync(join(copy, 'postgres/postmaster.pid'))).toEqual(pidFile);

    const second = await EmbeddedPostgres.start({ dataDir: copy });
    expect(await query(second.url, 'SELECT name FROM kept').finally(() => second.stop())).toEqual(KEPT);
    expect(postmasterPid(dataDir)).toBe(pid);
    expect(await kept()).toEqual(KEPT);
  });

  it('moves to another port when its own is taken', async () => {
    await postgres.stop();
    const { port } = readAccess(cluster);
    const squatter = createServer().listen(port, '127.0.0.1');
    await once(squatter, 'listening');
    await start().finally(() => squatter.close());
    expect(readAccess(cluster).port).not.toBe(port);
    expect(await kept()).toEqual(KEPT);
  });

  it.each([
    [
      'data of another major version',
      { 'fttr.json': '{}', PG_VERSION: '17\n' },
      /from PostgreSQL 17, and this/,
    ],
    ["someone else's database", { PG_VERSION: '18\n' }, /not a database that fttr made/],
  ])('refuses %s', async (name, files, message) => {
    mkdirSync(join(scratch, name, 'postgres'), { recursive: true });
    for (const [file, text] of Object.entries(files))
      writeFileSync(join(scratch, name, 'postgres', file), text);
    await expect(EmbeddedPostgres.start({ dataDir: join(scratch, name) })).rejects.toThrow(message);
  });

  it('refuses a data folder that is a file', async () => {
    await expect(EmbeddedPostgres.start({ dataDir: __filename })).rejects.toThrow('it is not a folder');
  });
});

it('gives a folder to no more than one of many who ask at once, and to the next after its release', async () => {
  const results = await Promise.allSettled(Array.from({ length: 6 }, () => lockFolder(scratch)));
  const locks = results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []));
  expect(locks.length).toBeLessThanOrEqual(1);
  locks[0]?.release();
  (await lockFolder(scratch)).release();
});
