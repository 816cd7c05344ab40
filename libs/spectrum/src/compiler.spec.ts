import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileCatalogue, defaultCatalogue } from '.';

describe('the default catalogue against the publication', () => {
  const { report } = compileCatalogue(defaultCatalogue());
  const cells = readFileSync(join(__dirname, '../test/fixtures/published-rates.csv'), 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((row) => {
      const [profile, victim, direction, lengthM, kbps] = row.split(',');
      const { rates } = report.profiles.find(({ id }) => id === profile);
      const computed = rates[victim][direction][report.lengthsM.indexOf(Number(lengthM))];
      return { published: Number(kbps), miss: Math.abs(computed - Number(kbps)) };
    });

  it('reproduces the published rates as closely as the model claims', () => {
    expect(cells).toHaveLength(2128);
    expect(cells.filter(({ miss }) => miss === 0)).toHaveLength(1873);
    expect(cells.filter(({ miss }) => miss <= 32)).toHaveLength(2058);
    expect(cells.filter(({ miss, published }) => miss <= Math.max(128, 0.04 * published))).toHaveLength(2116);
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
