import { LRUCache } from 'lru-cache';
import type { Judge } from '#rules';
import {
  type ByDirection,
  byDirection,
  type Definition,
  DIRECTIONS,
  ownRateKbps,
  RANKING_DISTANCE_M,
  type Transmitter,
  transmitterOf,
} from '#spectrum';
import type { RateChange, RemediatedLine } from './remediation.schema';

interface Estimates {
  transmitters: ByDirection<Transmitter>;
  byDistanceM: LRUCache<number, ByDirection<number>>;
}

const outdatedEstimates = new WeakMap<Definition, Estimates>();

/** A profile's rate with the masks that a version gave it; unknown for a name that no version defines. */
export function estimateKbps(
  judge: Judge,
  profile: string,
  version: number | null,
  cabinetDistanceM: number | null,
): ByDirection<number> | undefined {
  if (judge.rulebook.has(profile) && !judge.outdatedRule(profile, version)) {
    return judge.rulebook.estimateKbps(profile, cabinetDistanceM);
  }
  const definition = judge.definitionOf(profile, version);
  if (!definition) return undefined;
  if (!outdatedEstimates.has(definition)) {
    outdatedEstimates.set(definition, {
      transmitters: byDirection((direction) => transmitterOf(definition.masks[direction])),
      byDistanceM: new LRUCache({ max: 2000 }),
    });
  }
  const { transmitters, byDistanceM } = outdatedEstimates.get(definition)!;
  const distanceM = cabinetDistanceM ?? RANKING_DISTANCE_M;
  if (!byDistanceM.has(distanceM)) {
    byDistanceM.set(
      distanceM,
      byDirection((direction) => ownRateKbps(transmitters[direction], distanceM)),
    );
  }
  return byDistanceM.get(distanceM);
}

export const NO_RATE_CHANGE: RateChange = {
  ...byDirection(() => ({ linesGaining: 0, linesLosing: 0, gainedKbps: 0, lostKbps: 0, worstLossKbps: 0 })),
  linesUnknown: 0,
};

export function rateChangeAfter(before: RateChange, moves: RemediatedLine[]): RateChange {
  const change = structuredClone(before);
  for (const { fromKbps, toKbps } of moves) {
    if (!fromKbps || !toKbps) {
      change.linesUnknown++;
      continue;
    }
    for (const direction of DIRECTIONS) {
      const sums = change[direction];
      const gainKbps = toKbps[direction] - fromKbps[direction];
      if (gainKbps > 0) {
        sums.linesGaining++;
        sums.gainedKbps += gainKbps;
      } else if (gainKbps < 0) {
        sums.linesLosing++;
        sums.lostKbps -= gainKbps;
        sums.worstLossKbps = Math.max(sums.worstLossKbps, -gainKbps);
      }
    }
  }
  return change;
}
