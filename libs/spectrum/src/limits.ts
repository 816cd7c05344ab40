import { type Criteria, type LengthRange, MAX_LENGTH_M } from './catalogue.schema';
import { type Direction, DIRECTIONS, type RateTable, VICTIM_IDS, type VictimId } from './victims';

/** A victim that misses its criterion at one length. */
export interface Shortfall {
  victim: VictimId;
  direction: Direction;
  lengthM: number;
  rateKbps: number;
  minKbps: number;
}

/** For each criteria length, the victim furthest below its criterion, or null where all reach theirs. */
export function worstShortfalls(rates: RateTable, criteria: Criteria): (Shortfall | null)[] {
  return criteria.lengthsM.map((lengthM, i) => {
    let worst: Shortfall | null = null;
    for (const victim of VICTIM_IDS) {
      for (const direction of DIRECTIONS) {
        const rateKbps = rates[victim][direction][i]!;
        const minKbps = criteria.minKbps[victim][direction][i]!;
        if (minKbps - rateKbps > (worst ? worst.minKbps - worst.rateKbps : 0)) {
          worst = { victim, direction, lengthM, rateKbps, minKbps };
        }
      }
    }
    return worst;
  });
}

/** Each run of passing lengths is a range. The first length stands for all below, the last for all above. */
export function computedLimits(rates: RateTable, criteria: Criteria): LengthRange[] {
  const passes = worstShortfalls(rates, criteria).map((shortfall) => shortfall === null);
  const ranges: LengthRange[] = [];
  for (const [i, lengthM] of criteria.lengthsM.entries()) {
    if (!passes[i]) continue;
    const maxM = i === passes.length - 1 ? null : lengthM;
    if (passes[i - 1]) ranges.at(-1)!.maxM = maxM;
    else ranges.push({ minM: i === 0 ? 0 : lengthM, maxM });
  }
  return ranges;
}

const endOf = (range: LengthRange): number => range.maxM ?? Infinity;

export const rangeHolds = (range: LengthRange, lengthM: number): boolean =>
  range.minM <= lengthM && lengthM <= endOf(range);

export const rangeCovers = (outer: LengthRange, inner: LengthRange): boolean =>
  outer.minM <= inner.minM && endOf(inner) <= endOf(outer);

/** A declaration narrows the physics and never widens it. */
export function cutLimits(computed: readonly LengthRange[], declared?: LengthRange): LengthRange[] {
  if (!declared) return [...computed];
  return computed.flatMap((range) => {
    const minM = Math.max(range.minM, declared.minM);
    const maxM = Math.min(endOf(range), endOf(declared));
    return minM <= maxM ? [{ minM, maxM: maxM === Infinity ? null : maxM }] : [];
  });
}

/** The lengths, in steps of 0.1 m, that lie in none of the ranges. */
export function uncoveredRanges(ranges: readonly LengthRange[], upToM: number): LengthRange[] {
  const gaps: LengthRange[] = [];
  let nextDm = 0;
  for (const range of ranges.toSorted((a, b) => a.minM - b.minM)) {
    const startDm = Math.round(range.minM * 10);
    if (startDm > nextDm) gaps.push({ minM: nextDm / 10, maxM: (startDm - 1) / 10 });
    nextDm = Math.max(nextDm, Math.round(endOf(range) * 10) + 1);
  }
  return nextDm <= upToM * 10 ? [...gaps, { minM: nextDm / 10, maxM: null }] : gaps;
}

/** What is left of `ranges` without the lengths in `removed`. */
export function rangesWithout(
  ranges: readonly LengthRange[],
  removed: readonly LengthRange[],
): LengthRange[] {
  const free = uncoveredRanges(removed, MAX_LENGTH_M);
  return ranges.flatMap((range) => cutLimits(free, range));
}

export const formatRange = ({ minM, maxM }: LengthRange): string =>
  maxM === null ? `${minM} m and longer` : `${minM}–${maxM} m`;

export const formatLimits = (limits: readonly LengthRange[]): string =>
  limits.map(formatRange).join(', ') || 'no length';
