import { setTimeout as sleep } from 'node:timers/promises';
import { DataSource } from 'typeorm';
import { dataSourceOptions } from '#platform/database/data-source';
import { Database, type Queryable } from '#platform/database/database';
import { isLockConflict } from '#platform/database/database-errors';
import { sql } from '#platform/database/sql';
import { query } from '../support/database';
import { createOrdinaryDatabase, DBA_SETTINGS, type OrdinaryDatabase } from './support/ordinary-database';
import { describeEachRoute } from './support/pgbouncer';

const REQUEST_LOCK_TIMEOUT_MS = 5000;
const AT = new Date('2026-04-03T02:01:00.123Z');

const readValues = (db: Queryable) =>
  db.row(sql`
    SELECT ${AT}::timestamptz AS at, ${AT}::timestamptz + interval '30 days' AS later,
           to_json(${AT}::timestamptz) AS json, interval '1 day 2 hours' AS span,
           ${0.1 + 0.2}::float8 AS sum, ${Buffer.from([0, 92, 255])}::bytea AS bytes, length('\\n') AS letters,
           current_setting('transaction_isolation') AS isolation`);

const VALUES = {
  at: AT,
  // The DBA's zone leaves summer time in between.
  later: new Date('2026-05-03T02:01:00.123Z'),
  json: '2026-04-03T02:01:00.123+00:00',
  span: { days: 1, hours: 2 },
  sum: 0.1 + 0.2,
  bytes: Buffer.from([0, 92, 255]),
  letters: 2,
  isolation: 'read committed',
};

describeEachRoute((reach) => {
  let own: OrdinaryDatabase;
  let url: string;
  let jobs: Database;
  let requests: Database;

  beforeAll(async () => {
    own = await createOrdinaryDatabase(DBA_SETTINGS);
    url = await reach(own.url);
    jobs = await Database.open(url, [], 3);
    requests = new Database(await new DataSource(dataSourceOptions(url, 3)).initialize(), 'requests');
  });
  afterAll(async () => {
    await Promise.all([jobs.close(), requests.close()]);
    await own.drop();
  });

  it("reads every value alike under a DBA's settings, in a transaction or not", async () => {
    for (const database of [jobs, requests]) {
      expect(await readValues(database)).toEqual(VALUES);
      expect(await database.transaction(readValues)).toEqual(VALUES);
    }
  });

  it("holds a request to the DBA's statement_timeout, and lets a job or an upload take its time", async () => {
    const slowly = (db: Queryable) => db.execute(sql`SELECT pg_sleep(2.1)`);
    const idly = (db: Queryable) => sleep(700).then(() => db.execute(sql`SELECT`));
    expect(
      await Promise.all([
        jobs.transaction(slowly),
        slowly(jobs),
        jobs.transaction(idly),
        requests.transaction(idly, REQUEST_LOCK_TIMEOUT_MS),
        requests
          .transaction(slowly, REQUEST_LOCK_TIMEOUT_MS)
          .catch((error) => isLockConflict(error) && 'busy'),
      ]),
    ).toEqual([1, 1, 1, 1, 'busy']);
  });

  it('goes on after a statement has failed, and runs one that no transaction may hold', async () => {
    await expect(jobs.execute(sql`SELECT 1 / 0`)).rejects.toThrow('division by zero');
    await jobs.execute(sql`CREATE TABLE swept ()`);
    await jobs.execute(sql`VACUUM swept`);
    expect(await query(own.url, 'TABLE swept')).toEqual([]);
  });

  it('leaves none of its settings to other clients', async () => {
    for (let turn = 0; turn < 6; turn++) {
      const settings = await query(
        url,
        'SELECT name, current_setting(name) AS value FROM unnest($1::text[]) name',
        [Object.keys(DBA_SETTINGS)],
      );
      expect(Object.fromEntries(settings.map(({ name, value }) => [name, value]))).toEqual(DBA_SETTINGS);
    }
  });
});

describeEachRoute((reach) => {
  it('spends no round trip on a read where only the date style and the time zone differ', async () => {
    const own = await createOrdinaryDatabase({ DateStyle: 'German', TimeZone: 'Pacific/Chatham' });
    const database = await Database.open(await reach(own.url));
    expect(await readValues(database)).toEqual(VALUES);
    // It would succeed if a transaction had been begun for it.
    await expect(database.execute(sql`SAVEPOINT outside`)).rejects.toThrow(
      'only be used in transaction blocks',
    );
    await database.close();
    await own.drop();
  });
});
