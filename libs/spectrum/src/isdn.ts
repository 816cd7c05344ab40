import type { Noise } from './crosstalk';
import { toDb } from './decibels';
import { MIDPOINTS } from './grid';

const RATE_KBPS = 144;
const BAUD_HZ = 320e3;
const PULSE_VOLTS = 3;
const FILTER_CORNER_HZ = 640e3;
/** mW to V² across the 110 Ω termination. */
const VOLTS_SQUARED_PER_MW = 0.11;
const REQUIRED_SNR_DB = 26.46;
/** Fitted to the published rates. */
const IMPLEMENTATION_LOSS_DB = 0.5;

/** The integral runs over this many points of `MIDPOINTS`. */
export const ISDN_POINT_COUNT = BAUD_HZ / MIDPOINTS.stepHz;

const sinc = (x: number): number => Math.sin(Math.PI * x) / (Math.PI * x);

/** target² / pulse² · df: how much the linear equaliser amplifies noise, cable aside. */
const EQUALISER_WEIGHTS = Float64Array.from({ length: ISDN_POINT_COUNT }, (_, i) => {
  const f = MIDPOINTS.frequencyHz(i);
  const t = 1 / BAUD_HZ;
  const pulse = (PULSE_VOLTS * t * sinc((f * t) / 2)) ** 2 / (1 + (f / FILTER_CORNER_HZ) ** 4);
  const target = (t * Math.cos((Math.PI * f * t) / 2) ** 2) ** 2;
  return (target / pulse) * MIDPOINTS.stepHz;
});

/** TCM-ISDN works at its one rate or not at all. `gains` is |H(f, ℓ)|² on each point. */
export function isdnRateKbps(noise: Noise, gains: Float64Array): number {
  let noiseToSignal = 0;
  for (let i = 0; i < ISDN_POINT_COUNT; i++) {
    const noiseAtSender = noise.fixed[i]! / gains[i]! + noise.farEnd[i]!;
    noiseToSignal += VOLTS_SQUARED_PER_MW * noiseAtSender * EQUALISER_WEIGHTS[i]!;
  }
  return -toDb(noiseToSignal) - IMPLEMENTATION_LOSS_DB >= REQUIRED_SNR_DB ? RATE_KBPS : 0;
}
