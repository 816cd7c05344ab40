import { lengthFromLossM, lengthFromSegmentsM, lineFieldSchemas, roundLengthM, toDecimetres } from '.';

describe('an equivalent length', () => {
  it('is rounded half up at every half decimetre in range', () => {
    const wrong = Array.from({ length: 200_000 }, (_, dm) => dm).filter(
      (dm) => toDecimetres(Number(`${dm}5e-2`)) !== dm + 1 || toDecimetres(Number(`${dm}4999e-5`)) !== dm,
    );
    expect(wrong).toEqual([]);
    expect(roundLengthM(1000.05)).toBe(1000.1);
  });

  it.each([
    [0, 0],
    [11.325, 1000],
    [17, 1501.1],
    [8.49375, 750],
  ])('for a loss of %d dB is %d m', (lossDb, lengthM) => {
    expect(lengthFromLossM(lossDb)).toBe(lengthM);
  });

  it("scales each segment by its gauge's loss, and rounds the sum once", () => {
    expect(
      lengthFromSegmentsM([
        { gaugeMm: 0.4, lengthM: 300 },
        { gaugeMm: 0.65, lengthM: 1200 },
      ]),
    ).toBe(971.8);
    expect(lengthFromSegmentsM(Array(10).fill({ gaugeMm: 0.4, lengthM: 0.04 }))).toBe(0.4);
  });

  it('takes a loss per kilometre in place of a gauge', () => {
    const segments = [
      { dbPerKm: 22.65, lengthM: 500 },
      { gaugeMm: 0.4, lengthM: 100 },
    ];
    expect(lengthFromSegmentsM(lineFieldSchemas.segments.parse(segments))).toBe(1100);
  });

  it.each([
    ['segments', [{ lengthM: 1 }]],
    ['segments', [{ gaugeMm: 0.4, dbPerKm: 12, lengthM: 1 }]],
    ['segments', [{ dbPerKm: 0.012, lengthM: 1 }]],
    ['segments', [{ dbPerKm: 50, lengthM: 5000 }]],
    ['equivalentLengthM', -1],
    ['equivalentLengthM', 20_000.05],
    ['lossDb', 227],
    ['segments', []],
    ['segments', [{ gaugeMm: 0.45, lengthM: 1 }]],
    ['segments', [{ gaugeMm: 0.32, lengthM: 15_000 }]],
  ])('is refused as %s %j', (field, value) => {
    expect(lineFieldSchemas[field].safeParse(value).success).toBe(false);
  });
});
