import type { CoverageGap, PsdPoint } from './conformance.schema';
import type { Cells } from './power-integral';

/** Analysers print rounded frequencies, so a step may look slightly wider than it was. */
const STEP_TOLERANCE = 1.02;
const MAX_GAPS = 20;

/** What each point stands for: half-way to its neighbours, or its own bandwidth where they are further. */
export function cellsOf(points: readonly PsdPoint[], bandwidthHz: number): Cells {
  const edge = (i: number, side: -1 | 1): number => {
    const ownHz = points[i]!.frequencyHz;
    const neighbourHz = points[i + side]?.frequencyHz ?? side * Infinity;
    return Math.abs(neighbourHz - ownHz) <= bandwidthHz * STEP_TOLERANCE
      ? (ownHz + neighbourHz) / 2
      : Math.max(0, ownHz + (side * bandwidthHz) / 2);
  };
  return {
    startsHz: Float64Array.from(points, (_, i) => edge(i, -1)),
    endsHz: Float64Array.from(points, (_, i) => edge(i, 1)),
  };
}

/** Where no cell lies. Gaps with only a single point between them are one stretch that is too coarse. */
export function gapsIn({ startsHz, endsHz }: Cells): CoverageGap[] {
  const gaps: CoverageGap[] = [];
  let previous = -Infinity;
  for (let i = 0; i <= startsHz.length; i++) {
    const fromHz = endsHz[i - 1] ?? 0;
    const toHz = startsHz[i] ?? Infinity;
    if (toHz <= fromHz) continue;
    if (previous === i - 1 && previous > 0 && i < startsHz.length)
      Object.assign(gaps.at(-1)!, { toHz, reason: 'too-coarse' });
    else gaps.push({ fromHz, toHz, reason: 'not-measured' });
    previous = i;
  }
  return gaps;
}

export const gapsBetween = (gaps: readonly CoverageGap[], fromHz: number, toHz: number): CoverageGap[] =>
  gaps
    .map((gap) => ({ ...gap, fromHz: Math.max(gap.fromHz, fromHz), toHz: Math.min(gap.toHz, toHz) }))
    .filter((gap) => gap.fromHz < gap.toHz);

/** A list short enough to read: the last entry spans all that did not fit. */
export const summariseGaps = (gaps: CoverageGap[]): CoverageGap[] =>
  gaps.length <= MAX_GAPS
    ? gaps
    : [
        ...gaps.slice(0, MAX_GAPS - 1),
        { fromHz: gaps[MAX_GAPS - 1]!.fromHz, toHz: gaps.at(-1)!.toHz, reason: 'too-coarse' },
      ];
