import { fromDb } from './decibels';
import type { Grid } from './grid';
import { NOMINAL_BELOW_MASK_DB } from './mask';

/** W, in mW/Hz. */
export const BACKGROUND_NOISE = fromDb(-140);

const COUPLING_REFERENCE_HZ = 160e3;
const NEXT_COUPLING = fromDb(-50);
const FEXT_COUPLING_PER_KM = fromDb(-51.5);

// Where the cabinet's pairs run beside the victim. Fitted to the published rates: see docs/model.md.
const DOWNSTREAM_PATHS_M = [
  { coupled: 200, path: 350 },
  { coupled: 50, path: 50 },
];
const UPSTREAM_NEXT_PATH_M = 250;
const UPSTREAM_COUPLED_M = 275;

export const next = (frequencyHz: number): number =>
  NEXT_COUPLING * (frequencyHz / COUPLING_REFERENCE_HZ) ** 1.5;

/** FEXT(coupled, path) without its last factor, the path's |H|². */
export const fextCoupling = (frequencyHz: number, coupledM: number): number =>
  FEXT_COUPLING_PER_KM * (frequencyHz / COUPLING_REFERENCE_HZ) ** 2 * (coupledM / 1000);

/** S: the nominal skirt of exchange-fed ADSL, in mW/Hz. It is there whatever the cabinet sends. */
function adslSkirt(frequencyHz: number): number {
  const maskDbmPerHz =
    frequencyHz <= 80e3
      ? -92.5 + 4.63 * Math.log2(frequencyHz / 4e3)
      : -72.5 + 36 * Math.log2(frequencyHz / 80e3);
  return fromDb(maskDbmPerHz - NOMINAL_BELOW_MASK_DB);
}

/** The noise at a victim of length ℓ is `fixed + farEnd · |H(f, ℓ)|²`, in mW/Hz at each grid point. */
export interface Noise {
  fixed: Float64Array;
  farEnd: Float64Array;
}

/** A profile's nominal PSDs, D and U, in mW/Hz on a grid. */
export interface Disturber {
  grid: Grid;
  downstream: Float64Array;
  upstream: Float64Array;
}

export function downstreamNoise({ grid, downstream, upstream }: Disturber): Noise {
  const fixed = downstream.map((psd, i) => {
    const frequencyHz = grid.frequencyHz(i);
    let fext = 0;
    for (const { coupled, path } of DOWNSTREAM_PATHS_M) {
      fext += fextCoupling(frequencyHz, coupled) * grid.gain(i, path);
    }
    return psd * fext + upstream[i]! * next(frequencyHz) + BACKGROUND_NOISE;
  });
  return { fixed, farEnd: new Float64Array(fixed.length) };
}

function upstreamNoise({ grid, upstream }: Disturber, nearEnd: (index: number) => number): Noise {
  return {
    fixed: upstream.map((_, i) => nearEnd(i) + BACKGROUND_NOISE),
    farEnd: upstream.map((psd, i) => psd * fextCoupling(grid.frequencyHz(i), UPSTREAM_COUPLED_M)),
  };
}

const LAST_ADSL_UPSTREAM_TONE = 31;

export function dmtUpstreamNoise(disturber: Disturber): Noise {
  const { grid, downstream } = disturber;
  return upstreamNoise(disturber, (tone) => {
    if (tone > LAST_ADSL_UPSTREAM_TONE) return 0;
    const frequencyHz = grid.frequencyHz(tone);
    const psd = Math.max(downstream[tone]!, adslSkirt(frequencyHz));
    return psd * next(frequencyHz) * grid.gain(tone, UPSTREAM_NEXT_PATH_M);
  });
}

export function isdnUpstreamNoise(disturber: Disturber): Noise {
  return upstreamNoise(disturber, (i) => disturber.downstream[i]! * next(disturber.grid.frequencyHz(i)));
}
