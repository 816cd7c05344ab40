import fc from 'fast-check';
import { InvalidInputError } from '#messages';
import {
  bandTones,
  compileCatalogue,
  designProfile,
  DIRECTIONS,
  fromDb,
  maskDbmPerHz,
  masksOf,
  ownRateKbps,
  profileIn,
  shapedMask,
} from '#spectrum';
import { compiled, compileEdited } from '../../spectrum/test/default-compiled';
import { applyEdit, describeWithYanglint, withoutMetadata, yanglint } from '../test/yanglint';
import { exportProfile } from './export';

const ID = 'shaped-m2-1000';
const IDS = compiled.catalogue.profiles.map(({ id }) => id);
const withMask = (mask) =>
  compileEdited([ID], ({ masks, profiles }) => {
    masks[ID] = mask;
    profiles[0].maxTotalPowerDbm = 40;
  });
const designed = [
  [2250, 2500],
  [0, 20_000],
].map(([fromM, toM]) => {
  const { catalogue, profileId } = designProfile(compiled, { fromM, toM }).proposal;
  return [profileId, compileCatalogue(catalogue)] as const;
});
const CASES = [...IDS.map((id) => [id, compiled] as const), ...designed];

/** Annex C's band plan, by tone. */
const directionOf = (tone) =>
  [32, 870, 1206, 1972, 2783, 4198].filter((edge) => tone >= edge).length % 2 ? 'downstream' : 'upstream';

/** What a device would allow on each tone left on, read from the document alone. */
function levelsIn(json) {
  const { spectrum } = JSON.parse(json)['bbf-vdsl:vdsl'];
  const [psd] = spectrum['mode-specific-psd-profile'];
  const bands = spectrum['line-spectrum-profile'][0]['vdsl2-carmask'];
  const points = { downstream: psd['psd-mask-ds'].psdmask, upstream: psd['psd-mask-us'].psdmask };
  const caps = { downstream: psd['maximum-nominal-psd-ds'], upstream: psd['maximum-nominal-psd-us'] };
  expect(bands.length).toBeLessThanOrEqual(16);
  for (const [list, maxCount] of [
    [points.downstream, 32],
    [points.upstream, 16],
  ]) {
    const tones = list.map((point) => point['sub-carrier']);
    expect(tones).toEqual([...new Set<number>(tones)].sort((a, b) => a - b));
    expect(tones.length).toBeLessThanOrEqual(maxCount);
    expect(
      list.filter(({ 'psd-level': level }) => !Number.isInteger(level) || level < 0 || level > 190),
    ).toEqual([]);
  }

  const levels = { downstream: new Map<number, number>(), upstream: new Map<number, number>() };
  for (const { 'start-index': first, 'stop-index': last } of bands) {
    for (let tone = first; tone <= last; tone++) {
      const direction = directionOf(tone);
      let level = caps[direction] / 10 + 3.5;
      if (tone > 32) {
        const after = Math.max(
          1,
          points[direction].findIndex((point) => point['sub-carrier'] >= tone),
        );
        const [[t0, l0], [t1, l1]] = points[direction].slice(after - 1, after + 1).map(Object.values);
        level =
          t0 <= tone && tone <= t1
            ? Math.min(level, -0.5 * (l0 + ((l1 - l0) * (tone - t0)) / (t1 - t0)))
            : NaN;
      }
      levels[direction].set(tone, level);
    }
  }
  return levels;
}

function expectBothProperties(from, id) {
  const levels = levelsIn(exportProfile(from, id, 'bbf-json').content);
  const masks = masksOf(from.catalogue, profileIn(from.catalogue, id));
  for (const direction of DIRECTIONS) {
    const dataTones = new Set(bandTones(masks[direction]));
    const mwPerHz = new Float64Array(8192);
    const wrong = [...levels[direction]].filter(([tone, level]) => {
      mwPerHz[tone] = fromDb(level - 3.5);
      return !(dataTones.has(tone) && level <= maskDbmPerHz(masks[direction], tone * 4312.5) + 1e-9);
    });
    expect(wrong).toEqual([]);
    const { ownKbps } = from.report.profiles.find((profile) => profile.id === id);
    expect(ownRateKbps({ tones: [...levels[direction].keys()], mwPerHz })).toBeGreaterThanOrEqual(
      0.95 * ownKbps[direction],
    );
  }
}

