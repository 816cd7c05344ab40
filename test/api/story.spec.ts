import { runFttr } from '../support/fttr-process';
import { ADMIN_TOKEN, useServer } from '../support/server';

describe('a mask change and its rollback', () => {
  const server = useServer({ FTTR_AUDIT_SLICE_LINES: '500' });
  const fttr = (...args: string[]) => runFttr(args, { FTTR_URL: server.api.url, FTTR_TOKEN: ADMIN_TOKEN });
  const json = async (...args: string[]) => {
    const { code, stdout, stderr } = await fttr(...args, '--json');
    expect({ code, stderr }).toMatchObject({ code: 0 });
    return JSON.parse(stdout);
  };
  const violations = async (auditId: string) =>
    (await server.api.all(`/v1/audits/${auditId}/findings?verdict=violation`))
      .map(({ lineId }) => lineId)
      .sort();

  it('puts exactly the lines beyond the new limit in violation, and takes them out again on rollback', async () => {
    const { api } = server;
    expect(await json('import', 'examples/plant.csv')).toMatchObject({ state: 'completed', created: 4000 });
    expect((await api.post('/v1/qualifications', { equivalentLengthM: 800 })).body.selected).toBe(
      'shaped-m2-1000',
    );

    const waiting = await api.ok(
      'GET',
      '/v1/lines?verdict=unassigned&minLengthM=1250&maxLengthM=2000&limit=5',
    );
    expect(waiting.items).toHaveLength(5);
    for (const { id } of waiting.items) {
      const line = await api.ok('POST', `/v1/lines/${id}/provision`, { orderId: `order-${id}` });
      expect(line).toMatchObject({ assignedProfile: 'shaped-m2-1500', verdict: 'compliant' });
    }
    const before = await json('audit');
    const lines = await api.all('/v1/lines');
    const already = await violations(before.id);
    const beyond = lines.filter(
      (line) => line.assignedProfile === 'shaped-m2-1500' && line.equivalentLengthM > 1250,
    );
    expect(beyond.length).toBeGreaterThan(500);

    const pushed = await json('catalogue', 'push', 'examples/catalogue-ds1-plus-2db.json');
    const report = await api.ok('GET', '/v1/catalogues/2/compatibility');
    expect(report.profiles[4]).toMatchObject({ id: 'shaped-m2-1500', limits: [{ minM: 1250, maxM: 1250 }] });
    expect(pushed.impact.warnings).toContainEqual(
      expect.objectContaining({ code: 'unserved-lengths', range: { minM: 1250.1, maxM: 1749.9 } }),
    );
    expect((await api.ok('GET', '/v1/summary')).counts).toEqual(before.counts);

    const { audit } = await json('catalogue', 'activate', '2');
    expect(audit).toMatchObject({
      catalogueVersion: 2,
      counts: pushed.impact.counts,
      progress: { done: 4000 },
    });
    expect(await violations(audit.id)).toEqual(
      [...new Set([...already, ...beyond.map(({ id }) => id)])].sort(),
    );
    expect((await fttr('audit', '--fail-on-violation')).code).toBe(1);

    const rollback = await json('catalogue', 'activate', '1');
    expect(rollback.audit.counts).toEqual(before.counts);
    expect(await violations(rollback.auditId)).toEqual(already);
    expect(await api.all('/v1/lines')).toEqual(lines);
    expect((await fttr('catalogue', 'list')).stdout).toMatch(/1 │ active │ FTTR representative/);
  });

  it('says plainly what is wrong with a command, and exits with 2', async () => {
    const cases: [string[], object, RegExp][] = [
      [['import', 'no-such.csv'], {}, /Cannot read no-such.csv/],
      [['import', 'libs/plant-files/test/fixtures/bad-rows.csv'], {}, /Row 4, equivalent_length_m, "-5"/],
      [['catalogue', 'activate', '99'], {}, /no catalogue version 99/],
      [['audit', '--exchange', 'Nowhere'], {}, /no line is in exchange "Nowhere"/],
      [['audit'], { FTTR_TOKEN: 'wrong' }, /unknown, expired or revoked/],
      [['audit'], { FTTR_TOKEN: '' }, /Set FTTR_TOKEN/],
      [['audit'], { FTTR_URL: 'localhost' }, /FTTR_URL must be a URL/],
    ];
    for (const [args, env, message] of cases) {
      const result = await runFttr(args, { FTTR_URL: server.api.url, FTTR_TOKEN: ADMIN_TOKEN, ...env });
      expect(result).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
    }
  });
});
