import type { Api } from '../support/server';
import { useDeployment } from './support/deployment';
import { judge, makePlant, PLANT, resultOf, RULEBOOKS, SLICE_LINES, storedLines } from './support/plant';

const deployment = useDeployment();
let first: Api;
let second: Api;

beforeAll(async () => {
  const servers = await Promise.all([
    deployment.server(),
    // With so few connections, a request that needed two at once would soon find none.
    deployment.server(['--no-worker'], { FTTR_DATABASE_POOL_SIZE: '2' }),
  ]);
  [first, second] = servers.map(({ api }) => api);
  await deployment.stock(first);
});

beforeEach(() => first.activate(1));

const activate = (api: Api, version: number) => api.ok('POST', `/v1/catalogues/${version}/activate`);

test('new masks supersede the running audit, and the plant ends up judged by them alone', async () => {
  expect(judge(PLANT, 2).counts).not.toEqual(judge(PLANT, 1).counts);
  const gate = await deployment.gateMiddleSlice();
  const oldId = await deployment.auditUpToGate(first, gate);

  const { auditId } = await activate(second, 2);
  const superseded = await resultOf(first, oldId);
  expect(superseded).toMatchObject({ state: 'superseded', catalogueVersion: 1 });
  expect(superseded.progress.done).toBe(PLANT.length - SLICE_LINES);
  expect(judge(PLANT, 1).findings).toEqual(expect.arrayContaining(superseded.findings));

  await gate.open();
  expect(await resultOf(first, auditId)).toEqual(judge(PLANT, 2));
  await deployment.tasksLeft('audits', 0);
  expect(await resultOf(first, oldId)).toEqual(superseded);
  expect(await first.ok('GET', '/v1/summary')).toMatchObject({ counts: judge(PLANT, 2).counts });
});

test('two activations at once leave one catalogue active, and one audit that completes', async () => {
  const slices = await deployment.gateMiddleSlice();
  const gate = await deployment.gate('INSERT ON audits', 'NEW.catalogue_version = 1');
  const earlier = activate(first, 1);
  await gate.holds();
  const later = activate(second, 2);
  await gate.hasFollower();
  await gate.open();
  const [overtaken, winner] = await Promise.all([earlier, later]);
  await slices.open();

  expect(await resultOf(first, winner.auditId)).toEqual(judge(PLANT, 2));
  expect(await first.finished(`/v1/audits/${overtaken.auditId}`)).toMatchObject({ state: 'superseded' });
  for (const api of [first, second]) {
    expect((await api.all('/v1/catalogues')).filter(({ active }) => active)).toMatchObject([{ version: 2 }]);
  }
});

test('every server answers from the new catalogue as soon as activation has returned', async () => {
  const versionAt = async (api: Api) =>
    (await api.ok('POST', '/v1/qualifications', { equivalentLengthM: 1500 })).catalogueVersion;
  // Constant questions keep each server's memory of the old catalogue as fresh as it can be.
  let isOver = false;
  const asking = [first, second].map(async (api) => {
    while (!isOver) await versionAt(api);
  });
  try {
    for (let round = 0; round < 12; round++) {
      const version = 2 - (round % 2);
      await activate(round % 3 === 0 ? second : first, version);
      expect(await Promise.all([versionAt(first), versionAt(second)])).toEqual([version, version]);
    }
  } finally {
    isOver = true;
    await Promise.all(asking);
  }
});

describe('an order that races an activation', () => {
  /** The default catalogue serves this length, and the louder one does not. */
  const equivalentLengthM = 1500;
  beforeEach(() => first.ok('PUT', '/v1/lines/racer', { equivalentLengthM }));
  afterEach(() => first.ok('DELETE', '/v1/lines/racer'));

  test("is seen by the activation's audit, if the old catalogue judged it", async () => {
    const gate = await deployment.gate('INSERT ON line_history', `NEW.action = 'provisioned'`);
    const order = second.post('/v1/lines/racer/provision', {});
    await gate.holds();
    const activation = activate(first, 2);
    await gate.hasFollower();
    await gate.open();

    const assignedProfile = RULEBOOKS[1].select({ equivalentLengthM });
    expect(await order).toMatchObject({ status: 200, body: { assignedProfile } });
    const { findings } = await resultOf(first, (await activation).auditId);
    expect(findings).toContain(`racer,violation,1500,${assignedProfile},`);
  });

  test('is judged by the new catalogue, if the activation had begun', async () => {
    const gate = await deployment.gate('INSERT ON audits');
    const activation = activate(first, 2);
    await gate.holds();
    const order = second.post('/v1/lines/racer/provision', {});
    await gate.hasFollower();
    await gate.open();

    expect(await order).toMatchObject({ status: 409, body: { decision: { catalogueVersion: 2 } } });
    expect(await second.ok('GET', '/v1/lines/racer')).toMatchObject({ assignedProfile: null });
    await first.finished(`/v1/audits/${(await activation).auditId}`);
  });
});

test('while lines are written during an audit, each that existed throughout is counted once', async () => {
  const gate = await deployment.gate('INSERT ON findings', `NEW.line_id >= '${PLANT[1050].id}'`);
  const { id } = await first.ok('POST', '/v1/audits', {});
  await gate.holds(2);

  // A line of every slice, whether that is done, in progress or still to come, is moved to another
  // exchange with a new length, or provisioned. So it is a finding before the write, after it, or both.
  const written = PLANT.filter((_, i) => i % 25 === 0);
  for (const [i, line] of written.entries()) {
    if (line.equivalentLengthM !== null && i % 4 === 1)
      await second.ok('POST', `/v1/lines/${line.id}/provision`, {});
    else await second.ok('PUT', `/v1/lines/${line.id}`, { exchange: 'elsewhere', equivalentLengthM: i * 40 });
  }
  const created = makePlant('A', 5);
  for (const line of created) await second.ok('PUT', `/v1/lines/${line.id}`, line);
  const deleted = [PLANT[1], PLANT[1051], PLANT[1901]];
  for (const line of deleted) await second.ok('DELETE', `/v1/lines/${line.id}`);
  const now = new Map((await storedLines(second)).map((line) => [line.id, line]));
  await gate.open();
  const result = await resultOf(first, id);

  // Each slice is judged as it stood at one moment: here, before all of the writes or after them.
  const seen = Array.from({ length: PLANT.length / SLICE_LINES }, (_, i) => {
    const before = PLANT.slice(i * SLICE_LINES, (i + 1) * SLICE_LINES);
    const after = before.flatMap((line) => now.get(line.id) ?? []);
    const wasSeenBefore = result.findings.some((f) => f.startsWith(`${before[0].id},unknown-length`));
    return { wasSeenBefore, lines: wasSeenBefore ? before : after };
  });
  expect(new Set(seen.map(({ wasSeenBefore }) => wasSeenBefore))).toEqual(new Set([true, false]));
  expect(result).toEqual(judge(seen.flatMap(({ lines }) => lines)));
});
