import type { Criteria, LengthRange, Mask } from '../catalogue.schema';
import { worstShortfalls } from '../limits';
import { totalPowerDbm } from '../mask';
import { ownRateKbps, transmitterOf } from '../own-rate';
import { victimRatesAt } from '../victim-rates';
import { byDirection, type ByDirection, byVictim } from '../victims';
import type { Shape } from './design.schema';
import { DS1_START_MHZ, DS2_END_MHZ, shapedMask, UNSHAPED_M2_MASK } from './shaped-mask';

export const CUTOFFS_MHZ = [DS1_START_MHZ, 0.2, 0.276, 0.39, 0.5, 0.64, 0.8, 0.95, 1.104, 1.622, 2];
const SHAPING_LENGTHS_M = Array.from({ length: 121 }, (_, i) => i * 50);
const END_STEP = 1.02;

/** Descending: each band's top, then down through it in steps of 2 %. */
const SHAPING_ENDS_MHZ = UNSHAPED_M2_MASK.filter(({ band, fromMHz }) => band && fromMHz < DS2_END_MHZ)
  .reverse()
  .flatMap(({ fromMHz, toMHz }) =>
    Array.from(
      { length: Math.ceil(Math.log(toMHz! / fromMHz) / Math.log(END_STEP)) },
      (_, i) => Math.round((toMHz! / END_STEP ** i) * 1000) / 1000,
    ),
  );

export type PassTest = (masks: ByDirection<Mask>) => boolean;

/** Returns the first of the criteria lengths `first` to `last` at which a pair of masks fails, or -1. */
function failureFinder(
  criteria: Criteria,
  first: number,
  last: number,
): (masks: ByDirection<Mask>) => number {
  const part: Criteria = {
    lengthsM: criteria.lengthsM.slice(first, last + 1),
    minKbps: byVictim((victim) =>
      byDirection((direction) => criteria.minKbps[victim][direction].slice(first, last + 1)),
    ),
  };
  const ratesUnder = victimRatesAt(part.lengthsM);
  return (masks) => {
    const index = worstShortfalls(ratesUnder(masks), part).findIndex((shortfall) => shortfall !== null);
    return index < 0 ? -1 : first + index;
  };
}

/** Whether masks pass over a whole range. An end between two criteria lengths needs both of them. */
export function passTestFor(criteria: Criteria, { minM, maxM }: LengthRange): PassTest {
  const { lengthsM } = criteria;
  const first = Math.max(
    0,
    lengthsM.findLastIndex((lengthM) => lengthM <= minM),
  );
  const beyond = lengthsM.findIndex((lengthM) => lengthM >= (maxM ?? Infinity));
  const failureInRange = failureFinder(criteria, first, beyond < 0 ? lengthsM.length - 1 : beyond);
  // Most candidates fail where the one before them did, which is much quicker to find out.
  let failureAtSuspect = failureFinder(criteria, first, first);
  return (masks) => {
    if (failureAtSuspect(masks) >= 0) return false;
    const failure = failureInRange(masks);
    if (failure >= 0) failureAtSuspect = failureFinder(criteria, failure, failure);
    return failure < 0;
  };
}

export interface RatedShape {
  shape: Shape;
  kbps: number;
}

/**
 * The fastest shape on the grid that passes and exceeds `aboveKbps`.
 * More shaping never raises the own rate and never harms a
 * victim, so for each cut-off one walk along the edge between passing and failing finds its best.
 */
export function fastestShape(
  passes: PassTest,
  upstream: Mask,
  maxTotalPowerDbm: number,
  aboveKbps: number,
): RatedShape | null {
  let best: RatedShape | null = null;
  for (const cutoffMHz of CUTOFFS_MHZ) {
    const endsMHz = SHAPING_ENDS_MHZ.filter((endMHz) => endMHz > cutoffMHz);
    let length = 0;
    let end = 0;
    while (length < SHAPING_LENGTHS_M.length && end < endsMHz.length) {
      const shapingM = SHAPING_LENGTHS_M[length]!;
      const shape = { shapingM, shapingEndMHz: shapingM === 0 ? cutoffMHz : endsMHz[end]!, cutoffMHz };
      const downstream = shapedMask(shape);
      const kbps = ownRateKbps(transmitterOf(downstream));
      if (kbps <= (best?.kbps ?? aboveKbps)) {
        if (shapingM === 0) break;
        end++;
      } else if (passes({ downstream, upstream }) && totalPowerDbm(downstream) <= maxTotalPowerDbm) {
        best = { shape, kbps };
      } else {
        length++;
      }
    }
  }
  return best;
}
