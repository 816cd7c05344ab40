import { eventually } from '../support/fttr-process';
import type { Api } from '../support/server';
import { useDeployment } from './support/deployment';
import { judge, PLANT, resultOf } from './support/plant';

const EVERY_SECOND = { FTTR_AUDIT_CRON: '* * * * * *' };

const deployment = useDeployment();
let api: Api;

beforeAll(async () => {
  [{ api }] = await Promise.all([deployment.server([], EVERY_SECOND), deployment.worker(EVERY_SECOND)]);
  await deployment.sql('CREATE TABLE firings (due_at timestamptz)');
});

/** Returns a function that waits for so many more firings, and lists the time for which each was due. */
async function recordFirings() {
  await deployment.sql('TRUNCATE firings');
  await deployment.trigger(
    'INSERT ON tasks',
    `NEW.kind = 'audit.scheduled'`,
    'INSERT INTO firings SELECT fired_at FROM schedules WHERE kind = NEW.kind',
  );
  return (count: number) =>
    eventually(async () => {
      const firings = await deployment.sql('SELECT due_at FROM firings');
      return firings.length >= count ? firings.map(({ due_at }) => due_at.getTime()) : undefined;
    }, `${count} firings`);
}

test('a schedule that two workers share fires once each time', async () => {
  const dueTimesMs = await (await recordFirings())(4);
  expect(dueTimesMs).toEqual([...new Set(dueTimesMs)]);
  expect(dueTimesMs.filter((ms) => ms % 1000 !== 0)).toEqual([]);
});

test('a scheduled audit judges the whole plant, and none is added while it runs', async () => {
  const gate = await deployment.gateMiddleSlice();
  await deployment.stock(api);
  await gate.holds();
  await (
    await recordFirings()
  )(2);

  const open = (await api.all('/v1/audits')).filter(({ finishedAt }) => finishedAt === null);
  expect(open).toMatchObject([{ trigger: 'schedule', requestedBy: 'system', exchange: null }]);
  await gate.open();
  expect(await resultOf(api, open[0].id)).toEqual(judge(PLANT));
});
