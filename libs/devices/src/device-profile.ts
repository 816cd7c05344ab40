import { InvalidInputError } from '#messages';
import {
  bandTones,
  type ByDirection,
  byDirection,
  type Catalogue,
  type Direction,
  DIRECTIONS,
  fromDb,
  LOWEST_DEVICE_DBM_PER_HZ,
  type Mask,
  masksOf,
  NOMINAL_BELOW_MASK_DB,
  ownRateKbps,
  type Profile,
  sampleMask,
  TONES,
  transmitterOf,
} from '#spectrum';
import { fitsFromBelow, interpolate, type ToneLevel } from './breakpoints';

const MAX_BREAKPOINTS: ByDirection<number> = { downstream: 32, upstream: 16 };
const MAX_CARRIER_BANDS = 16;
const MIN_RATE_SHARE = 0.95;
/** The range of a device's maximum nominal PSD. */
const NOMINAL_DBM_PER_HZ = { min: -60, max: -30 };
/** Upstream breakpoints do not shape US0, which ends here. Only the maximum nominal PSD holds it down. */
const US0_END_HZ = 138e3;

/**
 * One carrier mask serves both directions, and the device's band plan says which of them sends on a
 * tone. A tone left on in the other direction's band would be sent under the wrong mask.
 */
const BAND_PLAN_HZ: ByDirection<[from: number, to: number][]> = {
  downstream: [
    [US0_END_HZ, 3.75e6],
    [5.2e6, 8.5e6],
    [12e6, 18.1e6],
  ],
  upstream: [
    [25e3, US0_END_HZ],
    [3.75e6, 5.2e6],
    [8.5e6, 12e6],
    [18.1e6, 30e6],
  ],
};

export interface CarrierBand {
  firstTone: number;
  lastTone: number;
}

export interface DeviceSpectrum {
  breakpoints: ToneLevel[];
  maxNominalDbmPerHz: number;
  /** The tones left on, and the mask that the two settings above give each, rounded down to 0.01 dB. */
  tones: ToneLevel[];
}

/** A profile in the terms that a VDSL2 line card takes. */
export interface DeviceProfile extends ByDirection<DeviceSpectrum> {
  id: string;
  maxTotalPowerDbm: number;
  carrierBands: CarrierBand[];
}

const isUs0 = (tone: number): boolean => TONES.frequencyHz(tone) < US0_END_HZ;

const floorTo = (perDb: number, dbmPerHz: number): number => Math.floor(dbmPerHz * perDb + 1e-9) / perDb;

function rateKbpsOf(levels: readonly ToneLevel[]): number {
  const mwPerHz = new Float64Array(TONES.size);
  for (const { tone, dbmPerHz } of levels) mwPerHz[tone] = fromDb(dbmPerHz - NOMINAL_BELOW_MASK_DB);
  return ownRateKbps({ tones: levels.map(({ tone }) => tone), mwPerHz });
}

/** The mask on the data tones that a device can be held to. */
function usableTones(mask: Mask, direction: Direction): ToneLevel[] {
  const levels = sampleMask(mask, TONES);
  return bandTones(mask)
    .map((tone) => ({ tone, dbmPerHz: levels[tone]! }))
    .filter(({ tone, dbmPerHz }) => {
      const frequencyHz = TONES.frequencyHz(tone);
      const lowest = isUs0(tone) ? NOMINAL_DBM_PER_HZ.min + NOMINAL_BELOW_MASK_DB : LOWEST_DEVICE_DBM_PER_HZ;
      return (
        dbmPerHz >= lowest &&
        BAND_PLAN_HZ[direction].some(([from, to]) => from < frequencyHz && frequencyHz < to)
      );
    });
}

function runsOf(levels: readonly ToneLevel[]): ToneLevel[][] {
  const runs: ToneLevel[][] = [];
  for (const [i, level] of levels.entries()) {
    if (levels[i - 1]?.tone === level.tone - 1) runs.at(-1)!.push(level);
    else runs.push([level]);
  }
  return runs;
}

