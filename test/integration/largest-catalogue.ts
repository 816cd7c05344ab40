import {
  byDirection,
  byVictim,
  type Catalogue,
  MAX_CRITERIA_LENGTHS,
  MAX_MASK_SEGMENTS,
  MAX_PROFILES,
} from '#spectrum';

const range = (length: number) => Array.from({ length }, (_, i) => i);
const id = (name: string) => name.padEnd(64, 'x');
/** With all the digits that a number can have. */
const long = (value: number) => value + Math.PI / 1000;

const mask = range(MAX_MASK_SEGMENTS).map((i) => ({
  fromMHz: i === 0 ? 0 : long(i / 20),
  toMHz: i === MAX_MASK_SEGMENTS - 1 ? null : long((i + 1) / 20),
  dbmPerHz: long(-120),
  dbPerOctave: i === 0 ? undefined : long(-0.01),
  dbPerMHz: long(-0.01),
  refMHz: long(1),
  shapingM: long(0),
  band: '帯'.repeat(32),
  maxDbmPerMHz: long(-50),
}));

/** As many of everything as the schema allows, with every field, and each text at its longest. */
export const largestCatalogue: Catalogue = {
  formatVersion: 1,
  name: '名'.repeat(200),
  profiles: range(MAX_PROFILES).map((i) => ({
    id: id(`p${i}`),
    name: '名'.repeat(200),
    description: '説'.repeat(2000),
    class: 'A',
    priority: long(i),
    accommodationRestricted: false,
    maxTotalPowerDbm: long(14),
    downstreamMask: id(`downstream${i}`),
    upstreamMask: id(`upstream${i}`),
    declaredLimits: { minM: 0, maxM: 19_999.9 },
  })),
  masks: Object.fromEntries(
    range(MAX_PROFILES).flatMap((i) => [`downstream${i}`, `upstream${i}`].map((name) => [id(name), mask])),
  ),
  criteria: {
    lengthsM: range(MAX_CRITERIA_LENGTHS).map((i) => 500 + i * 20),
    minKbps: byVictim(() => byDirection(() => range(MAX_CRITERIA_LENGTHS).map(() => long(0)))),
  },
};
