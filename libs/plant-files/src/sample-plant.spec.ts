import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { samplePlantCsv, type SamplePlantOptions } from '#plant-files';
import { doubtsAmong, isFinding, Rulebook } from '#rules';
import { compileCatalogue, defaultCatalogue } from '#spectrum';
import { read } from '../test/reading';

const rulebook = new Rulebook(compileCatalogue(defaultCatalogue()));
const csvOf = (options: SamplePlantOptions) => [...samplePlantCsv(options)].join('');

describe('the sample plant', () => {
  it('is what examples/plant.csv holds', () => {
    expect(readFileSync(join(__dirname, '../../../examples/plant.csv'), 'utf8')).toBe(csvOf({ lines: 4000 }));
  });

  it('reads cleanly, with realistic lengths and ascending ids', async () => {
    const { lines, lengthsM, errors, warnings } = await read(csvOf({ lines: 4000, seed: 7 }));
    expect([lines.length, errors, warnings]).toEqual([4000, [], []]);
    const known = lengthsM.filter((lengthM) => lengthM !== null).sort((a, b) => a - b);
    expect(Math.abs(known[known.length >> 1] - 1800)).toBeLessThan(200);
    expect(known.at(-1)).toBeLessThanOrEqual(8000);
    expect(known).toContain(1250);
    expect(new Set(lines.map(({ exchange }) => exchange)).size).toBe(12);
    const ids = lines.map(({ id }) => id);
    expect(ids).toEqual([...new Set(ids)].sort());
  });

  it.each([1, 2, 3])('is physical but for the planted errors, under seed %d', async (seed) => {
    const { lines } = await read(csvOf({ lines: 4000, seed, findingShare: 0 }));
    const doubtful = [...new Set(lines.map(({ cabinet }) => cabinet))].flatMap((name) => {
      const inCabinet = lines.filter(({ cabinet }) => cabinet === name);
      expect(new Set(inCabinet.map(({ devicePort }) => devicePort)).size).toBe(inCabinet.length);
      return doubtsAmong(inCabinet, rulebook).map(({ line }) => Number(line.id.slice(1)));
    });
    expect(doubtful.length).toBeGreaterThan(5);
    expect(doubtful.filter((number) => number % 499 !== 42)).toEqual([]);
  });

  it.each([0, 0.05, 0.5, 1])('has a share %d of findings when asked', async (findingShare) => {
    const { lines } = await read(csvOf({ lines: 10_000, findingShare }));
    const share = lines.filter((line) => isFinding(rulebook.verdict(line))).length / lines.length;
    expect(Math.abs(share - findingShare)).toBeLessThanOrEqual(findingShare % 1 === 0 ? 0 : 0.01);
  });

  it('has the same lines when shuffled, and others under another seed', () => {
    const [plain, shuffled] = [csvOf({ lines: 777 }), csvOf({ lines: 777, shuffled: true })];
    expect(shuffled).not.toBe(plain);
    expect(shuffled.split('\n').sort()).toEqual(plain.split('\n').sort());
    expect(csvOf({ lines: 777, seed: 2 })).not.toBe(plain);
  });
});