function fitSpectrum(ceiling: readonly ToneLevel[], direction: Direction): DeviceSpectrum {
  const us0Levels = ceiling.filter(({ tone }) => isUs0(tone)).map(({ dbmPerHz }) => dbmPerHz);
  const peak =
    us0Levels.length > 0 ? Math.min(...us0Levels) : Math.max(...ceiling.map(({ dbmPerHz }) => dbmPerHz));
  const maxNominalDbmPerHz = Math.max(
    NOMINAL_DBM_PER_HZ.min,
    Math.min(NOMINAL_DBM_PER_HZ.max, floorTo(10, peak - NOMINAL_BELOW_MASK_DB)),
  );
  const cap = maxNominalDbmPerHz + NOMINAL_BELOW_MASK_DB;
  const shaped = ceiling
    .filter(({ tone }) => !isUs0(tone))
    .map(({ tone, dbmPerHz }) => ({ tone, dbmPerHz: Math.min(dbmPerHz, cap) }));

  const fits = fitsFromBelow(shaped, MAX_BREAKPOINTS[direction]).map((breakpoints) => ({
    breakpoints,
    maxNominalDbmPerHz,
    tones: ceiling.map(({ tone }) => ({
      tone,
      dbmPerHz: floorTo(100, isUs0(tone) ? cap : interpolate(breakpoints, tone)),
    })),
  }));
  const ratesKbps = fits.map(({ tones }) => rateKbpsOf(tones));
  return fits[ratesKbps.indexOf(Math.max(...ratesKbps))]!;
}

/** Fits a profile from below. Throws `InvalidInputError` where that would cost over 5 % of its own rate. */
export function fitDeviceProfile(catalogue: Catalogue, profile: Profile): DeviceProfile {
  const masks = masksOf(catalogue, profile);
  const usable = byDirection((direction) => usableTones(masks[direction], direction));
  const runs = DIRECTIONS.flatMap((direction) =>
    runsOf(usable[direction]).map((levels) => ({ direction, levels, kbps: rateKbpsOf(levels) })),
  )
    .sort((a, b) => b.kbps - a.kbps)
    .slice(0, MAX_CARRIER_BANDS)
    .sort((a, b) => a.levels[0]!.tone - b.levels[0]!.tone);

  const spectra = byDirection((direction) => {
    const refusal = (cause: string): InvalidInputError =>
      InvalidInputError.at('profile', `"${profile.id}" cannot be exported: its ${direction} mask ${cause}`);
    const ceiling = runs.flatMap((run) => (run.direction === direction ? run.levels : []));
    // To a device an empty list means no restriction at all.
    if (ceiling.length === 0) throw refusal('has no data tone that a device could send');

    const spectrum = fitSpectrum(ceiling, direction);
    const ownKbps = ownRateKbps(transmitterOf(masks[direction]));
    const stages: [ToneLevel[], string][] = [
      [
        usable[direction],
        `without its tones that are too quiet to configure or outside the VDSL2 Annex C band plan`,
      ],
      [ceiling, `within the ${MAX_CARRIER_BANDS} bands of a carrier mask`],
      [spectrum.tones, `under ${MAX_BREAKPOINTS[direction]} breakpoints and one maximum PSD`],
    ];
    for (const [levels, constraint] of stages) {
      const kbps = rateKbpsOf(levels);
      if (kbps < MIN_RATE_SHARE * ownKbps) {
        throw refusal(
          `keeps ${kbps} of ${ownKbps} kbit/s ${constraint}, which is under ${MIN_RATE_SHARE * 100} %`,
        );
      }
    }
    return spectrum;
  });

  const carrierBands = runs.map(({ levels }) => ({
    firstTone: levels[0]!.tone,
    lastTone: levels.at(-1)!.tone,
  }));
  return { id: profile.id, maxTotalPowerDbm: profile.maxTotalPowerDbm, carrierBands, ...spectra };
}
