import {
  type ByDirection,
  byDirection,
  type Direction,
  fromDb,
  NOMINAL_BELOW_MASK_DB,
  type PsdPoint,
  toDb,
  TONES,
} from '#spectrum';
import { directionOfTone, isUs0 } from '../annex-c';
import { interpolate, type ToneLevel } from '../breakpoints';
import { isInBands, type SpectrumSettings } from './port-settings';

/** What a transmitter keeps to in an RFI band. */
const RFI_DBM_PER_HZ = -80;

/**
 * That a device keeps to 3.5 dB above its maximum nominal PSD is unverified. So where breakpoints allow more,
 * it excuses them only if it holds the port down with this much to spare.
 */
const NOMINAL_SPARE_DB = 0.5;

export interface PortTone extends ToneLevel {
  /** What the level would be without the maximum nominal PSD. */
  shapedDbmPerHz: number;
}

/** The most that a port may transmit in one direction, as a mask. */
export interface Ceiling {
  /** Those left on, ascending. */
  tones: PortTone[];
  powerDbm: number;
}

export type PortSpectrum = ByDirection<Ceiling>;

const TONE_DIRECTIONS = Array.from({ length: TONES.size }, (_, tone) => directionOfTone(tone));

/** The limit mask is given no credit: where no breakpoint reaches, only the maximum nominal PSD holds. */
function ceilingOf(settings: SpectrumSettings, direction: Direction): Ceiling {
  const { carrierBands, rfiBands, lastTone, hasUs0 } = settings;
  const { breakpoints, maxNominalDbmPerHz, maxPowerDbm } = settings[direction];
  const cap = maxNominalDbmPerHz + NOMINAL_BELOW_MASK_DB;
  const [first, last] = [breakpoints[0]?.tone ?? Infinity, breakpoints.at(-1)?.tone ?? -Infinity];
  const tones: PortTone[] = [];
  let mw = 0;
  for (const [tone, sender] of TONE_DIRECTIONS.entries()) {
    if (sender !== direction || tone > lastTone || !isInBands(carrierBands, tone)) continue;
    if (isUs0(tone) && !hasUs0) continue;
    const shapedDbmPerHz = Math.min(
      first <= tone && tone <= last && !isUs0(tone) ? interpolate(breakpoints, tone) : cap,
      isInBands(rfiBands, tone) ? RFI_DBM_PER_HZ : Infinity,
    );
    const dbmPerHz = Math.min(shapedDbmPerHz, cap + NOMINAL_SPARE_DB);
    tones.push({ tone, dbmPerHz, shapedDbmPerHz });
    mw += fromDb(dbmPerHz - NOMINAL_BELOW_MASK_DB) * TONES.stepHz;
  }
  return { tones, powerDbm: Math.min(maxPowerDbm, toDb(mw)) };
}

export const portSpectrum = (settings: SpectrumSettings): PortSpectrum =>
  byDirection((direction) => ceilingOf(settings, direction));

/** A line to draw for each run of tones that are on, with a point only where it bends. */
export function outlineOf({ tones }: Ceiling): PsdPoint[][] {
  const runs: PsdPoint[][] = [];
  for (const [i, { tone, dbmPerHz }] of tones.entries()) {
    const [before, after] = [-1, 1].map((step) =>
      tones[i + step]?.tone === tone + step ? tones[i + step]!.dbmPerHz : NaN,
    ) as [number, number];
    if (Number.isNaN(before)) runs.push([]);
    if (Math.abs(before + after - 2 * dbmPerHz) < 1e-9) continue;
    runs.at(-1)!.push({ frequencyHz: TONES.frequencyHz(tone), dbmPerHz: Math.round(dbmPerHz * 100) / 100 });
  }
  return runs;
}
