import type { Running } from '../support/running';
import type { Api } from '../support/server';
import { type Server, useDeployment } from './support/deployment';
import { MixedImport } from './support/imports';
import { judge, PLANT, resultOf, storedLines } from './support/plant';
import { ON_REDIS } from './support/redis';

const describeOnRedis = ON_REDIS ? describe : describe.skip;

describeOnRedis(`while Redis is out${ON_REDIS ? '' : ' (skipped: set FTTR_TEST_QUEUE=redis)'}`, () => {
  const deployment = useDeployment();
  const { redis } = deployment;
  let server: Server;
  let worker: Running;
  let api: Api;

  beforeAll(async () => {
    await redis.kill();
    [server, worker] = await Promise.all([deployment.server(['--no-worker']), deployment.worker()]);
    api = server.api;
  });

  /** Redis stays out until this has returned, so nothing here can have waited for it. */
  async function expectFullService(version: number): Promise<void> {
    expect((await api.get('/readyz')).status).toBe(200);
    const order = await api.post(`/v1/lines/${PLANT[version].id}/provision`, {});
    expect(order).toMatchObject({ status: 200, body: { verdict: 'compliant' } });
    const { auditId } = await api.ok('POST', `/v1/catalogues/${version}/activate`);
    expect(await resultOf(api, auditId)).toEqual(judge(await storedLines(api), version));
  }

  test('a server and a worker start and do their work, and take to the queue once it is there', async () => {
    await deployment.stock(api);
    await expectFullService(1);
    expect(worker.stderr).toContain('The queue is unreachable');

    await redis.start();
    await deployment.workTravelsThroughQueue(api);
    expect(server.process.output + worker.output).not.toContain(new URL(redis.url).password);
  });

  test.each([
    { how: 'killed', begin: () => redis.kill(), end: () => redis.start() },
    { how: 'frozen', begin: () => redis.freeze(), end: () => redis.thaw() },
    {
      how: 'full',
      begin: () => redis.command('CONFIG', 'SET', 'maxmemory', '1'),
      end: () => redis.command('CONFIG', 'SET', 'maxmemory', '0'),
    },
  ])(
    '$how in mid-audit, audits, orders and activations go on, and the queue is used again',
    async (outage) => {
      const expected = judge(await storedLines(api), (await api.ok('GET', '/v1/catalogues/active')).version);
      const gate = await deployment.gate('INSERT ON findings');
      const { id } = await api.ok('POST', '/v1/audits', {});
      await gate.holds(2);
      await outage.begin();
      try {
        await gate.open();
        expect(await resultOf(api, id)).toEqual(expected);
        await expectFullService(3 - expected.catalogueVersion);
      } finally {
        await outage.end();
      }
      await deployment.workTravelsThroughQueue(api);
    },
  );

  test('a long task does not keep the rest of its lane waiting', async () => {
    await redis.kill();
    try {
      const audit = await api.audit();
      const file = new MixedImport('long');
      const gate = await file.holdWhile('reading', deployment, api);
      const { id } = await api.ok('POST', `/v1/audits/${audit.id}/remediate`, { dryRun: true });
      expect(await api.finished(`/v1/remediations/${id}`)).toMatchObject({ state: 'completed' });
      await gate.open();
      await file.expectAppliedOnce(api);
    } finally {
      await redis.start();
    }
  });

  test('SIGTERM ends a server and a worker cleanly, though Redis is frozen', async () => {
    await deployment.workTravelsThroughQueue(api);
    redis.freeze();
    await api.ok('POST', '/v1/audits', {});
    expect(await Promise.all([server.process.stop(), worker.stop()])).toEqual([0, 0]);
  });
});
