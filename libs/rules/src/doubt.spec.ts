import { doubtsAmong, feederOf, feederRangeOf, isDoubtful, lengthFromSegmentsM, Rulebook } from '.';
import fc from 'fast-check';
import { compileCatalogue, defaultCatalogue, GAUGES_MM } from '#spectrum';

const SETTINGS = { seed: 12, numRuns: 300 };
const rulebook = new Rulebook(compileCatalogue(defaultCatalogue()));
const at = (equivalentLengthM, cabinetDistanceM = 100) => ({ equivalentLengthM, cabinetDistanceM });
const doubts = (...lines) => doubtsAmong(lines, rulebook).map(({ doubt }) => doubt);
const doubted = (...lines) => doubtsAmong(lines, rulebook).map(({ line }) => line.equivalentLengthM);

const cabinets = fc
  .tuple(
    fc.nat(5000),
    fc.array(fc.record({ gaugeMm: fc.constantFrom(...GAUGES_MM), lengthM: fc.nat(1000) }), { minLength: 2 }),
  )
  .map(([feederM, drops]) =>
    drops.map((drop) => at(lengthFromSegmentsM([{ gaugeMm: 0.4, lengthM: feederM }, drop]), drop.lengthM)),
  );

describe('the lines of one cabinet', () => {
  it('are never doubtful where gauges explain them', () => {
    fc.assert(
      fc.property(cabinets, (lines) => void expect(doubts(...lines)).toEqual([])),
      SETTINGS,
    );
  });

  it('leave one wrong line alone in doubt, however wrong it is', () => {
    fc.assert(
      fc.property(cabinets, fc.integer({ min: 7000, max: 20_000 }), (lines, wrongM) => {
        expect(doubted(at(wrongM), ...lines)).toEqual([wrongM]);
      }),
      SETTINGS,
    );
  });

  it('share a feeder once the doubtful are set aside, in any order', () => {
    const records = fc.array(fc.tuple(fc.nat(1500), fc.option(fc.nat(600))));
    fc.assert(
      fc.property(records, (pairs) => {
        const lines = pairs.map(([lengthM, distanceM]) => at(lengthM, distanceM));
        const feeder = feederOf(lines);
        const sound = lines.filter((line) => !isDoubtful(line, feeder)).map(feederRangeOf);
        expect(Math.max(0, ...sound.map(({ minDm }) => minDm))).toBeLessThanOrEqual(
          Math.min(...sound.map(({ maxDm }) => maxDm)),
        );
        expect(feederOf(lines.toReversed())).toEqual(feeder);
      }),
      SETTINGS,
    );
  });

  it('say where another profile would follow', () => {
    expect(doubts(at(300), at(4300), at(4500, 300))).toMatchObject([
      {
        code: 'disagrees-with-cabinet',
        expectedLengthM: 4300,
        expectedProfile: 'm2-640k-off',
        changesProfile: true,
        message:
          "Recorded as 300 m, 100 m from its cabinet, but the cabinet's other lines make it about 4300 m, " +
          'where m2-640k-off would follow instead of shaped-m2-500',
      },
    ]);
    expect(doubts(at(3300), at(4300), at(4300))).toMatchObject([{ changesProfile: false }]);
  });

  it('are both doubtful where there are two, and they disagree', () => {
    expect(doubts(at(300), at(4300))).toMatchObject([
      { code: 'cabinet-evenly-split', expectedLengthM: 4300 },
      { code: 'cabinet-evenly-split', expectedLengthM: 300 },
    ]);
  });

  it('may differ by what the gauges span and the tolerance of each, and no more', () => {
    expect(doubted(at(1000), at(1162))).toEqual([]);
    expect(doubted(at(1000), at(1162.1))).toEqual([1000, 1162.1]);
  });

  it('can only be too short without a cabinet distance, and say nothing without a length', () => {
    expect(doubted(at(2000), at(2000), at(300, null), at(9000, null), at(null))).toEqual([300]);
    expect(doubted(at(300, null), at(4300, null))).toEqual([]);
    expect(feederOf([at(null)])).toBeNull();
  });

  it('cannot be shorter than their own drop, even alone', () => {
    expect(doubts(at(100, 900))).toMatchObject([{ code: 'shorter-than-drop' }]);
    expect(doubted(at(100, 900), at(2000))).toEqual([100]);
  });
});
