import { createTestDatabase } from '../support/database';
import { eventually } from '../support/eventually';
import type { Running } from '../support/running';
import type { Api } from '../support/server';
import { type Server, useDeployment } from './support/deployment';
import { judge, PLANT, resultOf, storedLines } from './support/plant';

// On Redis, this is the arrangement of docker-compose.yml, with a second server.
const deployment = useDeployment(createTestDatabase);
let servers: Server[];
let workers: Running[];
let api: Api;
let cataloguesAtStart: unknown[];

beforeAll(async () => {
  [servers, workers] = await Promise.all([
    Promise.all([1, 2].map(() => deployment.server(['--no-worker']))),
    Promise.all([1, 2].map(() => deployment.worker({ FTTR_AUDIT_CONCURRENCY: '1' }))),
  ]);
  api = servers[0].api;
  cataloguesAtStart = await Promise.all(servers.map((server) => server.api.all('/v1/catalogues')));
  await deployment.stock(api);
});

test('servers and workers that start at once on an empty database store one default catalogue', () => {
  expect(cataloguesAtStart).toMatchObject(servers.map(() => [{ version: 1, active: true }]));
});

test('the workers share an audit, which reaches them through BullMQ', async () => {
  const gate = await deployment.gate('INSERT ON findings');
  const { id } = await servers[1].api.ok('POST', '/v1/audits', {});
  // Neither worker takes more than one slice at a time.
  await gate.holds(2);
  await gate.open();
  expect(await resultOf(api, id)).toEqual(judge(PLANT));
  await deployment.workTravelsThroughQueue(api);
});

describe('on SIGTERM', () => {
  test('a server takes no new connection, answers the order in hand, and exits', async () => {
    const { process, api: leaving } = servers[1];
    const gate = await deployment.gate('INSERT ON line_history');
    const order = leaving.post(`/v1/lines/${PLANT[1].id}/provision`, {});
    await gate.holds();

    const exited = process.stop();
    await eventually(
      () => leaving.get('/healthz').then(() => false, Boolean),
      'the server to stop listening',
    );
    await gate.open();
    expect(await order).toMatchObject({ status: 200, body: { verdict: 'compliant' } });
    expect(await exited).toBe(0);
  });

  test('a worker finishes the slice in hand, hands back one that is stuck, and exits', async () => {
    const [quickGate, stuckGate] = [
      await deployment.gate('INSERT ON findings', `NEW.line_id = '${PLANT[0].id}'`),
      await deployment.gate('INSERT ON findings', `NEW.line_id > '${PLANT[99].id}'`),
    ];
    const { id } = await api.ok('POST', '/v1/audits', {});
    await Promise.all([quickGate.holds(), stuckGate.holds()]);

    const exited = Promise.all(workers.map((worker) => worker.stop()));
    await Promise.all(workers.map((worker) => worker.says(/Draining/)));
    await quickGate.open();
    expect(await exited).toEqual([0, 0]);
    await stuckGate.holds(0);
    await stuckGate.open();
    expect(await api.ok('GET', `/v1/audits/${id}`)).toMatchObject({
      state: 'running',
      progress: { done: 100 },
    });

    await deployment.worker();
    expect(await resultOf(api, id)).toEqual(judge(await storedLines(api)));
  });
});
