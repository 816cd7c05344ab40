import { bandTones, defaultCatalogue, maskDbmPerHz, sampleMask, TONES, totalPowerDbm } from '.';

const { masks } = defaultCatalogue();

describe('a mask', () => {
  it.each([
    ['shaped-m2-500', [-37.7, -52.73, -64.45, -77.51]],
    ['shaped-m2-750', [-40.68, -59.23, -74.51, -92.89]],
    ['shaped-m2-1000', [-44.05, -66.14, -84.98, -51.5]],
    ['shaped-m2-1250', [-47.65, -73.27, -95.67, -51.5]],
    ['shaped-m2-1500', [-51.4, -80.55, -49.06, -51.5]],
    ['m2-1100k-off', [-97.5, -44.47, -49.06, -51.5]],
    ['m2-640k-off', [-72, -44.47, -49.06, -51.5]],
  ])('%s has the levels of the model at 0.5, 1.5, 3 and 6 MHz', (id, levels) => {
    expect([0.5e6, 1.5e6, 3e6, 6e6].map((hz) => maskDbmPerHz(masks[id], hz))).toEqual(
      levels.map((level) => expect.closeTo(level, 2)),
    );
  });

  it('takes the lower neighbour on a boundary, where tones 32 and 256 fall', () => {
    expect(sampleMask(masks['shaped-m2-500'], TONES)[32]).toBeCloseTo(-44.18, 2);
    expect(sampleMask(masks['m2-1100k-off'], TONES)[256]).toBe(-50);
    expect(maskDbmPerHz(masks['m2-1100k-off'], 1.8e6)).toBe(-80);
    expect(maskDbmPerHz(masks['m2-1100k-off'], 2e6)).toBe(-80);
  });

  it('is the same sampled in one pass as read tone by tone', () => {
    const mask = masks['shaped-m2-750'];
    const levels = [...sampleMask(mask, TONES)];
    expect(levels).toEqual(levels.map((_, tone) => maskDbmPerHz(mask, tone * 4312.5)));
  });

  it('carries data only on tones strictly inside a band', () => {
    const tones = bandTones(masks['shaped-m2-1000']);
    expect([32, 33, 64, 255, 256, 417, 418].filter((tone) => tones.includes(tone))).toEqual([
      33, 64, 255, 417,
    ]);
  });

  it('has the power of its nominal PSD over 30 MHz', () => {
    expect(totalPowerDbm([{ fromMHz: 0, toMHz: null, dbmPerHz: -60 }])).toBeCloseTo(
      -63.5 + 10 * Math.log10(30e6),
      6,
    );
  });

  it('m2-upstream-steep is nowhere above the common upstream mask', () => {
    const common = sampleMask(masks['m2-upstream'], TONES);
    const excess = sampleMask(masks['m2-upstream-steep'], TONES).map((level, tone) => level - common[tone]);
    expect(Math.max(...excess)).toBeLessThanOrEqual(0);
  });
});
