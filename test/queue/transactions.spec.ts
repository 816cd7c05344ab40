import { Database } from '#platform/database/database';
import { isDatabaseOutage } from '#platform/database/database-errors';
import { sql } from '#platform/database/sql';
import { createTestDatabase, query, type TestDatabase } from '../support/database';
import { eventually } from '../support/eventually';

let testDatabase: TestDatabase;

beforeAll(async () => {
  testDatabase = await createTestDatabase();
  await query(testDatabase.url, 'CREATE TABLE writes (what text)');
});

afterAll(() => testDatabase.drop());

test('a transaction that ignores a failed statement is not reported as committed', async () => {
  const database = await Database.open(testDatabase.url);
  const afterCommit = jest.fn();
  const outcome = database.transaction(async (tx) => {
    tx.afterCommit(afterCommit);
    await tx.execute(sql`INSERT INTO writes VALUES ('lost')`);
    await tx.execute(sql`SELECT 1 / 0`).catch(() => undefined);
  });
  await expect(outcome.finally(() => database.close())).rejects.toThrow('one of its statements failed');
  expect(afterCommit).not.toHaveBeenCalled();
});

test('closing the database commits no half of a transaction, whoever is waiting for its connection', async () => {
  const database = await Database.open(testDatabase.url);
  let resume: () => void;
  const paused = new Promise<void>((resolve) => (resume = resolve));
  let halves = 0;
  const outcomes = Promise.allSettled([
    ...[1, 2].map(() =>
      database.transaction(async (tx) => {
        await tx.execute(sql`INSERT INTO writes VALUES ('half')`);
        halves++;
        await paused;
      }),
    ),
    database.transaction((tx) => tx.execute(sql`SELECT`)),
  ]);
  await eventually(() => halves === 2);

  await database.close();
  resume();
  const failures = (await outcomes).map((outcome) => outcome.status === 'rejected' && outcome.reason);
  expect(failures.map(isDatabaseOutage)).toEqual([true, true, true]);
  expect(await query(testDatabase.url, 'TABLE writes')).toEqual([]);
});
