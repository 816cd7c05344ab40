import type { ServerConfig } from '#platform/config';
import { Database } from '#platform/database/database';
import { sql } from '#platform/database/sql';
import { openBackend } from '#platform/queue/backend';
import { Consumer } from '#platform/queue/consumer';
import { createTestDatabase, type TestDatabase } from '../support/database';
import { eventually } from '../support/eventually';
import { startCuttingProxy } from './support/cutting-proxy';

let testDatabase: TestDatabase;
let proxy: Awaited<ReturnType<typeof startCuttingProxy>>;

beforeAll(async () => (testDatabase = await createTestDatabase()));
afterEach(() => proxy.close());
afterAll(() => testDatabase.drop());

const ignore = () => undefined;
const queueOn = (databaseUrl: string) =>
  openBackend({ databaseUrl, queuePrefix: 'queue' } as ServerConfig, ignore);

// An error that nothing hears would end a real process, and here fails the test.
describe.each(['opens', 'closes'] as const)('when PostgreSQL ends a connection just as it %s', (moment) => {
  test('a worker takes its job and closes', async () => {
    proxy = await startCuttingProxy(testDatabase.url, 1, moment);
    const taken = [];
    const take = ({ data }) => Promise.resolve(void taken.push(data));
    const consumer = new Consumer(() => queueOn(proxy.url).openReceiver('upkeep', 1, take), ignore);
    const sender = queueOn(testDatabase.url).openSender('upkeep');
    const offer = { id: 1, starts: moment.length };
    await sender.addBulk([{ name: 'task', data: offer }]);

    await eventually(() => taken.length > 0);
    await Promise.all([consumer.close(), sender.close()]);
    expect(taken).toContainEqual(offer);
    await eventually(proxy.hasCut);
  });

  test('the next statement is answered', async () => {
    proxy = await startCuttingProxy(testDatabase.url, 2, moment);
    const database = await Database.open(proxy.url);
    const ask = () => database.row(sql`SELECT 1 AS one`);
    await Promise.allSettled([ask(), ask()]);

    expect(await ask()).toEqual({ one: 1 });
    await database.close();
    await eventually(proxy.hasCut);
  });
});
