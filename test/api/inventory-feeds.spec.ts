import { runFttr } from '../support/fttr-process';
import { ADMIN_TOKEN, example, useServer } from '../support/server';

const server = useServer();
const HEADER = 'id,exchange,cabinet,equivalent_length_m,assigned_profile';
/** The first is selected at 800 m, and the second is permissible too. The third is not. */
const [BEST, SAFE, LOUD] = ['shaped-m2-1000', 'shaped-m2-1250', 'shaped-m2-500'];

const csv = (...rows: string[]) => [HEADER, ...rows, ''].join('\n');
const line = (id: string) => server.api.ok('GET', `/v1/lines/${id}`);
const ids = async () => (await server.api.all('/v1/lines')).map(({ id }) => id);
const order = (id: string, profile = BEST) =>
  server.api.ok('POST', `/v1/lines/${id}/provision`, { profile, orderId: `order-${id}` });
const edit = async (id: string, fields: object) =>
  server.api.ok('PUT', `/v1/lines/${id}`, { ...(await line(id)), ...fields });
/** Without the reader's remarks on columns. */
const warningsOf = (job) => job.warnings.filter(({ code }) => !code.includes('column'));
const codes = (job) => warningsOf(job).map(({ code }) => code);
const now = async (): Promise<string> =>
  (
    await server.sql(`SELECT pg_sleep(0.002), clock_timestamp() AS now, pg_sleep(0.002)`)
  )[0].now.toISOString();
const apply = async (id: string, query = '') =>
  server.api.finished(`/v1/imports/${(await server.api.ok('POST', `/v1/imports/${id}/apply${query}`)).id}`);

/** The export, and a way to change its cells as a spreadsheet would. */
async function exported(): Promise<(edits?: Record<string, Record<string, string | number>>) => string> {
  const text: string = await server.api.ok('GET', '/v1/lines.csv');
  const [header, ...rows] = text
    .trim()
    .split('\r\n')
    .map((row) => row.split(','));
  return (edits = {}) =>
    [header, ...rows.map((row) => row.map((cell, i) => edits[row[0]]?.[header[i]] ?? cell))].join('\n');
}

beforeEach(async () => {
  await server.sql('DELETE FROM lines; DELETE FROM line_history');
  await server.api.import(`${HEADER},a,b\nA,X,C1,800,${SAFE},1,1\nB,X,C1,800,,,\nC,X,C2,800,${SAFE},,\n`);
});

