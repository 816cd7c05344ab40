import { attenuationDbPerM, shapingDb } from '.';

describe('the cable', () => {
  it.each([
    [4e3, 3.494],
    [40e3, 8.473],
    [160e3, 11.325],
    [1.104e6, 27.291],
    [3.75e6, 52.25],
    [8.5e6, 82.118],
    [18e6, 126.917],
    [30e6, 173.503],
  ])('loses at %d Hz %d dB/km', (frequencyHz, dbPerKm) => {
    expect(attenuationDbPerM(frequencyHz) * 1000).toBeCloseTo(dbPerKm, 3);
  });

  it.each([
    [0.32, 17.346],
    [0.5, 8.535],
    [0.65, 6.34],
    [0.9, 4.671],
  ] as const)('of %d mm loses %d dB/km at 160 kHz', (gaugeMm, dbPerKm) => {
    expect(attenuationDbPerM(160e3, gaugeMm) * 1000).toBeCloseTo(dbPerKm, 3);
  });

  const ds1 = (frequencyHz) => -46.5 - 2.89 * Math.log2(frequencyHz / 1.622e6);
  it.each([
    [500, 375e3, () => 0, 0],
    [750, 215e3, () => 0, 0],
    [750, 6792e3, () => -51.5, -96.5],
    [1250, 3070e3, ds1, -96.5],
    [1500, 2320e3, ds1, -96.5],
  ])('puts a break of shaping for %d m within 2 kHz of the published %d Hz', (shapingM, hz, base, level) => {
    const levelAt = (frequencyHz) => base(frequencyHz) + shapingDb(shapingM, attenuationDbPerM(frequencyHz));
    expect(levelAt(hz - 2000)).toBeGreaterThan(level);
    expect(levelAt(hz + 2000)).toBeLessThan(level);
  });
});
