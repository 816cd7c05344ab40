import { createTestDatabase } from '../support/database';
import type { Api } from '../support/server';
import { QUEUE_PREFIX, useDeployment } from './support/deployment';
import { judge, PLANT, resultOf } from './support/plant';
import { ON_REDIS } from './support/redis';

const deployment = useDeployment(createTestDatabase);
const { redis } = deployment;
let api: Api;

/** BullMQ can connect to either back end, and then fails in its first questions. */
const breakQueue = () =>
  ON_REDIS
    ? redis.command('ACL', 'SETUSER', 'default', '-info')
    : deployment.sql(`CREATE SCHEMA ${QUEUE_PREFIX}; CREATE TABLE ${QUEUE_PREFIX}.migration ()`);

const mendQueue = () =>
  ON_REDIS
    ? redis.command('ACL', 'SETUSER', 'default', '+info')
    : deployment.sql(`DROP TABLE ${QUEUE_PREFIX}.migration`);

const emptyQueue = () =>
  ON_REDIS ? redis.command('FLUSHALL') : deployment.sql(`ALTER SCHEMA ${QUEUE_PREFIX} RENAME TO lost`);

test('a server whose queue fails at the start does its work, and takes to the queue once it is mended', async () => {
  await breakQueue();
  const server = await deployment.server();
  api = server.api;
  await deployment.stock(api);
  expect(await resultOf(api, (await api.audit()).id)).toEqual(judge(PLANT));
  expect(server.process.stderr).toContain('The queue is unreachable');

  await mendQueue();
  await deployment.workTravelsThroughQueue(api);
  await server.process.says(/The queue takes tasks again/);
});

test('an audit outlives the loss of all the data in the queue, and the queue is used again', async () => {
  const gate = await deployment.gate('INSERT ON findings');
  const { auditId } = await api.ok('POST', '/v1/catalogues/2/activate');
  await gate.holds(2);
  await emptyQueue();
  await gate.open();

  expect(await resultOf(api, auditId)).toEqual(judge(PLANT, 2));
  await deployment.workTravelsThroughQueue(api);
});
