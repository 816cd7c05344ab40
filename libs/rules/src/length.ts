import {
  attenuationDbPerM,
  type GaugeMm,
  GAUGES_MM,
  REFERENCE_FREQUENCY_HZ,
  REFERENCE_GAUGE_MM,
} from '#spectrum';

/** A stretch of cable. It has `gaugeMm` or `dbPerKm`, never both. */
export interface CableSegment {
  /** Polyethylene quad cable of this gauge. */
  gaugeMm?: GaugeMm;
  /** Any other cable, by its loss at 160 kHz. */
  dbPerKm?: number;
  lengthM: number;
}

/** Loss at 160 kHz by gauge, to the three decimals that planners work with: 11.325 for 0.4 mm. */
const LOSS_DB_PER_KM = new Map(
  GAUGES_MM.map((gauge) => [gauge, Math.round(attenuationDbPerM(REFERENCE_FREQUENCY_HZ, gauge) * 1e6) / 1e3]),
);

export const REFERENCE_LOSS_DB_PER_KM = LOSS_DB_PER_KM.get(REFERENCE_GAUGE_MM)!;

export const lossDbPerKmOf = ({ gaugeMm, dbPerKm }: Omit<CableSegment, 'lengthM'>): number =>
  dbPerKm ?? LOSS_DB_PER_KM.get(gaugeMm!)!;

/** A segment as a plant file holds it: `0.4:300` or `13.5dB/km:300`. */
export const segmentText = ({ gaugeMm, dbPerKm, lengthM }: CableSegment): string =>
  `${gaugeMm ?? `${dbPerKm}dB/km`}:${lengthM}`;

/** Well above the float error of any length in range, and far below anything typed. */
const HALF_UP_SLACK = 1e-9;

/** Whole decimetres, rounded half up. Lengths are stored and compared in this unit. */
export const toDecimetres = (lengthM: number): number => Math.floor(lengthM * 10 + 0.5 + HALF_UP_SLACK);

export const roundLengthM = (lengthM: number): number => toDecimetres(lengthM) / 10;

export const lengthFromLossM = (lossDb: number): number =>
  roundLengthM((lossDb / REFERENCE_LOSS_DB_PER_KM) * 1000);

export const lengthFromSegmentsM = (segments: readonly CableSegment[]): number =>
  roundLengthM(
    segments.reduce(
      (sum, segment) => sum + segment.lengthM * (lossDbPerKmOf(segment) / REFERENCE_LOSS_DB_PER_KM),
      0,
    ),
  );
