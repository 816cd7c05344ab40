import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { create } from 'tar';
import { backUp } from '#platform/embedded/backup';
import { EmbeddedPostgres } from '#platform/embedded/embedded-postgres';
import { FolderInUseError } from '#platform/embedded/folder-lock';
import { restore } from '#platform/embedded/restore';
import { reachEmbedded } from '#platform/embedded/running-database';
import { query } from '../support/database';
import { dropTemplates, scratchFolder } from './processes';

const scratch = scratchFolder();
const [source, target, file] = ['source', 'target', 'plant.backup'].map((name) => join(scratch, name));
const STATE =
  'SELECT count(*)::int AS rows, sum(balance)::int AS sum, (SELECT moves FROM tally) FROM accounts';

async function ask(dataDir: string, sql: string) {
  const database = await reachEmbedded(dataDir);
  return query(database.url, sql).finally(() => database.stop());
}

describe('a backup of the embedded database', () => {
  let postgres: EmbeddedPostgres;
  let movesBefore = 0;

  beforeAll(async () => {
    postgres = await EmbeddedPostgres.start({ dataDir: source, durable: false });
    await dropTemplates(source);
    await query(
      postgres.url,
      `CREATE TABLE accounts AS SELECT id, 0 AS balance FROM generate_series(1, 20000) id;
       CREATE TABLE tally AS SELECT 0 AS moves`,
    );
    // Each move changes every page of one table and a row of another; a torn copy breaks sum = rows × moves.
    const move = () =>
      query(postgres.url, 'UPDATE accounts SET balance = balance + 1; UPDATE tally SET moves = moves + 1');
    for (; movesBefore < 2; movesBefore++) await move();
    let isDone = false;
    const backup = backUp(postgres.url, file).finally(() => (isDone = true));
    while (!isDone) await move();
    await backup;
  });
  afterAll(() => postgres.stop());

  it('taken under writes restores to one consistent moment, with all that was committed before', async () => {
    expect(await restore(file, target)).toEqual({ replacedFolder: null });
    const [{ rows, sum, moves }] = await ask(target, STATE);
    expect(moves).toBeGreaterThanOrEqual(movesBefore);
    expect({ rows, sum }).toEqual({ rows: 20_000, sum: 20_000 * moves });
  });

  it('is readable by its owner alone', () => {
    expect(statSync(file).mode & 0o777).toBe(0o600);
  });

  it('does not overwrite a file unasked, and leaves nothing when it is interrupted', async () => {
    await expect(backUp(postgres.url, file)).rejects.toThrow('--force');
    await expect(backUp(postgres.url, join(scratch, 'no/folder'))).rejects.toThrow('folder does not exist');
    await expect(backUp(postgres.url, `${file}2`, { signal: AbortSignal.abort() })).rejects.toThrow(
      'aborted',
    );
    expect(readdirSync(scratch).filter((name) => name.startsWith('plant'))).toEqual(['plant.backup']);
  });

  it('is not restored into a folder in use', async () => {
    await expect(restore(file, source, { replace: true })).rejects.toThrow(FolderInUseError);
  });

  const flipped = (bytes: Buffer, at: number) => Buffer.from(bytes).fill(bytes[at] ^ 1, at, at + 1);
  it.each<[string, (whole: Buffer) => Buffer, RegExp]>([
    ['cut in half', (whole) => whole.subarray(0, whole.length / 2), /cut short/],
    ['one byte short', (whole) => whole.subarray(0, -1), /cut short/],
    ['damaged', (whole) => flipped(whole, whole.length >> 1), /damaged/],
    ['empty', () => Buffer.alloc(0), /not a backup/],
    ['text', () => Buffer.from('id,exchange\n1,north\n'), /not a backup/],
    ['compressed text', () => gzipSync('id,exchange\n'.repeat(1000)), /not a backup/],
    [
      'another archive',
      () => create({ sync: true, gzip: true, cwd: __dirname }, ['processes.ts']).read()!,
      /not a backup/,
    ],
    [
      'without the end of its log',
      (whole) => gzipSync(withoutLog(gunzipSync(whole)), { level: 0 }),
      /did not start|damaged/,
    ],
  ])('that is %s is refused, and changes nothing', async (_, spoil, message) => {
    const bad = join(scratch, 'bad');
    writeFileSync(bad, spoil(readFileSync(file)));
    const { ino } = statSync(join(target, 'postgres'));
    await expect(restore(bad, target, { replace: true })).rejects.toThrow(message);
    expect(readdirSync(target).sort()).toEqual(['postgres', 'postgres.log']);
    expect(statSync(join(target, 'postgres')).ino).toBe(ino);
  });

  it('replaces a database only when asked to, and then keeps it aside', async () => {
    await ask(target, 'DROP TABLE tally');
    await expect(restore(file, target)).rejects.toThrow('--force');
    const { replacedFolder } = await restore(file, target, { replace: true });
    expect(existsSync(join(replacedFolder!, 'PG_VERSION'))).toBe(true);
    expect(await ask(target, STATE)).toMatchObject([{ rows: 20_000 }]);
  });
});

const withoutLog = (archive: Buffer) => archive.subarray(0, archive.indexOf('pg_wal/0000'));
