import { type Server, useDeployment } from './support/deployment';
import { MixedImport } from './support/imports';
import { csvOf, judge, makePlant, PLANT, resultOf } from './support/plant';

const deployment = useDeployment();
let server: Server;

beforeAll(async () => {
  server = await deployment.server();
  await deployment.stock(server.api);
});

test('a server killed in mid-audit and mid-import finishes both when it is started again', async () => {
  const auditGate = await deployment.gateMiddleSlice();
  const auditId = await deployment.auditUpToGate(server.api, auditGate);
  const file = new MixedImport('M');
  const importGate = await file.holdWhile('writing', deployment, server.api);

  await server.process.stop('SIGKILL');
  await Promise.all([auditGate.holds(0), importGate.holds(0)]);
  await deployment.openGates();
  server = await deployment.server();

  expect(await resultOf(server.api, auditId)).toEqual(judge(PLANT));
  await file.expectAppliedOnce(server.api);
});

describe('an Idempotency-Key that is repeated after the server was killed', () => {
  const [answered, cutOff] = [PLANT[1].id, PLANT[2].id];
  const order = (id: string) =>
    server.api.post(`/v1/lines/${id}/provision`, { orderId: `order-${id}` }, { 'idempotency-key': id });
  const upload = () =>
    server.api.post('/v1/imports?fileName=cut-off.csv', csvOf(makePlant('U', 10)), {
      'idempotency-key': 'upload',
    });
  const ordersOn = async (id: string) =>
    (await server.api.all(`/v1/lines/${id}/history`)).flatMap(({ orderId }) => orderId ?? []);
  let firstAnswer;

  beforeAll(async () => {
    firstAnswer = await order(answered);
    // The key is the last thing that a request writes: all of its work is done, and not committed.
    const gate = await deployment.gate('INSERT ON idempotency_keys');
    const unanswered = Promise.allSettled([order(cutOff), upload()]);
    await gate.holds(2);
    await server.process.stop('SIGKILL');
    expect((await unanswered).map(({ status }) => status)).toEqual(['rejected', 'rejected']);
    await gate.open();
    server = await deployment.server();
  });

  test('gets the first answer again, if there was one, and does not act twice', async () => {
    const again = await order(answered);
    expect([again.status, again.body]).toEqual([200, firstAnswer.body]);
    expect(again.headers.get('idempotent-replayed')).toBe('true');
    expect(await ordersOn(answered)).toEqual([`order-${answered}`]);
  });

  test('acts now, and once, if the order was cut off', async () => {
    expect(await ordersOn(cutOff)).toEqual([]);
    const retried = await order(cutOff);
    expect([retried.status, retried.headers.get('idempotent-replayed')]).toEqual([200, null]);
    expect((await order(cutOff)).body).toEqual(retried.body);
    expect(await ordersOn(cutOff)).toEqual([`order-${cutOff}`]);
  });

  test('leaves one import of an upload that was cut off', async () => {
    const { id } = (await upload()).body;
    expect(await server.api.finished(`/v1/imports/${id}`)).toMatchObject({ state: 'completed', created: 10 });
    const imports = await server.api.all('/v1/imports');
    expect(imports.filter(({ fileName }) => fileName === 'cut-off.csv')).toMatchObject([{ id }]);
  });
});
