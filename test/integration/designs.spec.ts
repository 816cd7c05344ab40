import { Client } from 'pg';
import { lockSpace } from '#platform/database/locks';
import { defaultCatalogue } from '#spectrum';
import { eventually } from '../support/eventually';
import { useServer } from '../support/server';

describe('designs', () => {
  const server = useServer({ FTTR_KEEP_AUDITS: '4' });
  const design = async (order: object) => {
    const { status, headers } = await server.api.post('/v1/designs', order);
    expect(status).toBe(202);
    return server.api.finished(headers.get('location')!);
  };

  it('proposes a draft with its gain and the lines that it would upgrade, and activates nothing', async () => {
    const { api } = server;
    await api.import(
      'id,equivalent_length_m,assigned_profile\na,2300,m2-1100k-off\nb,2500,m2-1100k-off\nc,2300,\nd,800,shaped-m2-1250',
    );
    const done = await design({ fromM: 2250, toM: 2500 });
    expect(done).toMatchObject({ state: 'completed', catalogueVersion: 1, progress: { done: 1, total: 1 } });
    expect(done.upgradableLines).toBe(2);
    expect(done.impact.counts.upgradable).toBe(3);
    const { ownKbps, gainKbps, catalogue } = done.result.proposal;
    expect(ownKbps.downstream).toBeGreaterThanOrEqual(36_000);
    expect(gainKbps).toBe(ownKbps.downstream - 27_008);
    expect(await api.all('/v1/catalogues')).toMatchObject([{ version: 1, active: true }]);

    const version = await api.push(catalogue);
    for (const start of [{ version }, { catalogue }]) {
      expect(await design({ fromM: 2250, toM: 2500, ...start })).toMatchObject({
        catalogueVersion: 'version' in start ? version : null,
        result: { outcome: 'no-gain', proposal: null },
        upgradableLines: null,
      });
    }
  });

  it('can be cancelled while it waits for its turn, and then stays so', async () => {
    const { api, sql } = server;
    const busy = new Client(server.database.url);
    await busy.connect();
    await busy.query('SELECT pg_advisory_lock($1, 0)', [lockSpace('design')]);
    const { id } = await api.ok('POST', '/v1/designs', { fromM: 2250, toM: 2500 });
    const tasks = () => sql(`SELECT starts FROM tasks WHERE kind = 'design.profile'`);
    await eventually(async () => (await tasks())[0].starts > 1);
    expect((await api.get(`/v1/designs/${id}`)).body.state).toBe('queued');
    await api.ok('POST', `/v1/designs/${id}/cancel`);
    await busy.end();
    await eventually(async () => (await tasks()).length === 0);
    expect((await api.get(`/v1/designs/${id}`)).body).toMatchObject({ state: 'cancelled', result: null });
  });

  it('refuses an order that makes no sense before queueing it', async () => {
    const range = { fromM: 100, toM: 200 };
    const catalogue = defaultCatalogue();
    for (const [order, path] of [
      [{ fromM: 200, toM: 100 }, 'toM'],
      [{ ...range, version: 1, catalogue }, 'version'],
      [{ ...range, catalogue: { ...catalogue, name: 7 } }, 'catalogue.name'],
    ] as const) {
      expect(await server.api.post('/v1/designs', order)).toMatchObject({
        status: 422,
        body: { errors: [{ path }] },
      });
    }
    expect((await server.api.post('/v1/designs', { ...range, version: 99 })).status).toBe(404);
    expect((await server.api.get('/v1/designs/none')).status).toBe(404);
  });

  it('fails, saying why, on a draft that does not compile', async () => {
    const catalogue = defaultCatalogue();
    catalogue.profiles[0]!.maxTotalPowerDbm = -50;
    expect(await design({ fromM: 100, toM: 200, catalogue })).toMatchObject({
      state: 'failed',
      failure: expect.stringMatching(/dBm/),
    });
  });

  it('lists them, newest first, and prunes the results of all but the newest', async () => {
    const designs = await eventually(async () => {
      const all = await server.api.all('/v1/designs', 2);
      return all.at(-1).resultPruned && all;
    });
    expect(designs.map(({ state, resultPruned }) => [state, resultPruned])).toEqual([
      ['failed', false],
      ['cancelled', false],
      ['completed', false],
      ['completed', false],
      ['completed', true],
    ]);
    expect(designs.at(-1)).toMatchObject({ result: null, upgradableLines: 2 });
    expect(designs.at(-2).result.outcome).toBe('no-gain');
  });
});
