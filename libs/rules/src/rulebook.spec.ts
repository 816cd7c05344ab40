import { decisionSchema, isFinding, Rulebook, VERDICTS } from '.';
import { compileCatalogue, defaultCatalogue } from '#spectrum';
import { addLoud, compileAfter, storedUntested } from '../../spectrum/test/default-compiled';

const rulebook = new Rulebook(compileCatalogue(defaultCatalogue()), 1);
const at = (equivalentLengthM, fields = {}) => ({ equivalentLengthM, ...fields });

/** shaped-m2-1000 and shaped-m2-1250, after an edit. */
function edited(edit) {
  const catalogue = defaultCatalogue();
  catalogue.profiles = catalogue.profiles.slice(2, 4);
  edit(catalogue.profiles, catalogue);
  return new Rulebook(compileCatalogue(catalogue));
}

describe('selection', () => {
  it.each([
    [[0, 500, 500.04], 'shaped-m2-500 shaped-m2-750'],
    [[500.05, 749.9], 'shaped-m2-750'],
    [[749.95, 750], 'shaped-m2-1000 shaped-m2-1250 shaped-m2-750'],
    [[750.1, 1000], 'shaped-m2-1000 shaped-m2-1250'],
    [[1000.1, 1249.9], 'shaped-m2-1250'],
    [[1250], 'shaped-m2-1500 shaped-m2-1250'],
    [[1250.1, 1749.9], 'shaped-m2-1500'],
    [[1750, 2000], 'shaped-m2-1500 m2-1100k-off'],
    [[2000.1, 2749.9], 'm2-1100k-off'],
    [[2750, 20_000], 'm2-640k-off m2-1100k-off'],
  ])('at %j m permits %s, the first selected', (lengthsM, ids) => {
    for (const lengthM of lengthsM) {
      expect(rulebook.permissible(at(lengthM))).toEqual(ids.split(' '));
      expect(rulebook.select(at(lengthM))).toBe(ids.split(' ')[0]);
    }
  });

  it('puts priority before rate, and catalogue order after it', () => {
    expect(edited(([, slower]) => (slower.priority = 1)).select(at(800))).toBe('shaped-m2-1250');
    const twins = edited((profiles) => profiles.unshift({ ...profiles[0], id: 'twin' }));
    expect(twins.permissible(at(800))).toEqual(['twin', 'shaped-m2-1000', 'shaped-m2-1250']);
  });

  it("ignores the line's own distance from the cabinet, which moves only the estimate", () => {
    const far = rulebook.decide(at(2000, { cabinetDistanceM: 1500 }));
    expect(far.selected).toBe('shaped-m2-1500');
    expect(far.estimatedKbps.downstream).toBeLessThan(35_808 / 2);
    expect(rulebook.estimateKbps('shaped-m2-1500', 0).downstream).toBeGreaterThan(35_808);
  });

  it.each([-0.1, 20_000.1, NaN, Infinity])('refuses a length of %d m', (lengthM) => {
    expect(() => rulebook.decide(at(lengthM))).toThrow('equivalentLengthM: must be from 0 to 20000 m');
  });
});

