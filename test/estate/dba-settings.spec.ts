import { setTimeout as sleep } from 'node:timers/promises';
import { type Server, useDeployment } from '../queue/support/deployment';
import { MixedImport } from '../queue/support/imports';
import { csvOf, judge, makePlant, PLANT, resultOf } from '../queue/support/plant';
import { query } from '../support/database';
import {
  createOrdinaryDatabase,
  DBA_SETTINGS,
  type OrdinaryDatabase,
  withSearchPath,
} from './support/ordinary-database';
import { describeEachRoute } from './support/pgbouncer';

const BUDGET = 10;

describeEachRoute((reach, isPooled) => {
  let own: OrdinaryDatabase;
  const deployment = useDeployment(
    async () => (own = await createOrdinaryDatabase({ ...DBA_SETTINGS, search_path: 'app' })),
  );
  let server: Server;

  beforeAll(async () => {
    await deployment.sql('CREATE SCHEMA app');
    const url = await reach(own.url);
    server = await deployment.server([], {
      DATABASE_URL: isPooled ? url : withSearchPath(url, 'app'),
      FTTR_DATABASE_POOL_SIZE: String(BUDGET),
    });
    await deployment.stock(server.api);
  });

  it("audits through the queue under a DBA's settings, and tells the right time", async () => {
    const before = Date.now();
    const audit = await server.api.audit();
    expect(await resultOf(server.api, audit.id)).toEqual(judge(PLANT));
    for (const time of [audit.createdAt, audit.finishedAt]) {
      expect(Math.abs(Date.parse(time) - before)).toBeLessThan(10 * 60_000);
    }
    await deployment.workTravelsThroughQueue(server.api);
  });

  it('answers orders and reads within its budget while jobs fill every slot and outlast the timeouts', async () => {
    const { api } = server;
    const slices = await deployment.gate('INSERT ON findings');
    const mixed = new MixedImport('M');
    const writing = await mixed.holdWhile('writing', deployment, api);
    const next = await api.ok('POST', '/v1/imports', csvOf(makePlant('N', 10)));
    const audit = await api.ok('POST', '/v1/audits', { exchange: PLANT[0].exchange });
    await slices.holds(2);
    const timeoutsPassed = sleep(2100);

    const replies = await Promise.all(
      Array.from({ length: 20 }, (_, i) => [
        api.put(`/v1/lines/order-${i}`, { equivalentLengthM: 800 }),
        api.get(`/v1/lines/${PLANT[i].id}`),
      ]).flat(),
    );
    expect(replies.filter(({ status }) => status >= 300)).toEqual([]);
    const connections = await query(
      process.env.FTTR_TEST_DATABASE_URL,
      `SELECT FROM pg_stat_activity WHERE datname = $1 AND application_name LIKE 'fttr%'`,
      [own.name],
    );
    expect(connections.length).toBeGreaterThan(3);
    expect(connections.length).toBeLessThanOrEqual(BUDGET);

    await timeoutsPassed;
    await Promise.all([slices.open(), writing.open()]);
    await mixed.expectAppliedOnce(api);
    expect(await api.finished(`/v1/imports/${next.id}`)).toMatchObject({ state: 'completed', created: 10 });
    expect(await resultOf(api, audit.id)).toEqual(judge(PLANT));
  });

  it('has had nothing to warn of', async () => {
    expect(await server.process.stop()).toBe(0);
    const lines = server.process.stderr
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(lines.filter(({ level }) => level !== 'info')).toEqual([]);
  });
});
