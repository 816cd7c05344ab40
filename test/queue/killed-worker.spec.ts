import type { FttrProcess } from '../support/fttr-process';
import type { Api } from '../support/server';
import { useDeployment } from './support/deployment';
import type { Gate } from './support/gate';
import { MixedImport } from './support/imports';
import { judge, PLANT, resultOf, RULEBOOKS, storedLines } from './support/plant';

const deployment = useDeployment();
let api: Api;
let worker: FttrProcess;

beforeAll(async () => {
  [{ api }, worker] = await Promise.all([deployment.server(['--no-worker']), deployment.worker()]);
  await deployment.stock(api);
});

/** The gate opens only once PostgreSQL has dropped the dead worker's statement, so that cannot finish. */
async function killWorkerAt(gate: Gate): Promise<void> {
  await worker.stop('SIGKILL');
  await gate.holds(0);
  await gate.open();
}

test("an audit whose worker is killed resumes, and ends with an undisturbed run's counts and findings", async () => {
  const undisturbed = await resultOf(api, (await api.audit()).id);
  expect(undisturbed).toEqual(judge(PLANT));

  const gate = await deployment.gate('INSERT ON findings', `NEW.line_id >= '${PLANT[1050].id}'`);
  const { id } = await api.ok('POST', '/v1/audits', {});
  await gate.holds(2);
  await killWorkerAt(gate);
  const { state, progress } = await api.ok('GET', `/v1/audits/${id}`);
  expect(state).toBe('running');
  expect(progress.done).toBeLessThan(PLANT.length);

  worker = await deployment.worker();
  expect(await resultOf(api, id)).toEqual(undisturbed);
});

test('a slice whose worker is killed just before it commits is counted once', async () => {
  const gate = await deployment.gate('DELETE ON tasks', `OLD.lane = 'audits'`);
  const { id } = await api.ok('POST', '/v1/audits', {});
  await gate.holds();
  await killWorkerAt(gate);

  worker = await deployment.worker();
  expect(await resultOf(api, id)).toEqual(judge(PLANT));
});

test('a remediation whose worker is killed resumes, and moves each line once', async () => {
  const audit = await api.audit();
  const violations = await api.all(`/v1/audits/${audit.id}/findings?verdict=violation`);
  const gate = await deployment.gate(
    'INSERT ON remediated_lines',
    `NEW.line_id = '${violations[750].lineId}'`,
  );
  const path = `/v1/remediations/${(await api.ok('POST', `/v1/audits/${audit.id}/remediate`, {})).id}`;
  await gate.holds();
  await killWorkerAt(gate);
  const { state, progress } = await api.ok('GET', path);
  expect([state, progress.done > 0, progress.done <= 750]).toEqual(['running', true, true]);

  worker = await deployment.worker();
  expect(await api.finished(path)).toMatchObject({
    state: 'completed',
    progress: { done: violations.length, total: violations.length },
    counts: { moved: violations.length, 'changed-since': 0, 'no-profile': 0, 'no-longer-needed': 0 },
  });
  const rules = RULEBOOKS[1];
  expect(await storedLines(api)).toEqual(
    PLANT.map((line) =>
      rules.verdict(line) === 'violation' ? { ...line, assignedProfile: rules.select(line) } : line,
    ),
  );
  const history = await deployment.sql(`SELECT line_id FROM line_history WHERE action = 'remediated'`);
  expect(history.map(({ line_id }) => line_id).sort()).toEqual(violations.map(({ lineId }) => lineId));
});

test.each(['reading', 'writing'] as const)(
  'an import whose worker is killed while %s changes nothing, then is applied once',
  async (stage) => {
    const file = new MixedImport(stage);
    await killWorkerAt(await file.holdWhile(stage, deployment, api));
    await file.expectNotApplied(api);

    worker = await deployment.worker();
    await file.expectAppliedOnce(api);
  },
);
