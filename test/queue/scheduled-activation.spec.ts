import { eventually } from '../support/eventually';
import type { Running } from '../support/running';
import type { Api } from '../support/server';
import { useDeployment } from './support/deployment';
import { LOUDER_CATALOGUE } from './support/plant';

const deployment = useDeployment();
let api: Api;
let other: Api;
let worker: Running;

const later = (minutes: number) => new Date(Date.now() + minutes * 60_000).toISOString();
const schedule = async (version: number, at: string, through = api) =>
  `/v1/scheduled-activations/${(await through.ok('POST', `/v1/catalogues/${version}/activate`, { at })).id}`;
const activated = async () =>
  (await deployment.sql('SELECT version FROM activations ORDER BY no')).map(({ version }) => version);

/** Moves the schedule an hour into the past. */
const passAnHour = () =>
  deployment.sql(`
    UPDATE scheduled_activations SET at = at - interval '1 hour' WHERE state = 'queued';
    UPDATE tasks SET run_at = now() WHERE kind = 'activation.fire'`);

beforeAll(async () => {
  [{ api }, { api: other }] = await Promise.all([0, 1].map(() => deployment.server(['--no-worker'])));
  await api.push(LOUDER_CATALOGUE);
});

test('activations whose time passed without a worker fire late, once each and in order, on two workers', async () => {
  const paths = [
    await schedule(2, later(30)),
    await schedule(2, later(10), other),
    await schedule(1, later(20)),
  ];
  const cancelled = await schedule(1, later(40));
  await other.ok('POST', `${cancelled}/cancel`);
  await passAnHour();

  const workers = await Promise.all([deployment.worker(), deployment.worker()]);
  for (const path of paths)
    expect(await api.finished(path)).toMatchObject({ state: 'completed', auditId: expect.any(String) });
  await eventually(
    async () => (await deployment.sql(`SELECT FROM tasks WHERE kind = 'activation.fire'`)).length === 0,
  );
  expect(await activated()).toEqual([1, 2, 1, 2]);
  await workers[1].stop('SIGKILL');
  [worker] = workers;
});

test('an activation waits for its time, and fires once although its worker is killed as it does', async () => {
  const gate = await deployment.gate('INSERT ON admin_log', `NEW.action = 'catalogue.activated'`);
  const [before, at] = [await activated(), later(0.03)];
  const path = await schedule(1, at);
  await gate.holds();
  expect(Date.now()).toBeGreaterThanOrEqual(Date.parse(at));
  await worker.stop('SIGKILL');
  await gate.holds(0);
  await gate.open();
  expect(await activated()).toEqual(before);

  worker = await deployment.worker();
  expect(await api.finished(path)).toMatchObject({ state: 'completed' });
  expect(await activated()).toEqual([...before, 1]);
  expect(await api.all(`/v1/admin-log?action=catalogue.activated&from=${at}`)).toHaveLength(1);
});

test('a cancel that meets the firing is refused', async () => {
  const gate = await deployment.gate('INSERT ON activations');
  const path = await schedule(2, later(0.03));
  await gate.holds();
  const cancelling = other.post(`${path}/cancel`);
  await gate.hasFollower();
  await gate.open();
  expect(await cancelling).toMatchObject({ status: 409, body: { code: 'job-ended' } });
  expect((await other.ok('GET', '/v1/catalogues/active')).version).toBe(2);
});

test('of two versions approved as changes from one, two servers racing activate only the first', async () => {
  const strict = await Promise.all(
    [0, 1].map(() => deployment.server(['--no-worker'], { FTTR_REQUIRE_APPROVAL: '1' })),
  );
  const [author, reviewer] = await Promise.all(
    ['planning', 'compliance'].map(async (name) =>
      api.as((await api.ok('POST', '/v1/tokens', { name, role: 'admin' })).token),
    ),
  );
  const versions = [await author.push(LOUDER_CATALOGUE), await author.push(LOUDER_CATALOGUE)];
  for (const version of versions) await reviewer.ok('POST', `/v1/catalogues/${version}/approve`);

  const gate = await deployment.gate('INSERT ON activations');
  const first = strict[0].api.post(`/v1/catalogues/${versions[0]}/activate`);
  await gate.holds();
  const second = strict[1].api.post(`/v1/catalogues/${versions[1]}/activate`);
  await gate.hasFollower();
  await gate.open();
  expect([(await first).status, (await second).body.code]).toEqual([200, 'approval-outdated']);
});
