import { rateKbps, toneBits } from './bit-loading';
import type { Noise } from './crosstalk';
import { fromDb } from './decibels';
import { TONES } from './grid';
import type { ByDirection, VictimId } from './victims';

const PILOT_TONE = 64;
const MAX_BITS = 8;
const FULL_RATE_GAP_DB = 12.75;
const LITE_GAP_DB = 10.75;

/** Tones whose bits add up to one rate, rounded on its own. */
export interface Channel {
  tones: Uint16Array;
  transmitMwPerHz: Float64Array;
  gap: number;
}

type ToneRange = [first: number, last: number];

function channel(gapDb: number, dbmPerHz: (frequencyMHz: number) => number, ...ranges: ToneRange[]): Channel {
  const tones = ranges
    .flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, i) => first + i))
    .filter((tone) => tone !== PILOT_TONE);
  return {
    tones: Uint16Array.from(tones),
    transmitMwPerHz: Float64Array.from(tones, (tone) => fromDb(dbmPerHz(TONES.frequencyHz(tone) / 1e6))),
    gap: fromDb(gapDb),
  };
}

function exchangeDbmPerHz(frequencyMHz: number): number {
  if (frequencyMHz < 1.104) return -40;
  if (frequencyMHz < 1.622) return -40 - 18.02 * Math.log2(frequencyMHz / 1.104);
  if (frequencyMHz < 4) return -50 - 2.89 * Math.log2(frequencyMHz / 1.622);
  return -55;
}

const ADSL_UPSTREAM = channel(LITE_GAP_DB, () => -38, [6, 31]);
const VDSL_UPSTREAM = channel(
  FULL_RATE_GAP_DB,
  (frequencyMHz) => (frequencyMHz < 8.5 ? -53 : -54),
  [928, 1205],
  [1972, 2342],
  [2354, 2782],
);

const adsl = (gapDb: number, ...ranges: ToneRange[]): ByDirection<Channel[]> => ({
  downstream: [channel(gapDb, exchangeDbmPerHz, ...ranges)],
  upstream: [ADSL_UPSTREAM],
});

const G992_1 = adsl(FULL_RATE_GAP_DB, [33, 255]);
const G992_2 = adsl(LITE_GAP_DB, [33, 127]);

export const DMT_VICTIMS: Record<Exclude<VictimId, 'tcm-isdn'>, ByDirection<Channel[]>> = {
  'g992.1-a': G992_1,
  'g992.2-a': G992_2,
  'g992.1-c': G992_1,
  'g992.2-c': G992_2,
  'g992.1-i': adsl(FULL_RATE_GAP_DB, [33, 419], [464, 511]),
  'quad-adsl': adsl(FULL_RATE_GAP_DB, [33, 419], [464, 811]),
  'g-mask-plus': {
    ...adsl(FULL_RATE_GAP_DB, [33, 417], [464, 811], [1206, 1623], [1693, 1971]),
    upstream: [ADSL_UPSTREAM, VDSL_UPSTREAM],
  },
};

/** No victim uses this tone or a higher one. */
export const VICTIM_TONE_COUNT = VDSL_UPSTREAM.tones.at(-1)! + 1;

/** `gains` is |H(f, ℓ)|² on each tone. */
export function dmtRateKbps(channels: Channel[], noise: Noise, gains: Float64Array): number {
  let total = 0;
  for (const { tones, transmitMwPerHz, gap } of channels) {
    let bits = 0;
    for (let i = 0; i < tones.length; i++) {
      const tone = tones[i]!;
      const gain = gains[tone]!;
      const snr = (transmitMwPerHz[i]! * gain) / (noise.fixed[tone]! + noise.farEnd[tone]! * gain);
      bits += toneBits(snr, gap, MAX_BITS);
    }
    total += rateKbps(bits);
  }
  return total;
}
