import fc from 'fast-check';
import { Database } from '#platform/database/database';
import { sql } from '#platform/database/sql';
import { settleTallies } from '#provisioning/plant/tally.repository';
import { doubtsAmong, isFinding, Rulebook, VERDICTS, zeroCounts } from '#rules';
import { compileCatalogue, defaultCatalogue } from '#spectrum';
import { eventually } from '../support/eventually';
import { useServer } from '../support/server';

const SEED = 20_060_616;
const PROFILES = defaultCatalogue().profiles.map(({ id }) => id);
const maybe = <T>(...values: T[]) => fc.constantFrom<T | null>(null, ...values);

/** On, beside and far from the limits, those off the tallies' grid included. */
const lengthM = fc.oneof(
  fc.integer({ min: 0, max: 35_000 }).map((dm) => dm / 10),
  fc
    .tuple(
      fc.constantFrom(0.1, 500, 610.5, 750, 1000, 1250, 1333, 1750, 2000, 2750, 19_999.9),
      fc.constantFrom(-1, 0, 1),
    )
    .map(([limit, step]) => (Math.round(limit * 10) + step) / 10),
);

const line = fc.record({
  exchange: maybe('North', 'South', '東'),
  cabinet: maybe('C1', 'C2'),
  equivalentLengthM: fc.option(lengthM, { freq: 20 }),
  allowedClasses: fc.constantFrom(['D'], ['D'], ['C'], ['C', 'D'], ['A', 'D'], []),
  cabinetDistanceM: maybe(100, 900, 1500.5),
  devicePort: fc.option(fc.nat(400).map(String)),
  isolatedQuad: fc.boolean(),
  assignedProfile: maybe(...PROFILES, 'retired'),
});

const catalogue = fc
  .array(
    fc.record({
      class: fc.constantFrom('D', 'D', 'C'),
      accommodationRestricted: fc.boolean(),
      priority: fc.integer({ min: 0, max: 1 }),
      declaredLimits: fc.record({ minM: fc.constantFrom(0, 0, 610.5, 1333), maxM: maybe(1333, 1750) }),
    }),
    { minLength: 6, maxLength: 7 },
  )
  .map((edits) => {
    const base = defaultCatalogue();
    return { ...base, profiles: edits.map((edit, i) => ({ ...base.profiles[i], ...edit })) };
  });

const filter = fc.record(
  {
    q: fc.constantFrom('L0', 'L01', 'L%', 'L_'),
    exchange: fc.constantFrom('North', '東', 'Nowhere'),
    cabinet: fc.constant('C1'),
    without: fc.constantFrom('exchange', 'assignedProfile'),
    verdict: fc.constantFrom(...VERDICTS),
    doubtful: fc.boolean(),
    assignedProfile: fc.constantFrom(...PROFILES, 'retired'),
    minLengthM: lengthM,
    maxLengthM: lengthM,
  },
  { requiredKeys: [] },
);

/** Any one or two of a filter's conditions; more together match nothing. */
const filters = fc
  .sample(
    filter.chain((all) =>
      fc.subarray(Object.entries(all), { maxLength: Math.min(2, Object.keys(all).length) }),
    ),
    { seed: SEED, numRuns: 60 },
  )
  .map(Object.fromEntries);

