import { attenuationDbPerM } from './cable';
import { fromDb } from './decibels';

export const TONE_SPACING_HZ = 4312.5;
/** The model, and total power, end here. */
export const TOP_FREQUENCY_HZ = 30e6;

/** Evenly spaced frequencies. Remembers the reference cable's loss at each, which is slow to compute. */
export class Grid {
  private readonly losses: Float64Array;

  constructor(
    readonly firstHz: number,
    readonly stepHz: number,
    readonly size: number,
  ) {
    this.losses = new Float64Array(size);
  }

  frequencyHz(index: number): number {
    return this.firstHz + index * this.stepHz;
  }

  lossDbPerM(index: number): number {
    return (this.losses[index] ||= attenuationDbPerM(this.frequencyHz(index)));
  }

  /** |H(f, x)|²: the share of power that is left after `lengthM` of the reference cable. */
  gain(index: number, lengthM: number): number {
    return fromDb(-this.lossDbPerM(index) * lengthM);
  }
}

/** The DMT tones; the index is the tone number. */
export const TONES = new Grid(0, TONE_SPACING_HZ, Math.floor(TOP_FREQUENCY_HZ / TONE_SPACING_HZ) + 1);

/** Midpoints of 1 kHz steps, for integrals over frequency. */
export const MIDPOINTS = new Grid(500, 1000, TOP_FREQUENCY_HZ / 1000);