/** Segments of the given levels and slopes across DS1; null is a notch. */
const acrossDs1 = (parts) => {
  const edgeMHz = (i) => Math.round(138 + (i * 3600) / parts.length) / 1000;
  return [
    { fromMHz: 0, toMHz: 0.138, dbmPerHz: -100 },
    ...parts.map((part, i) => ({
      fromMHz: edgeMHz(i),
      toMHz: edgeMHz(i + 1),
      ...(part ? { ...part, band: 'DS1' } : { dbmPerHz: -80 }),
    })),
    { fromMHz: edgeMHz(parts.length), toMHz: null, dbmPerHz: -110 },
  ];
};

describe('an export is never above the mask, and keeps 95 % of the own rate,', () => {
  it.each(CASES)('for %s', (id, from) => expectBothProperties(from, id));

  it('for any shaped mask', () => {
    const shapes = fc.record({
      shapingM: fc.integer({ min: 300, max: 6000 }),
      shapingEndMHz: fc.integer({ min: 200, max: 8500 }).map((kHz) => kHz / 1000),
      cutoffMHz: fc.constantFrom(0.138, 0.64),
    });
    fc.assert(
      fc.property(shapes, (shape) => expectBothProperties(withMask(shapedMask(shape)), ID)),
      { seed: 5, numRuns: 15 },
    );
  });

  it('or is refused, for any jagged mask', () => {
    const part = fc.record({
      dbmPerHz: fc.integer({ min: -980, max: -400 }).map((tenths) => tenths / 10),
      dbPerMHz: fc.integer({ min: -20, max: 2 }),
    });
    const outcomes = { exported: 0, refused: 0 };
    fc.assert(
      fc.property(
        fc.array(fc.option(part, { freq: 8 }), { minLength: 2, maxLength: 60, size: 'max' }),
        (parts) => {
          try {
            expectBothProperties(withMask(acrossDs1(parts)), ID);
            outcomes.exported++;
          } catch (error) {
            if (!(error instanceof InvalidInputError && error.message.includes('cannot be exported')))
              throw error;
            outcomes.refused++;
          }
        },
      ),
      { seed: 5, numRuns: 40 },
    );
    expect(outcomes.exported).toBeGreaterThan(10);
    expect(outcomes.refused).toBeGreaterThan(0);
  });
});

