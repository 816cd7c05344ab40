import type { Mask } from './catalogue.schema';
import { type Disturber, dmtUpstreamNoise, downstreamNoise, isdnUpstreamNoise } from './crosstalk';
import { DMT_VICTIMS, dmtRateKbps, VICTIM_TONE_COUNT } from './dmt';
import { type Grid, MIDPOINTS, TONES } from './grid';
import { ISDN_POINT_COUNT, isdnRateKbps } from './isdn';
import { sampleNominal } from './mask';
import { byDirection, type ByDirection, byVictim, type RateTable } from './victims';

const gainsAt = (lengthsM: readonly number[], grid: Grid, size: number): Float64Array[] =>
  lengthsM.map((lengthM) => new Float64Array(size).map((_, i) => grid.gain(i, lengthM)));

const disturber = (masks: ByDirection<Mask>, grid: Grid, size: number): Disturber => ({
  grid,
  ...byDirection((direction) => sampleNominal(masks[direction], grid, size)),
});

/**
 * Prepares victims of the given lengths, and returns what a pair of masks leaves each of them. The
 * cable's part is computed once, so call the result for as many masks as there are.
 */
export function victimRatesAt(lengthsM: readonly number[]): (masks: ByDirection<Mask>) => RateTable {
  const dmtGains = gainsAt(lengthsM, TONES, VICTIM_TONE_COUNT);
  const isdnGains = gainsAt(lengthsM, MIDPOINTS, ISDN_POINT_COUNT);

  return (masks) => {
    const onTones = disturber(masks, TONES, VICTIM_TONE_COUNT);
    const onMidpoints = disturber(masks, MIDPOINTS, ISDN_POINT_COUNT);
    const dmtNoise = { downstream: downstreamNoise(onTones), upstream: dmtUpstreamNoise(onTones) };
    const isdnNoise = { downstream: downstreamNoise(onMidpoints), upstream: isdnUpstreamNoise(onMidpoints) };

    return byVictim((victim) =>
      byDirection((direction) =>
        victim === 'tcm-isdn'
          ? isdnGains.map((gains) => isdnRateKbps(isdnNoise[direction], gains))
          : dmtGains.map((gains) => dmtRateKbps(DMT_VICTIMS[victim][direction], dmtNoise[direction], gains)),
      ),
    );
  };
}