describe('an export that is imported after its lines have changed', () => {
  it('keeps an order, applies an edit beside it, and does nothing more the second time', async () => {
    const file = await exported();
    await order('A');
    await order('B');
    expect(await server.api.import(file())).toMatchObject({
      state: 'completed',
      updated: 0,
      unchanged: 3,
      kept: 2,
      keptLines: [{ id: 'A', changes: { assignedProfile: { from: BEST, to: SAFE } } }, { id: 'B' }],
    });
    const edited = file({ A: { equivalent_length_m: 1200 } });
    expect(await server.api.import(edited)).toMatchObject({ updated: 1, intoViolation: 1 });
    expect(await server.api.import(edited)).toMatchObject({ state: 'completed', updated: 0 });
    expect(await line('A')).toMatchObject({ equivalentLengthM: 1200, assignedProfile: BEST });
    expect((await line('B')).assignedProfile).toBe(BEST);
  });

  it('is refused for a field that both changed, with both values, unless they agree', async () => {
    const file = await exported();
    await order('A');
    await edit('B', { equivalentLengthM: null, lossDb: 17 });
    const job = await server.api.import(
      file({ A: { assigned_profile: LOUD }, B: { equivalent_length_m: 900 }, C: { cabinet: 'new' } }),
    );
    expect(job).toMatchObject({ state: 'failed', updated: 0 });
    expect(job.errors).toMatchObject([
      {
        row: 2,
        column: 'assigned_profile',
        value: LOUD,
        code: 'changed-by-both',
        message: expect.stringContaining(BEST),
      },
      {
        row: 3,
        column: 'equivalent_length_m',
        figures: { was: '800 m', inRow: '900 m', onLine: '1501.1 m (17 dB)' },
      },
    ]);
    expect((await line('C')).cabinet).toBe('C2');
    expect(await server.api.import(file({ A: { assigned_profile: BEST } }))).toMatchObject({
      state: 'completed',
      updated: 0,
    });
  });

  it('merges attributes one by one', async () => {
    const file = await exported();
    await edit('A', { attributes: { a: 'theirs', b: '1', c: 'new' } });
    expect(await server.api.import(file({ A: { b: '' } }))).toMatchObject({ updated: 1, kept: 1 });
    expect((await line('A')).attributes).toEqual({ a: 'theirs', c: 'new' });
    expect((await server.api.import(file({ A: { a: 'mine' } }))).errors).toMatchObject([
      { column: 'a', value: 'mine' },
    ]);
  });

  it('takes a profile and its catalogue version as one', async () => {
    const version = await server.api.push(JSON.parse(example('catalogue-ds1-plus-2db.json').toString()));
    const file = await exported();
    await order('A');
    await edit('C', { assignedCatalogueVersion: version });
    const job = await server.api.import(
      file({ A: { assigned_catalogue_version: version }, C: { assigned_profile: BEST } }),
    );
    expect(job.errors).toMatchObject([
      { column: 'assigned_catalogue_version' },
      { column: 'assigned_profile' },
    ]);
    expect(await server.api.import(file())).toMatchObject({ updated: 0, kept: 2 });
  });

  it('leaves a deleted line deleted, and merges with one that was made again', async () => {
    const file = await exported();
    await server.api.delete('/v1/lines/A');
    await server.api.delete('/v1/lines/B');
    await server.api.import(csv('B,X,C9,800,'));
    await order('B');
    const job = await server.api.import(file({ B: { exchange: 'Y' } }));
    expect([job.created, job.kept, codes(job)]).toEqual([0, 2, ['stay-deleted']]);
    expect(await line('B')).toMatchObject({ exchange: 'Y', cabinet: 'C9', assignedProfile: BEST });
    expect((await server.api.import(file({ A: { cabinet: 'Z' } }))).errors).toMatchObject([
      { code: 'edits-deleted-line' },
    ]);
    expect(await server.api.import(file({ A: { line_version: '' } }))).toMatchObject({ created: 1 });
  });

  it('goes back to the first version through history that has no versions', async () => {
    const file = await exported();
    await order('B');
    await server.sql(
      `UPDATE line_history SET from_version = NULL, changes = changes - 'assignedCatalogueVersion'`,
    );
    expect(codes(await server.api.import(file({ B: { cabinet: 'Z' } })))).toEqual([]);
    expect(await line('B')).toMatchObject({ cabinet: 'Z', assignedProfile: BEST });
  });

  it('takes a row of a version that the line never had as it is, but undoes no order', async () => {
    const file = await exported();
    await order('A');
    const job = await server.api.import(
      file({ A: { line_version: 2_000_000, cabinet: 'Z' }, C: { line_version: 1, assigned_profile: BEST } }),
    );
    expect([job.updated, job.kept, codes(job)]).toEqual([2, 1, ['unknown-versions']]);
    expect(await line('A')).toMatchObject({ cabinet: 'Z', assignedProfile: BEST });
    expect((await line('C')).assignedProfile).toBe(BEST);
  });
});

