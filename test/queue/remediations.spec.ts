import { eventually } from '../support/eventually';
import type { Running } from '../support/running';
import type { Api } from '../support/server';
import { useDeployment } from './support/deployment';

const deployment = useDeployment();
let apis: Api[];
let api: Api;
let worker: Running;
let audit;

const LINES = 1200;
const CABINETS = 40;
const idOf = (i: number) => `L${String(i).padStart(4, '0')}`;
const path = ({ id }, part = '') => `/v1/remediations/${id}${part}`;
const start = (body: object) =>
  api.ok('POST', `/v1/audits/${audit.id}/remediate`, { includeUpgradable: true, ...body });
const fromBoth = (route: string) => Promise.all(apis.map((each) => each.post(route)));

/** How many lines of each cabinet have left the profile that all began with. */
const movedByCabinet = async (): Promise<number[]> =>
  (
    await deployment.sql(
      `SELECT count(*)::int AS n FROM lines WHERE assigned_profile <> 'm2-1100k-off' GROUP BY cabinet`,
    )
  ).map(({ n }) => n);

const entriesOf = async (jobs: { id: string }[]) =>
  (
    await deployment.sql(
      `SELECT count(*)::int AS entries, count(DISTINCT line_id)::int AS lines FROM line_history
       WHERE remediation_id = ANY($1)`,
      [jobs.map(({ id }) => id)],
    )
  )[0];
const EACH_ONCE = { entries: LINES, lines: LINES };

/** Kills the worker in the middle of the last cabinet, and starts another. */
async function throughKill(begin: () => Promise<{ id: string }>) {
  const gate = await deployment.gate('INSERT ON remediated_lines', `NEW.line_id = '${idOf(LINES - 1)}'`);
  const job = await begin();
  await gate.holds();
  await worker.stop('SIGKILL');
  await gate.holds(0);
  await gate.open();
  const { progress } = await api.ok('GET', path(job));
  expect([progress.done > 0, progress.done < LINES]).toEqual([true, true]);
  expect(new Set(await movedByCabinet())).toEqual(new Set([LINES / CABINETS]));
  worker = await deployment.worker();
  return api.finished(path(job));
}

beforeAll(async () => {
  const servers = [deployment.server(['--no-worker']), deployment.server(['--no-worker'])];
  worker = await deployment.worker();
  apis = (await Promise.all(servers)).map((server) => server.api);
  api = apis[0];
  const rows = Array.from(
    { length: LINES },
    (_, i) => `${idOf(i)},C${10 + (i % CABINETS)},1800,m2-1100k-off\n`,
  );
  await api.import(`id,cabinet,equivalent_length_m,assigned_profile\n${rows.join('')}`);
  await api.push((await api.ok('GET', '/v1/catalogues/1')).catalogue);
});

beforeEach(async () => {
  await deployment.sql(`UPDATE lines SET assigned_profile = 'm2-1100k-off'`);
  audit = await api.activate(1);
});

test('a plan and its undo each survive a killed worker, with no cabinet left half moved', async () => {
  const plan = await api.finished(path(await start({ dryRun: true })));
  const job = await throughKill(() => api.ok('POST', path(plan, '/apply')));
  expect(job).toMatchObject({ state: 'completed', counts: { moved: LINES }, rateChange: plan.rateChange });
  const undo = await throughKill(() => api.ok('POST', path(job, '/undo')));
  expect(await movedByCabinet()).toEqual([]);
  expect([await entriesOf([job]), await entriesOf([undo])]).toEqual([EACH_ONCE, EACH_ONCE]);
});

test('a wave keeps its place and its quota when its worker is killed', async () => {
  const job = await start({ linesPerHour: 40 });
  const before = await eventually(async () => (await api.ok('GET', path(job))).waiting);
  await worker.stop('SIGKILL');
  const wake = `UPDATE tasks SET run_at = now() WHERE payload->>'remediationId' = $1`;
  await deployment.sql(wake, [job.id]);
  worker = await deployment.worker();
  await eventually(
    async () =>
      (await deployment.sql(`SELECT FROM tasks WHERE lane = 'bulk' AND run_at <= now()`)).length === 0,
  );
  expect(await api.ok('GET', path(job))).toMatchObject({
    waiting: before,
    counts: { moved: LINES / CABINETS },
  });
  await api.ok('POST', path(job, '/cancel'));
});

test('two servers and two workers that race apply a plan once, and undo each line once', async () => {
  const second = await deployment.worker();
  const plan = await api.finished(path(await start({ dryRun: true })));
  const replies = await fromBoth(path(plan, '/apply'));
  expect(replies.map(({ status }) => status).sort()).toEqual([202, 409]);
  const job = await api.finished(path(replies.find(({ status }) => status === 202)!.body));

  const undos = await Promise.all(
    (await fromBoth(path(job, '/undo'))).map(({ body }) => api.finished(path(body))),
  );
  expect(undos[0].counts.moved + undos[1].counts.moved).toBe(LINES);
  expect([await entriesOf([job]), await entriesOf(undos)]).toEqual([EACH_ONCE, EACH_ONCE]);
  expect(await movedByCabinet()).toEqual([]);
  await second.stop();
});

test('a pause waits for the batch in hand, and two servers that resume it start it once', async () => {
  const gate = await deployment.gate('INSERT ON remediated_lines', `NEW.line_id = '${idOf(0)}'`);
  const job = await start({ cabinets: Array.from({ length: CABINETS }, (_, i) => `C${10 + i}`) });
  await gate.holds();
  const pausing = fromBoth(path(job, '/pause'));
  await gate.hasFollower();
  await gate.open();
  const [{ body: paused }] = await pausing;
  const tasks = () => deployment.sql(`SELECT FROM tasks WHERE payload->>'remediationId' = $1`, [job.id]);
  await eventually(async () => (await tasks()).length === 0);
  expect((await api.ok('GET', path(job))).progress).toEqual(paused.progress);

  await worker.stop();
  await fromBoth(path(job, '/resume'));
  expect(await tasks()).toHaveLength(1);
  worker = await deployment.worker();
  expect((await api.finished(path(job))).state).toBe('completed');
  expect(await entriesOf([job])).toEqual(EACH_ONCE);
});

test('orders go on beside a batch, and one that comes before its batch is not overwritten', async () => {
  const gate = await deployment.gate('INSERT ON remediated_lines', `NEW.line_id = '${idOf(0)}'`);
  const job = await start({});
  await gate.holds();
  const order = (i: number) => api.ok('POST', `/v1/lines/${idOf(i)}/provision`, { profile: 'm2-1100k-off' });
  await order(LINES - 1);
  const inBatch = order(0);
  await gate.hasFollower();
  await gate.open();
  await inBatch;
  expect((await api.finished(path(job))).counts).toMatchObject({ moved: LINES - 1, 'changed-since': 1 });
  expect((await api.all('/v1/lines?assignedProfile=m2-1100k-off')).map(({ id }) => id)).toEqual(
    [0, LINES - 1].map(idOf),
  );
});

test('no line of a plan moves after an activation that raced with it', async () => {
  const plan = await api.finished(path(await start({ dryRun: true })));
  const gate = await deployment.gate('INSERT ON remediated_lines', `NEW.line_id = '${idOf(0)}'`);
  const job = await api.ok('POST', path(plan, '/apply'));
  await gate.holds();
  const activating = apis[1].activate(2);
  await gate.hasFollower();
  await gate.open();
  await activating;

  const { state, counts } = await api.finished(path(job));
  expect([state, counts.moved < LINES]).toEqual(['superseded', true]);
  expect((await entriesOf([job])).entries).toBe(counts.moved);
});
