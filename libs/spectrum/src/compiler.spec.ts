import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compatibilityReportSchema } from '.';
import { compiled, compileEdited } from '../test/default-compiled';

describe('the default catalogue against the publication', () => {
  const { report } = compiled;
  const cells = readFileSync(join(__dirname, '../test/fixtures/published-rates.csv'), 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((row) => {
      const [profile, victim, direction, lengthM, kbps] = row.split(',');
      const { rates } = report.profiles.find(({ id }) => id === profile);
      const computed = rates[victim][direction][report.lengthsM.indexOf(Number(lengthM))];
      return { row, computed, published: Number(kbps), miss: Math.abs(computed - Number(kbps)) };
    });

  it('reproduces the published rates as closely as the model claims', () => {
    expect(cells).toHaveLength(2128);
    expect(cells.filter(({ miss }) => miss === 0)).toHaveLength(1873);
    expect(cells.filter(({ miss }) => miss <= 32)).toHaveLength(2058);
    expect(cells.filter(({ miss, published }) => miss <= Math.max(128, 0.04 * published))).toHaveLength(2116);
  });

  it('misses by more only in the twelve known cells', () => {
    const misses = cells.filter(({ miss, published }) => miss > Math.max(128, 0.04 * published));
    expect(misses.map(({ row, computed }) => `${row} ${computed}`).sort()).toEqual(
      [
        ...report.profiles.map(({ id }) => `${id},g-mask-plus,upstream,1000,4416 4864`),
        'shaped-m2-1000,tcm-isdn,upstream,3250,0 144',
        ...[1250, 1500].flatMap((m) =>
          [3250, 3500].map((at) => `shaped-m2-${m},tcm-isdn,upstream,${at},0 144`),
        ),
      ].sort(),
    );
  });

  it('gives a report that fits its schema and warns of nothing', () => {
    expect(compatibilityReportSchema.parse(report)).toEqual({ ...report, warnings: [] });
  });

  it('would end the two open limits under the common upstream mask', () => {
    const { profiles } = compileEdited(['m2-1100k-off', 'm2-640k-off'], (catalogue) => {
      for (const profile of catalogue.profiles) profile.upstreamMask = 'm2-upstream';
    }).report;
    expect(profiles.map(({ limits }) => limits)).toEqual([
      [{ minM: 1750, maxM: 4000 }],
      [{ minM: 2750, maxM: 3250 }],
    ]);
  });

  it.each([
    ['shaped-m2-500', 0, 500, 18.59, 36_160],
    ['shaped-m2-750', 0, 750, 16.84, 34_336],
    ['shaped-m2-1000', 750, 1000, 15.53, 36_160],
    ['shaped-m2-1250', 750, 1250, 14.5, 35_456],
    ['shaped-m2-1500', 1250, 2000, 14.43, 35_808],
    ['m2-1100k-off', 1750, null, 16.55, 27_008],
    ['m2-640k-off', 2750, null, 19.71, 32_160],
  ])('computes the published limit, the power and the own rate of %s', (id, minM, maxM, dbm, kbps) => {
    expect(report.profiles.find((profile) => profile.id === id)).toMatchObject({
      computedLimits: [{ minM, maxM }],
      totalPowerDbm: { downstream: dbm },
      ownKbps: { downstream: kbps, upstream: 13_888 },
    });
  });
});

describe('limits', () => {
  const reportAfter = (edit) => compileEdited(['shaped-m2-1500'], edit).report;
  const declaring = (minM, maxM) =>
    reportAfter(({ profiles }) => (profiles[0].declaredLimits = { minM, maxM }));

  it('are narrowed by a declaration', () => {
    expect(declaring(1300.5, 1900).profiles[0].limits).toEqual([{ minM: 1300.5, maxM: 1900 }]);
  });

  it('are never widened by one, and the report warns of it and of the unserved lengths', () => {
    const { profiles, warnings } = declaring(0, null);
    expect(profiles[0].limits).toEqual([{ minM: 1250, maxM: 2000 }]);
    expect(warnings).toMatchObject([
      { code: 'declared-wider-than-physics', profile: 'shaped-m2-1500' },
      { code: 'unserved-lengths', range: { minM: 0, maxM: 1249.9 } },
      { code: 'unserved-lengths', range: { minM: 2000.1, maxM: null } },
    ]);
  });

  it('are empty where declaration and physics do not meet', () => {
    const { profiles, warnings } = declaring(0, 1000);
    expect(profiles[0].limits).toEqual([]);
    expect(warnings.map(({ code }) => code)).toContain('permissible-nowhere');
  });

  it('split where one victim misses its criterion by 1 kbit/s, and not where it just reaches it', () => {
    const kbps = compiled.report.profiles[4].rates['g992.2-c'].upstream[4];
    const requiring = (minKbps) =>
      reportAfter(({ criteria }) => (criteria.minKbps['g992.2-c'].upstream[4] = minKbps)).profiles[0].limits;
    expect(requiring(kbps)).toEqual([{ minM: 1250, maxM: 2000 }]);
    expect(requiring(kbps + 1)).toEqual([
      { minM: 1250, maxM: 1250 },
      { minM: 1750, maxM: 2000 },
    ]);
  });

  it('follow from the mask alone: one shaped for 2,250 m up to 1.11 MHz passes from 1,750 to 2,500 m', () => {
    const [profile] = reportAfter(({ profiles, masks }) => {
      delete profiles[0].declaredLimits;
      const mask = masks['shaped-m2-1500'];
      for (const segment of mask) delete segment.shapingM;
      mask[3].shapingM = 2250;
      mask.splice(
        4,
        1,
        { ...mask[4], toMHz: 1.11, shapingM: 2250 },
        { ...mask[4], fromMHz: 1.11, refMHz: 1.104 },
      );
    }).profiles;
    expect(profile.limits).toEqual([{ minM: 1750, maxM: 2500 }]);
    expect(Math.abs(profile.ownKbps.downstream - 36_350)).toBeLessThan(100);
  });
});
