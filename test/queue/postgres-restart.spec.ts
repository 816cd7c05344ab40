import { setTimeout as sleep } from 'node:timers/promises';
import { eventually } from '../support/eventually';
import type { Api } from '../support/server';
import { type Server, useDeployment } from './support/deployment';
import { MixedImport } from './support/imports';
import { judge, PLANT, resultOf } from './support/plant';
import { OwnPostgres } from './support/postgres';

const postgres = new OwnPostgres();
afterEach(() => postgres.start());
const deployment = useDeployment(() => postgres.create());
let server: Server;
let api: Api;

beforeAll(async () => {
  server = await deployment.server();
  api = server.api;
  await deployment.stock(api);
});

/** Several callers that each create a line, provision it and go on to the next, until they are stopped. */
function keepOrdering(prefix: string) {
  const acknowledged = { lines: [] as string[], orders: [] as string[] };
  const statuses = new Set<number>();
  let next = 0;
  let isStopped = false;
  const callers = Array.from({ length: 4 }, async () => {
    while (!isStopped) {
      const id = `${prefix}${next++}`;
      const put = await api.put(`/v1/lines/${id}`, { equivalentLengthM: 800 });
      statuses.add(put.status);
      if (put.status !== 201) {
        await sleep(20);
        continue;
      }
      acknowledged.lines.push(id);
      const order = await api.post(`/v1/lines/${id}/provision`, { orderId: id });
      statuses.add(order.status);
      if (order.status === 200) acknowledged.orders.push(id);
    }
  });
  return {
    acknowledged,
    statuses,
    async progress() {
      const goal = acknowledged.orders.length + 10;
      await eventually(() => acknowledged.orders.length >= goal, 'orders to be acknowledged');
    },
    async stop() {
      isStopped = true;
      await Promise.all(callers);
    },
  };
}

test.each([
  { what: 'a clean restart', down: 'stop', stage: 'writing', logged: 'database system was shut down' },
  { what: 'a crash', down: 'crash', stage: 'reading', logged: 'automatic recovery in progress' },
] as const)(
  'through $what of PostgreSQL the server answers 503, then recovers with its jobs and every acknowledged write',
  async ({ down, stage, logged }) => {
    const auditGate = await deployment.gateMiddleSlice();
    const { id: auditId } = await api.ok('POST', '/v1/audits', { exchange: PLANT[0].exchange });
    await auditGate.holds();
    const file = new MixedImport(`${down}-import`);
    await file.holdWhile(stage, deployment, api);
    const ordering = keepOrdering(`${down}-order`);
    try {
      await ordering.progress();
      const logLength = postgres.log.length;
      await postgres[down]();

      expect((await api.get('/readyz')).status).toBe(503);
      expect((await api.get('/healthz')).status).toBe(200);
      expect((await api.get('/metrics')).body).toContain('fttr_database_up 0');
      for (const reply of [await api.get('/v1/lines/L00001'), await api.post('/v1/audits', {})]) {
        expect([reply.status, reply.headers.has('retry-after')]).toEqual([503, true]);
      }
      await eventually(() => ordering.statuses.has(503));

      await postgres.start();
      expect(postgres.log.slice(logLength)).toContain(logged);
      await eventually(async () => (await api.get('/readyz')).status === 200);
      await ordering.progress();
    } finally {
      await ordering.stop();
    }

    expect([...ordering.statuses].sort()).toEqual([200, 201, 503]);
    const lines = await api.all(`/v1/lines?q=${down}-order`);
    const provisioned = lines.filter(({ assignedProfile }) => assignedProfile !== null).map(({ id }) => id);
    expect(lines.map(({ id }) => id)).toEqual(expect.arrayContaining(ordering.acknowledged.lines));
    expect(provisioned).toEqual(expect.arrayContaining(ordering.acknowledged.orders));
    const history = await deployment.sql('SELECT order_id FROM line_history WHERE order_id ^@ $1', [down]);
    expect(history.map(({ order_id }) => order_id).sort()).toEqual(provisioned.sort());

    expect(await resultOf(api, auditId)).toEqual(judge(PLANT));
    await file.expectAppliedOnce(api);
    await deployment.workTravelsThroughQueue(api);
  },
);

test('a PostgreSQL that answers nothing fails /readyz, until it answers again', async () => {
  await postgres.whileFrozen(async () => {
    await eventually(async () => (await api.get('/readyz')).status === 503);
    expect((await api.get('/healthz')).status).toBe(200);
  });
  await eventually(async () => (await api.get('/readyz')).status === 200);
});

test('SIGTERM ends a server cleanly while PostgreSQL is down', async () => {
  await postgres.stop();
  expect((await api.get('/readyz')).status).toBe(503);
  expect(await server.process.stop()).toBe(0);
});