describe("another system's file", () => {
  it('keeps, and counts, whatever changed after asOf', async () => {
    await edit('C', { cabinet: 'before' });
    const asOf = await now();
    await order('A');
    await server.api.delete('/v1/lines/B');
    await server.api.import(csv('N,X,C1,500,'));
    const file = csv(`A,X,C1,850,${SAFE}`, 'B,X,C1,800,', `C,X,C2,800,${SAFE}`, 'N,X,C1,600,');
    const counts = { created: 0, updated: 2, unchanged: 2, kept: 3 };
    // Typed by hand, an offset's plus sign is seldom escaped.
    const typed = asOf.replace('Z', '+00:00');
    expect(await server.api.import(file, `?asOf=${typed}&dryRun=true`)).toMatchObject({ ...counts, asOf });
    expect(await server.api.import(file, `?asOf=${asOf}`)).toMatchObject({ ...counts, asOf });
    expect(await server.api.all('/v1/lines')).toMatchObject([
      { id: 'A', equivalentLengthM: 850, assignedProfile: BEST },
      { id: 'C', cabinet: 'C2' },
      { id: 'N', equivalentLengthM: 500 },
    ]);
  });

  it.each([
    'asOf=2026-01-01',
    'asOf=2999-01-01T00:00:00Z',
    'maxRetirePercent=9',
    'retireMissing=1&maxRetirePercent=101',
  ])('is refused with %s', async (query) =>
    expect((await server.api.post(`/v1/imports?${query}`, csv())).status).toBe(422),
  );

  it('without a time overwrites orders, and warns of each, in its dry run too', async () => {
    await order('A');
    await edit('A', { cabinet: 'later' });
    await edit('B', { assignedProfile: BEST });
    await server.api.ok('POST', '/v1/lines/C/release', {});
    const file = csv(`A,X,C1,800,${SAFE}`, 'B,X,C1,800,', `C,X,C2,800,${SAFE}`);
    const examples = [
      { id: 'A', from: BEST, to: SAFE, orderId: 'order-A' },
      { id: 'C', from: null },
    ];
    const warnings = [{ code: 'undoes-orders', figures: { count: 2, examples } }];
    expect(codes(await server.api.import('id,cabinet\nA,later\nC,C3\n'))).toEqual([]);
    expect(await server.api.import(file, '?dryRun=true')).toMatchObject({ warnings });
    expect(await server.api.import(file)).toMatchObject({ updated: 3, warnings });
    expect(await server.api.import(csv(`A,X,C1,800,${BEST}`))).toMatchObject({ updated: 1, warnings: [] });
  });

  it("counts the lines that it puts into violation and takes out, as the summary's change", async () => {
    const violations = async () => (await server.api.ok('GET', '/v1/summary')).counts.violation;
    await server.api.import(csv(`C,X,C2,800,${LOUD}`));
    const file = csv(
      `0,X,C1,800,${LOUD}`,
      `A,X,C1,3000,${BEST}`,
      `C,X,C2,400,${LOUD}`,
      `N,X,,800,${LOUD}`,
      'O,X,,800,',
    );
    const counts = { intoViolation: 3, outOfViolation: 1 };
    expect(await server.api.import(file, '?dryRun=true')).toMatchObject(counts);
    expect(await violations()).toBe(1);
    expect(await server.api.import(file)).toMatchObject(counts);
    expect(await violations()).toBe(3);
  });

  it("reports a line that it puts on another's port, and not two that swap theirs", async () => {
    const ports = (...rows: string[]) => ['id,exchange,cabinet,device_port', ...rows].join('\n');
    await server.api.import(ports('A,X,C1,p1', 'B,X,C1,p2', 'C,X,C2,p1'));
    expect(codes(await server.api.import(ports('A,X,C1,p2', 'B,X,C1,p1')))).toEqual([]);
    const file = ports('0,X,C1,p1', 'C,X,C1,p2');
    const examples = [
      { port: 'p1', lineIds: ['0', 'B'] },
      { port: 'p2', lineIds: ['A', 'C'] },
    ];
    for (const query of ['?dryRun=true', ''])
      expect(warningsOf(await server.api.import(file, query))).toMatchObject([
        { code: 'ports-taken', figures: { examples } },
      ]);
  });
});