describe('what PostgreSQL computes over the plant agrees with the rules, line by line', () => {
  const server = useServer({ FTTR_AUDIT_SLICE_LINES: '300' });
  const lines = new Map(
    fc.sample(line, { seed: SEED, numRuns: 1500 }).map((each, i) => [`L${String(i).padStart(4, '0')}`, each]),
  );

  const countsOf = (rulebook: Rulebook, which = (_: any) => _) => {
    const counts = zeroCounts();
    for (const each of [...lines.values()].filter(which)) counts[rulebook.verdict(each)]++;
    return counts;
  };

  beforeAll(async () => {
    const job = await server.api.import(
      [...lines].map(([id, each]) => JSON.stringify({ id, ...each })).join('\n'),
    );
    expect(job).toMatchObject({ failure: null, created: lines.size });
    await eventually(async () => (await server.sql('SELECT FROM pending_tallies LIMIT 1')).length === 0);
  });

  const catalogues = [defaultCatalogue(), ...fc.sample(catalogue, { seed: SEED, numRuns: 3 })];
  it.each(catalogues.map((each, i) => [i, each] as const))(
    'under catalogue %i, after lines have changed',
    async (round, each) => {
      const { api } = server;
      const ids = [...lines.keys()];
      for (const [i, changed] of fc.sample(line, { seed: SEED + round + 1, numRuns: 15 }).entries()) {
        lines.set(ids[i * 7], changed);
        await api.ok('PUT', `/v1/lines/${ids[i * 7]}`, changed);
      }
      lines.delete(ids[200]);
      await api.ok('DELETE', `/v1/lines/${ids[200]}`);

      const rulebook = new Rulebook(compileCatalogue(each));
      const counts = countsOf(rulebook);
      const version = await api.push(each);
      const impact = await api.ok('GET', `/v1/catalogues/${version}/impact`);
      expect(impact).toMatchObject({ counts, activeCounts: (await api.ok('GET', '/v1/summary')).counts });

      const audit = await api.activate(version);
      expect(audit.counts).toEqual(counts);
      const findings = [...lines]
        .map(([lineId, { exchange, assignedProfile, equivalentLengthM }]) => {
          const judged = {
            verdict: rulebook.verdict(lines.get(lineId)),
            selectedProfile: rulebook.select(lines.get(lineId)),
          };
          return { lineId, exchange, assignedProfile, equivalentLengthM, ...judged };
        })
        .filter(({ verdict }) => isFinding(verdict));
      const read = async (query: string) =>
        (await api.all(`/v1/audits/${audit.id}/findings?${query}`, 97)).sort((a, b) =>
          a.lineId < b.lineId ? -1 : 1,
        );
      expect(await read('')).toMatchObject(findings);
      expect(await read('exchange=North')).toMatchObject(
        findings.filter(({ exchange }) => exchange === 'North'),
      );
      expect((await api.audit({ exchange: '東' })).counts).toEqual(
        countsOf(rulebook, ({ exchange }) => exchange === '東'),
      );

      const summary = await api.ok('GET', '/v1/summary');
      expect(summary).toMatchObject({ total: lines.size, counts });
      const groups = {
        byExchange: (group, it) => it.exchange === group.exchange,
        byProfile: (group, it) => it.assignedProfile === group.profile,
        byLength: ({ minM, maxM }, { equivalentLengthM: m }) =>
          minM === null ? m === null : m !== null && m >= minM && m <= maxM,
      };
      for (const [name, holds] of Object.entries(groups)) {
        expect(summary[name].reduce((sum, { total }) => sum + total, 0)).toBe(lines.size);
        for (const group of summary[name])
          expect(group.counts).toEqual(countsOf(rulebook, (it) => holds(group, it)));
      }

      const worstFirst = summary.byExchange.toSorted(
        (a, b) => b.counts.violation - a.counts.violation || b.total - a.total,
      );
      const worst = async () => (await api.ok('GET', '/v1/summary?worstExchanges=2')).byExchange;
      expect(await worst()).toEqual(worstFirst.slice(0, 2));

      const doubts = new Map();
      const cabinets = await api.all('/v1/cabinets', 3);
      expect(cabinets).toHaveLength(8);
      for (const { exchange, cabinet, ...listed } of cabinets) {
        const isIn = (it) => it.exchange === exchange && it.cabinet === cabinet;
        const own = [...lines.values()].filter(isIn);
        const found = doubtsAmong(own, rulebook);
        for (const { line, doubt } of found) doubts.set(line, doubt);
        const ports = own.flatMap(({ devicePort }) => devicePort ?? []);
        expect(listed).toMatchObject({
          counts: countsOf(rulebook, isIn),
          doubtful: found.length,
          sharedPorts: new Set(ports.filter((port, i) => ports.indexOf(port) < i)).size,
        });
      }
      const violations = cabinets.map(({ counts }) => counts.violation);
      expect(violations).toEqual(violations.toSorted((a, b) => b - a));
      expect(summary.doubtful).toBe(doubts.size);
      expect((await api.all('/v1/lines')).map(({ doubt }) => doubt)).toEqual(
        [...lines.values()].map((it) => doubts.get(it) ?? null),
      );

      for (const { q = '', without = '', minLengthM, maxLengthM, ...equal } of filters) {
        const hasLength = (m) =>
          (minLengthM ?? maxLengthM) === undefined ||
          (m !== null && m >= (minLengthM ?? 0) && m <= (maxLengthM ?? Infinity));
        const expected = [...lines]
          .filter(
            ([id, it]) =>
              id.startsWith(q) && (!without || it[without] === null) && hasLength(it.equivalentLengthM),
          )
          .filter(([, it]) =>
            Object.entries(equal).every(
              ([key, value]) =>
                ({ ...it, verdict: rulebook.verdict(it), doubtful: doubts.has(it) })[key] === value,
            ),
          )
          .map(([id]) => id);
        const query = new URLSearchParams({
          without,
          q,
          minLengthM: minLengthM ?? '',
          maxLengthM: maxLengthM ?? '',
          ...equal,
        });
        const found = (await api.all(`/v1/lines?${query}`, 400)).map(({ id }) => id);
        expect({ query: String(query), found }).toEqual({ query: String(query), found: expected });
      }
    },
  );
});

describe('truncating the lines by hand', () => {
  const server = useServer();

  it('empties the summary, without waiting for tallies that are being settled', async () => {
    const { api } = server;
    await api.import('id,exchange,cabinet,equivalent_length_m\nA,North,C1,800\nB,,,\n');
    expect(await api.all('/v1/cabinets')).toHaveLength(1);
    await api.ok('PUT', '/v1/lines/C', { equivalentLengthM: 1234.5 });

    const database = await Database.open(server.database.url, []);
    try {
      await database.transaction(async (tx) => {
        await tx.execute(sql`SELECT FROM line_tallies`);
        await settleTallies(tx);
        await server.sql(`SET lock_timeout = '10s'; TRUNCATE lines`);
      });
    } finally {
      await database.close();
    }
    await api.ok('PUT', '/v1/lines/D', { equivalentLengthM: 800 });

    expect((await api.ok('GET', '/v1/summary')).counts).toEqual({ ...zeroCounts(), unassigned: 1 });
    expect(await api.all('/v1/cabinets')).toEqual([]);
  });
});
