import { compileCatalogue, defaultCatalogue } from '.';
import { InvalidInputError } from '#messages';

const MASK = 'masks.m2-upstream';
const times = (count, item) => Array.from({ length: count }, (_, i) => item(i));

function faultsOf(input) {
  try {
    compileCatalogue(input);
  } catch (error) {
    if (error instanceof InvalidInputError) return error.faults;
    throw error;
  }
  return [];
}

describe('a malformed catalogue', () => {
  it.each<[string, (catalogue: any, mask: any) => unknown, string, string]>([
    ['a gap in a mask', (_, m) => (m[3].fromMHz = 0.14), `${MASK}[3].fromMHz`, 'gap'],
    ['an overlap in a mask', (_, m) => (m[3].fromMHz = 0.13), `${MASK}[3].fromMHz`, 'overlap'],
    ['a mask that starts late', (_, m) => m.shift(), `${MASK}[0].fromMHz`, 'gap'],
    ['a mask that ends', (_, m) => m.pop(), `${MASK}[15].toMHz`, 'gap above 30'],
    ['an open end in mid-mask', (_, m) => (m[2].toMHz = null), `${MASK}[2].toMHz`, 'only the last'],
    ['an empty segment', (_, m) => (m[2].toMHz = 0.025), `${MASK}[2].toMHz`, 'above fromMHz'],
    ['an octave slope from 0', (_, m) => (m[0].dbPerOctave = 1), `${MASK}[0].dbPerOctave`, '0 MHz'],
    ['an octave slope about 0', (_, m) => (m[1].refMHz = 0), `${MASK}[1].refMHz`, '0 MHz'],
    ['a level as text', (_, m) => (m[1].dbmPerHz = '-90'), `${MASK}[1].dbmPerHz`, 'number'],
    ['an unknown segment field', (_, m) => (m[1].shaping = 5), `${MASK}[1].shaping`, 'unknown field'],
    ['an unknown field', (c) => (c.profiles[1].colour = 1), 'profiles[1].colour', 'unknown field'],
    [
      'a missing field',
      (c) => delete c.profiles[1].maxTotalPowerDbm,
      'profiles[1].maxTotalPowerDbm',
      'required',
    ],
    [
      'an unknown mask',
      (c) => (c.profiles[2].upstreamMask = 'x'),
      'profiles[2].upstreamMask',
      'unknown mask',
    ],
    [
      'an inherited name for a mask',
      (c) => (c.profiles[2].upstreamMask = 'constructor'),
      'profiles[2].upstreamMask',
      'unknown mask',
    ],
    ['an unknown class', (c) => (c.profiles[0].class = 'E'), 'profiles[0].class', '"D"'],
    ['a repeated id', (c) => (c.profiles[3].id = 'shaped-m2-500'), 'profiles[3].id', 'repeats'],
    [
      'an id repeated in another case',
      (c) => (c.profiles[3].id = 'Shaped-M2-500'),
      'profiles[3].id',
      'repeats',
    ],
    ['an id with a space', (c) => (c.profiles[3].id = 'a b'), 'profiles[3].id', 'ASCII'],
    ['a NUL in its name', (c) => (c.name = 'a\0'), 'name', 'NUL'],
    [
      'limits the wrong way round',
      (c) => (c.profiles[2].declaredLimits.maxM = 1),
      'profiles[2].declaredLimits.maxM',
      'below minM',
    ],
    [
      'too much power downstream',
      (c) => (c.profiles[6].maxTotalPowerDbm = 19.7),
      'profiles[6].downstreamMask',
      '19.71 dBm',
    ],
    ['too much power upstream', (_, m) => (m[7].dbmPerHz = -30), 'profiles[0].upstreamMask', 'total power'],
    ['a slope that overflows', (_, m) => (m[15].dbPerMHz = 1e5), 'profiles[0].upstreamMask', 'finite'],
    [
      'criteria of the wrong length',
      (c) => c.criteria.minKbps['quad-adsl'].upstream.pop(),
      'criteria.minKbps.quad-adsl.upstream',
      '18 rates for 19',
    ],
    [
      'a victim left out',
      (c) => delete c.criteria.minKbps['tcm-isdn'],
      'criteria.minKbps.tcm-isdn',
      'required',
    ],
    ['lengths out of order', (c) => (c.criteria.lengthsM[2] = 750), 'criteria.lengthsM[2]', 'must rise'],
    ['a later format', (c) => (c.formatVersion = 2), 'formatVersion', 'format 1'],
    ['no profile', (c) => (c.profiles = []), 'profiles', '1'],
    [
      '201 profiles',
      (c) => (c.profiles = times(201, (i) => ({ ...c.profiles[0], id: `p${i}` }))),
      'profiles',
      'at most 200',
    ],
    ['401 masks', (c, m) => times(392, (i) => (c.masks[`m${i}`] = m)), 'masks', 'at most 400'],
    ['501 segments', (_, m) => m.push(...times(484, () => m[0])), MASK, 'at most 500'],
    ['201 lengths', (c) => (c.criteria.lengthsM = times(201, (i) => i)), 'criteria.lengthsM', 'at most 200'],
  ])('with %s is refused with the path to it', (_, edit, path, message) => {
    const catalogue = defaultCatalogue();
    edit(catalogue, catalogue.masks['m2-upstream']);
    expect(faultsOf(catalogue)).toContainEqual({
      path,
      code: expect.any(String),
      figures: expect.any(Object),
      message: expect.stringContaining(message),
    });
  });

  it.each([null, 'catalogue', [[]]])('that is no object is refused: %j', (input) => {
    expect(faultsOf(input)).toMatchObject([{ path: '', message: expect.stringContaining('object') }]);
  });
});