describe('an export', () => {
  it('lists in CSV the tones and levels of the bbf-vdsl document', () => {
    const levels = levelsIn(exportProfile(compiled, 'shaped-m2-750', 'bbf-json').content);
    const { content, fileName, mediaType } = exportProfile(compiled, 'shaped-m2-750', 'csv');
    const [header, ...rows] = content
      .trim()
      .split('\n')
      .map((row) => row.split(','));
    expect([fileName, mediaType, header.join()]).toEqual([
      'shaped-m2-750.csv',
      'text/csv',
      'direction,tone,frequency_hz,dbm_per_hz',
    ]);
    expect(rows).toHaveLength(levels.downstream.size + levels.upstream.size);
    const differs = ([direction, tone, hz, level]: any) =>
      !(Math.abs(levels[direction].get(+tone) - 0.005 - level) < 0.0051 && +hz === tone * 4312.5);
    expect(rows.filter(differs)).toEqual([]);
  });

  it('holds US0 down by the maximum nominal PSD, as breakpoints do not reach it', () => {
    const quiet = compileEdited([ID], ({ masks }) => (masks['m2-upstream'][2].dbmPerHz = -44.44));
    expectBothProperties(quiet, ID);
    expect(exportProfile(quiet, ID, 'bbf-xml').content).toContain('<maximum-nominal-psd-us>-480<');
  });

  const alternating = (count, a, b) => acrossDs1(Array.from({ length: count }, (_, i) => (i % 2 ? b : a)));
  it.each([
    ['too many bands', alternating(60, { dbmPerHz: -60 }, null), '16 bands'],
    ['too many steps', alternating(100, { dbmPerHz: -50 }, { dbmPerHz: -94 }), '32 breakpoints'],
    ['much of its rate under -95 dBm/Hz', alternating(2, { dbmPerHz: -60 }, { dbmPerHz: -96 }), 'too quiet'],
    ['data in upstream bands', [{ fromMHz: 0, toMHz: null, dbmPerHz: -60, band: 'all' }], 'band plan'],
    ['no data', [{ fromMHz: 0, toMHz: null, dbmPerHz: -100 }], 'no data tone'],
  ])('is refused for a mask with %s', (_, mask, cause) => {
    expect(() => exportProfile(withMask(mask), ID, 'bbf-json')).toThrow(cause);
  });

  it('takes the class and limit masks as options, and is 998-CO without them', () => {
    const psdOf = (options?) =>
      JSON.parse(exportProfile(compiled, ID, 'bbf-json', options).content)['bbf-vdsl:vdsl'].spectrum[
        'mode-specific-psd-profile'
      ][0];
    expect(psdOf()).toMatchObject({ classmask: 'class2', limitmask: 'o5b1 o7b1' });
    expect(psdOf({ classMask: 'class1', limitMask: 'o5b1, o1b1' })).toMatchObject({
      classmask: 'class1',
      limitmask: 'o1b1 o5b1',
    });
    for (const limitMask of ['', 'o9b1', 'o2b3', '<x>'])
      expect(() => psdOf({ limitMask })).toThrow('limitMask');
    expect(() => psdOf({ classMask: 'class3' })).toThrow('classMask');
  });

  it('turns off the tones up to 276 kHz under a limit mask that may send them upstream', () => {
    const firstRow = (limitMask) =>
      exportProfile(compiled, 'shaped-m2-500', 'csv', { limitMask }).content.split('\n')[1];
    expect(firstRow('o5b1')).toMatch(/^downstream,33,/);
    expect(firstRow('o5b2')).toMatch(/^downstream,64,/);
  });

  it('is refused for an unknown profile or format', () => {
    expect(() => exportProfile(compiled, 'm2-upstream', 'csv')).toThrow('not in the catalogue');
    expect(() => exportProfile(compiled, ID, 'toString' as any)).toThrow('bbf-json, bbf-xml, csv');
  });
});

describeWithYanglint('yanglint', () => {
  it.each(CASES)('accepts %s, and reads the same from JSON and XML', (id, from) => {
    const [json, xml] = (['bbf-json', 'bbf-xml'] as const).map(
      (format) => exportProfile(from, id, format).content,
    );
    expect(JSON.parse(yanglint([json]))).toEqual(JSON.parse(json));
    expect(withoutMetadata(yanglint([xml]))).toEqual(JSON.parse(json));
  });

  it('rejects a level out of range', () => {
    const { content } = exportProfile(compiled, ID, 'bbf-json');
    expect(() => yanglint([content.replace(/"psd-level": \d+/, '"psd-level": 191')])).toThrow('191');
  });

  it('keeps nothing of an older profile that an export is applied over, as a merge would', () => {
    const older = exportProfile(compiled, 'shaped-m2-750', 'bbf-json').content.replaceAll(
      'shaped-m2-750',
      ID,
    );
    const xml = exportProfile(compiled, ID, 'bbf-xml').content;
    const expected = JSON.parse(exportProfile(compiled, ID, 'bbf-json').content);
    expect(JSON.parse(applyEdit(older, xml))).toEqual(expected);
    expect(JSON.parse(applyEdit(older, xml.replaceAll('"replace"', '"merge"')))).not.toEqual(expected);
  });
});
