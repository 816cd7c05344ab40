import { eventually } from '../support/eventually';
import type { Api } from '../support/server';
import { useDeployment } from './support/deployment';
import { judge, PLANT, resultOf } from './support/plant';

const EVERY_SECOND = { FTTR_AUDIT_CRON: '* * * * * *' };

describe('every second', () => {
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
});

describe('once a day, half a day from now', () => {
  const deployment = useDeployment();
  const HOUR_MS = 3_600_000;
  const dueAt = new Date(Math.floor(Date.now() / HOUR_MS - 12) * HOUR_MS);
  const DAILY = { FTTR_AUDIT_CRON: `0 ${dueAt.getUTCHours()} * * *`, TZ: 'UTC' };
  const firedAt = async (): Promise<Date | undefined> =>
    (await deployment.sql(`SELECT fired_at FROM schedules WHERE kind = 'audit.scheduled'`))[0]?.fired_at;
  const audits = () => deployment.sql(`SELECT state FROM audits WHERE trigger = 'schedule'`);

  test('a time before the schedule was set is not made up for, and three that were missed make one audit', async () => {
    const first = await deployment.worker(DAILY);
    const setAt = await eventually(firedAt);
    await first.stop();
    expect(setAt.getTime()).toBeGreaterThan(dueAt.getTime());
    expect(await audits()).toEqual([]);

    await deployment.sql(`UPDATE schedules SET fired_at = fired_at - interval '72 hours'`);
    // Every worker learns that it is late before any has fired, and they then fire together.
    const gate = await deployment.gate(
      'INSERT ON schedules',
      `NEW.kind = 'audit.scheduled' AND NEW.fired_at < now() - interval '1 hour'`,
    );
    const workers = await Promise.all([1, 2, 3].map(() => deployment.worker(DAILY)));
    await gate.holds(3);
    await gate.open();
    await eventually(async () => (await audits())[0]?.state === 'completed');
    await Promise.all(workers.map((worker) => worker.stop()));

    expect(await audits()).toHaveLength(1);
    expect(await deployment.sql(`SELECT FROM tasks WHERE kind = 'audit.scheduled'`)).toEqual([]);
    expect(await firedAt()).toEqual(dueAt);
  });
});