describe('a whole inventory', () => {
  const rows = Array.from({ length: 40 }, (_, i) => `R${10 + i},R,C1,800,${i === 0 ? LOUD : SAFE}`);
  beforeEach(() => server.api.import(csv(...rows)));

  it('retires the lines that it lacks, in its own exchanges, with history', async () => {
    const job = await server.api.import(csv(...rows.slice(2)), '?retireMissing=true');
    expect(job).toMatchObject({
      retired: 2,
      outOfViolation: 1,
      retiredLines: [{ id: 'R10' }, { id: 'R11' }],
    });
    expect(await ids()).toHaveLength(41);
    expect(await server.api.all('/v1/lines/R11/history')).toMatchObject([
      { action: 'deleted', importId: job.id, changes: { assignedProfile: { from: SAFE, to: null } } },
      { action: 'created', changes: { assignedProfile: { from: null, to: SAFE } } },
    ]);
  });

  it('is refused whole above 5 %, unless a higher share is given', async () => {
    const file = csv(...rows.slice(3), 'new,R,C1,800,');
    expect(await server.api.import(file, '?retireMissing=true')).toMatchObject({
      state: 'failed',
      created: 0,
      retired: 0,
      failureReason: { code: 'too-many-missing', figures: { missing: 3, lines: 40, percent: 7.5 } },
    });
    expect(await ids()).toHaveLength(43);
    expect(await server.api.import(file, '?retireMissing=true&maxRetirePercent=7.5')).toMatchObject({
      created: 1,
      retired: 3,
    });
  });

  it('warns of one exchange that loses much, where all together do not', async () => {
    const large = Array.from({ length: 200 }, (_, i) => `Q${100 + i},Q,C1,800,`);
    await server.api.import(csv(...large));
    expect(await server.api.import(csv(...large, ...rows.slice(0, 30)), '?retireMissing=true')).toMatchObject(
      {
        retired: 10,
        warnings: [
          { code: 'exchanges-shrink', figures: { examples: [{ exchange: 'R', missing: 10, lines: 40 }] } },
        ],
      },
    );
  });

  it('spares a line whose row was bad, and one that is newer than the file', async () => {
    const asOf = await now();
    await server.api.put('/v1/lines/new', { exchange: 'R' });
    await order('R11');
    const file = csv('R12,R,C1,far,', 'R13,R,C1,1,', 'R13,R,C1,2,', ...rows.slice(4));
    expect(await server.api.import(file, `?retireMissing=true&skipBadRows=true&asOf=${asOf}`)).toMatchObject({
      errorCount: 2,
      kept: 2,
      retiredLines: [{ id: 'R10' }],
    });
  });

  it.each([
    ['bad-rows-unidentified', csv(',R,C1,800,', ...rows.slice(1))],
    ['no-exchange-named', 'id,cabinet\nR10,C1\n'],
  ])('retires nothing, and warns %s', async (code, file) => {
    const job = await server.api.import(file, '?retireMissing=true&skipBadRows=true');
    expect([job.state, job.retired, codes(job)]).toEqual(['completed', 0, [code]]);
  });

  it('is applied from its dry run, once, keeping what happened in between', async () => {
    const file = csv(...rows.slice(1).map((row) => row.replace('C1', 'C7')));
    const dryRun = await server.api.import(file, '?dryRun=true&retireMissing=true&fileName=night.csv');
    await order('R11');
    await server.api.put('/v1/lines/new', { exchange: 'R' });
    const job = await apply(dryRun.id);
    expect(job).toMatchObject({
      dryRun: false,
      dryRunId: dryRun.id,
      fileName: 'night.csv',
      updated: 39,
      retired: 1,
      kept: 2,
    });
    expect(await line('R11')).toMatchObject({ cabinet: 'C7', assignedProfile: BEST });
    expect(await server.api.ok('GET', `/v1/imports/${dryRun.id}`)).toMatchObject({
      appliedAs: job.id,
      applicableUntil: null,
    });
    for (const { id } of [dryRun, job])
      expect((await server.api.post(`/v1/imports/${id}/apply`)).status).toBe(409);
    expect(await server.api.all(`/v1/admin-log?subject=${job.id}`)).toMatchObject([
      { action: 'import.started', details: { dryRunId: dryRun.id, retireMissing: true } },
    ]);
  });

  it('is applied from a refused dry run only with what lets it through, and only for a day', async () => {
    const refuse = () =>
      server.api.import(csv('R13,R,C1,far,', ...rows.slice(4)), '?dryRun=true&retireMissing=true');
    const [{ id }, old] = [await refuse(), await refuse()];
    await server.sql('UPDATE imports SET applicable_until = now() WHERE id = $1', [old.id]);
    expect((await server.api.post(`/v1/imports/${old.id}/apply`)).status).toBe(410);
    for (const query of ['', '?skipBadRows=true', '?maxRetirePercent=10'])
      expect((await server.api.post(`/v1/imports/${id}/apply${query}`)).status).toBe(409);

    const env = { FTTR_URL: server.api.url, FTTR_TOKEN: ADMIN_TOKEN };
    const { stdout } = await runFttr(
      ['import', '--apply', id, '--skip-bad-rows', '--max-retire-percent', '10'],
      env,
    );
    expect(stdout).toContain('Retired: 3 (R10, R11, R12)\nInto violation: 0. Out of violation: 1.');
  });
});
