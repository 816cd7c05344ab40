import { rateKbps, toneBits } from './bit-loading';
import type { Mask } from './catalogue.schema';
import { BACKGROUND_NOISE, fextCoupling } from './crosstalk';
import { fromDb } from './decibels';
import { TONES } from './grid';
import { bandTones, sampleNominal } from './mask';

/** Profiles are ranked by their downstream rate at this distance from the cabinet. */
export const RANKING_DISTANCE_M = 300;

const GAP = fromDb(12.75);
const MAX_BITS = 15;

/** The tones that a transmitter uses, and its nominal PSD in mW/Hz indexed by tone number. */
export interface Transmitter {
  tones: readonly number[];
  mwPerHz: Float64Array;
}

export const transmitterOf = (mask: Mask): Transmitter => ({
  tones: bandTones(mask),
  mwPerHz: sampleNominal(mask, TONES),
});

/** A planning estimate, under worst-case crosstalk from lines like itself. */
export function ownRateKbps({ tones, mwPerHz }: Transmitter, distanceM = RANKING_DISTANCE_M): number {
  let bits = 0;
  for (const tone of tones) {
    const received = mwPerHz[tone]! * TONES.gain(tone, distanceM);
    const noise = received * fextCoupling(TONES.frequencyHz(tone), distanceM) + BACKGROUND_NOISE;
    bits += toneBits(received / noise, GAP, MAX_BITS);
  }
  return rateKbps(bits);
}

/** A transmitter's rate where each tone's SNR is its PSD times `snrPerMwPerHz`. */
export function rateOnKbps({ tones, mwPerHz }: Transmitter, snrPerMwPerHz: Float64Array): number {
  let bits = 0;
  for (let i = 0; i < tones.length; i++) {
    const tone = tones[i]!;
    bits += toneBits(mwPerHz[tone]! * snrPerMwPerHz[tone]!, GAP, MAX_BITS);
  }
  return rateKbps(bits);
}