describe('a decision', () => {
  it('gives the selection, its margin and rate, and a reason for every other profile', () => {
    expect(decisionSchema.parse(rulebook.decide(at(800)))).toMatchObject({
      catalogueVersion: 1,
      equivalentLengthM: 800,
      selected: 'shaped-m2-1000',
      class: 'D',
      permissible: ['shaped-m2-1000', 'shaped-m2-1250'],
      marginM: 50,
      estimatedKbps: { downstream: 36_160, upstream: 13_888 },
      rejected: [
        { profile: 'shaped-m2-500', code: 'too-long' },
        { profile: 'shaped-m2-750', code: 'too-long' },
        { profile: 'shaped-m2-1500', code: 'too-short' },
        { profile: 'm2-1100k-off', code: 'too-short' },
        { profile: 'm2-640k-off', code: 'too-short' },
      ],
    });
  });

  it.each([
    [10, 490],
    [750, 0],
    [999.9, 0.1],
    [20_000, 17_250],
  ])('at %d m has a margin of %d m', (lengthM, marginM) => {
    expect(rulebook.decide(at(lengthM)).marginM).toBe(marginM);
  });

  it('has no margin where the profile has no limit', () => {
    const unlimited = edited(([profile], { criteria }) => {
      delete profile.declaredLimits;
      for (const rates of Object.values<any>(criteria.minKbps))
        [rates.downstream, rates.upstream].forEach((row) => row.fill(0));
    });
    expect(unlimited.decide(at(5))).toMatchObject({ selected: 'shaped-m2-1000', marginM: null });
  });

  it('selects nothing for an unknown length, whatever else is wrong', () => {
    const { rejected, ...rest } = rulebook.decide(at(null, { allowedClasses: [] }));
    expect(rest).toEqual({
      catalogueVersion: 1,
      equivalentLengthM: null,
      selected: null,
      class: null,
      permissible: [],
      marginM: null,
      estimatedKbps: null,
    });
    expect(rejected.map(({ code }) => code)).toEqual(Array(7).fill('unknown-length'));
  });

  it('gives the first reason that fits', () => {
    const barred = edited(([profile]) =>
      Object.assign(profile, {
        class: 'C',
        accommodationRestricted: true,
        declaredLimits: { minM: 0, maxM: 100 },
      }),
    );
    const reasonFor = (fields) => barred.decide(at(50, fields)).rejected[0];
    expect(reasonFor({}).code).toBe('class-not-allowed');
    expect(reasonFor({ allowedClasses: ['C'] }).code).toBe('needs-isolated-quad');
    expect(reasonFor({ allowedClasses: ['C'], isolatedQuad: true })).toMatchObject({
      code: 'no-compatible-length',
      message: expect.stringContaining('750–1000 m, outside its declared limits'),
    });
  });

  it('names the limit and the victim furthest below its criterion at the nearest failing length', () => {
    const kbps = rulebook.compiled.report.profiles[1].rates['g-mask-plus'].downstream[2];
    expect(rulebook.decide(at(800)).rejected[1].message).toBe(
      `Permissible only up to 750 m: at 1000 m it leaves G mask+ VDSL (g-mask-plus) ${kbps} kbit/s downstream, below the required 17856 kbit/s`,
    );
  });

  it('names no victim where a declaration sets the limit', () => {
    const narrowed = edited(([profile]) => (profile.declaredLimits.maxM = 900));
    expect(narrowed.decide(at(950)).rejected[0].message).toBe(
      'Permissible only up to 900 m, its declared limit',
    );
  });

  it('names the victim where the masks pass nowhere', () => {
    const strict = edited((_, { criteria }) => criteria.minKbps['tcm-isdn'].upstream.fill(99_999));
    expect(strict.decide(at(800)).rejected[0]).toMatchObject({
      code: 'no-compatible-length',
      message: expect.stringContaining('TCM-ISDN'),
    });
  });

  it('speaks of the nearer of two ranges', () => {
    const split = edited((_, { criteria }) => (criteria.minKbps['tcm-isdn'].upstream[2] = 145));
    expect([900, 1100].map((lengthM) => split.decide(at(lengthM)).rejected[1].code)).toEqual([
      'too-long',
      'too-short',
    ]);
  });
});

describe('a profile that harms a cabinet-fed neighbour', () => {
  const compiled = compileAfter((catalogue) => addLoud(catalogue, 8));
  const rejectionAt = (each, lengthM) =>
    decisionSchema.parse(new Rulebook(each).decide(at(lengthM))).rejected.at(-1);

  it('is rejected with the neighbour, direction, distance and both rates', () => {
    expect(rejectionAt(compiled, 2400)).toMatchObject({
      profile: 'loud',
      code: 'harms-neighbour',
      message:
        'Harms a cabinet-fed system: at 1750 m and longer it leaves its neighbour m2-1100k-off 18176 kbit/s ' +
        'downstream, 300 m from the cabinet, against a criterion of 26656 kbit/s',
      figures: { neighbour: 'm2-1100k-off', distanceM: 300, rateKbps: 18_176, criterionKbps: 26_656 },
    });
  });

  it('does not blame a declaration for the limits that a neighbour sets', () => {
    const narrowed = compileAfter((catalogue) => {
      catalogue.profiles.splice(5);
      addLoud(catalogue, 8);
    });
    const harm = { neighbour: 'shaped-m2-1500' };
    expect(rejectionAt(narrowed, 800)).toMatchObject({
      code: 'too-short',
      figures: { limitM: 2000.1, harm },
    });
    expect(rejectionAt(compiled, 800)).toMatchObject({
      code: 'no-compatible-length',
      figures: { harm: { neighbour: 'm2-1100k-off' } },
    });
  });

  it('stays permissible in a version that was stored without the test', () => {
    expect(new Rulebook(storedUntested(compiled)).decide(at(2400)).permissible).toContain('loud');
  });
});

describe('a verdict', () => {
  it.each([
    ['unknown-length', at(null, { assignedProfile: 'withdrawn' })],
    ['violation', at(800, { assignedProfile: 'shaped-m2-500' })],
    ['violation', at(800, { assignedProfile: 'withdrawn' })],
    ['violation', at(800, { assignedProfile: 'shaped-m2-1000', allowedClasses: ['A'] })],
    ['compliant', at(0, { assignedProfile: 'shaped-m2-500' })],
    ['upgradable', at(800, { assignedProfile: 'shaped-m2-1250' })],
    ['unassigned', at(800)],
    ['unserviceable', at(800, { allowedClasses: [] })],
  ])('is %s for %j', (verdict, line) => {
    expect(rulebook.verdict(line)).toBe(verdict);
  });

  it('is a finding unless compliant or unassigned', () => {
    expect(VERDICTS.filter((verdict) => !isFinding(verdict))).toEqual(['compliant', 'unassigned']);
  });
});
