const KBPS_PER_BIT = 4;
export const RATE_STEP_KBPS = 32;
const MIN_BITS = 2;

/** floor(log2(1 + SNR / gap)), capped, and none where that is under two. Both ratios are linear. */
export function toneBits(snr: number, gap: number, maxBits: number): number {
  const levels = 1 + snr / gap;
  const bits = levels >= 1 << maxBits ? maxBits : 31 - Math.clz32(levels);
  return bits < MIN_BITS ? 0 : bits;
}

export const rateKbps = (bits: number): number =>
  Math.floor((bits * KBPS_PER_BIT) / RATE_STEP_KBPS) * RATE_STEP_KBPS;
