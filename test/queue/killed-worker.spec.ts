import { eventually } from '../support/eventually';
import type { Running } from '../support/running';
import type { Api } from '../support/server';
import { useDeployment } from './support/deployment';
import type { Gate } from './support/gate';
import { MixedImport } from './support/imports';
import { csvOf, judge, makePlant, PLANT, resultOf, RULEBOOKS, storedLines } from './support/plant';

const deployment = useDeployment();
let api: Api;
let worker: Running;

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

describe('an import that changes stored lines in batches', () => {
  const LINES = 5100;
  /** In the last of three batches. */
  const [ORDERED, EDITED, DELETED, GATED] = [5010, 5020, 5030, 5050];

  /** Returns once two batches are done, and the third is about to start. */
  async function holdBeforeLastBatch(prefix: string) {
    const lines = makePlant(prefix, LINES);
    await api.import(csvOf(lines));
    const changed = lines.map((line) => ({
      ...line,
      equivalentLengthM: 799.5,
      assignedProfile: 'm2-640k-off',
    }));
    const gate = await deployment.gate('UPDATE ON lines', `NEW.id = '${lines[GATED].id}'`);
    const path = `/v1/imports/${(await api.ok('POST', '/v1/imports', csvOf(changed))).id}`;
    await gate.holds();
    await eventually(async () => (await api.ok('GET', path)).applying.done === 5000);
    return { lines, changed, gate, path };
  }

  test('lets orders through, cannot be cancelled, survives a killed worker and keeps what came first', async () => {
    const violations = async () => (await api.ok('GET', '/v1/summary')).counts.violation;
    const { lines, changed, gate, path } = await holdBeforeLastBatch('batch');
    expect((await api.post(`/v1/lines/${lines[1].id}/release`, {})).status).toBe(200);
    expect((await api.post(`${path}/cancel`)).body).toMatchObject({
      status: 409,
      code: 'import-being-applied',
    });
    await killWorkerAt(gate);

    const { assignedProfile } = await api.ok('POST', `/v1/lines/${lines[ORDERED].id}/provision`, {});
    await api.ok('PUT', `/v1/lines/${lines[EDITED].id}`, { ...lines[EDITED], equivalentLengthM: 5 });
    await api.ok('DELETE', `/v1/lines/${lines[DELETED].id}`);
    const [before, planned] = [await violations(), await api.ok('GET', path)];
    const toCome = (await storedLines(api, '?q=batch05')).filter(
      (line) => RULEBOOKS[1].verdict(line) === 'violation',
    );
    worker = await deployment.worker();

    expect(await api.finished(path)).toMatchObject({
      state: 'completed',
      applying: { done: LINES, total: LINES },
      updated: planned.updated - 1,
      unchanged: 1,
      kept: 3,
    });
    changed[1].assignedProfile = null;
    changed[ORDERED].assignedProfile = assignedProfile;
    changed[EDITED].equivalentLengthM = 5;
    const expected = changed.filter((_, i) => i !== DELETED);
    expect(await storedLines(api, '?q=batch')).toEqual(expected);
    const remaining = expected.slice(5000).filter((line) => RULEBOOKS[1].verdict(line) === 'violation');
    expect(await violations()).toBe(before - toCome.length + remaining.length);
    expect(
      await deployment.sql(`SELECT action, count(*)::int FROM line_history
        WHERE line_id ^@ 'batch' AND import_id IS NOT NULL GROUP BY 1 ORDER BY 1`),
    ).toEqual([
      { action: 'created', count: LINES },
      { action: 'updated', count: LINES - 1 },
    ]);
  });

  test('says how far it came when a batch fails for good', async () => {
    const { gate, path } = await holdBeforeLastBatch('stuck');
    await killWorkerAt(gate);
    await deployment.sql(`UPDATE tasks SET interruptions = 100 WHERE kind = 'import.batch'`);
    worker = await deployment.worker();
    expect(await api.finished(path)).toMatchObject({
      state: 'failed',
      updated: 5000,
      failureReason: { code: 'import-stopped-midway', figures: { done: 5000, total: LINES } },
    });
    expect(await deployment.sql('SELECT FROM import_batches')).toEqual([]);
  });
});
