import type { Mask } from '../catalogue.schema';
import { TOP_FREQUENCY_HZ } from '../grid';
import { segmentDbmPerHz, segmentEndHz, toHz } from '../mask';
import type { PsdPoint } from './conformance.schema';

const MAX_TRACE_POINTS = 1000;
const CURVE_STEPS = 600;

/** The point with the least margin in each of 1,000 stretches, so that no spur is thinned away. */
export function thinTrace(points: readonly PsdPoint[], marginsDb: Float64Array): PsdPoint[] {
  const stride = Math.ceil(points.length / MAX_TRACE_POINTS);
  return Array.from({ length: Math.ceil(points.length / stride) }, (_, stretch) => {
    let kept = stretch * stride;
    for (let i = kept; i < Math.min(points.length, (stretch + 1) * stride); i++) {
      if (marginsDb[i]! < marginsDb[kept]!) kept = i;
    }
    return points[kept]!;
  });
}

/** A mask as a line to draw: both ends of each segment, and points between them where it curves. */
export function maskOutline(mask: Mask, topHz = TOP_FREQUENCY_HZ): PsdPoint[] {
  return mask.flatMap((segment) => {
    const fromHz = toHz(segment.fromMHz);
    const widthHz = Math.min(segmentEndHz(segment), topHz) - fromHz;
    if (widthHz <= 0) return [];
    const steps =
      segment.dbPerOctave || segment.shapingM ? Math.ceil((widthHz / topHz) * CURVE_STEPS) + 3 : 1;
    return Array.from({ length: steps + 1 }, (_, i) => {
      const frequencyHz = fromHz + (widthHz * i) / steps;
      return { frequencyHz, dbmPerHz: Math.round(segmentDbmPerHz(segment, frequencyHz) * 100) / 100 };
    });
  });
}
