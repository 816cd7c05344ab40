import type { Mask } from './catalogue.schema';
import { BACKGROUND_NOISE, fextCoupling, next } from './crosstalk';
import { TONES } from './grid';
import { sampleNominal } from './mask';
import { oncePerMask } from './once-per-mask';
import { rateOnKbps, transmitterOf } from './own-rate';
import { type ByDirection, byDirection, DIRECTIONS } from './victims';

/** The distances from the cabinet at which two cabinet-fed systems are put side by side. */
export const NEIGHBOUR_DISTANCES_M = [100, 300, 500, 1000] as const;

/** What each of a neighbour's rates is for, in their order. */
export const NEIGHBOUR_CASES = DIRECTIONS.flatMap((direction) =>
  NEIGHBOUR_DISTANCES_M.map((distanceM) => ({ direction, distanceM })),
);

const OPPOSITE = { downstream: 'upstream', upstream: 'downstream' } as const;

/** By tone: NEXT, and for each distance |H(f, x)|² and FEXT(x, x). */
interface Couplings {
  nearEnd: Float64Array;
  paths: { gain: Float64Array; farEnd: Float64Array }[];
}

let couplings: Couplings | undefined;

/** On at least the first `size` tones. They depend on the cable alone, so they are kept. */
function couplingsOn(size: number): Couplings {
  if (couplings && couplings.nearEnd.length >= size) return couplings;
  const onTones = (valueAt: (tone: number) => number): Float64Array =>
    new Float64Array(size).map((_, tone) => valueAt(tone));
  const paths = NEIGHBOUR_DISTANCES_M.map((distanceM) => {
    const gain = onTones((tone) => TONES.gain(tone, distanceM));
    return {
      gain,
      farEnd: onTones((tone) => fextCoupling(TONES.frequencyHz(tone), distanceM) * gain[tone]!),
    };
  });
  return (couplings = { nearEnd: onTones((tone) => next(TONES.frequencyHz(tone))), paths });
}

/**
 * Prepares cabinet-fed victims, and returns what a pair of masks leaves each of them, in the order of
 * `NEIGHBOUR_CASES`. SNR = P_V |H|² / (P_X·FEXT(x, x) + Q_X·NEXT + W).
 */
export function neighbourRatesOf(
  victims: readonly ByDirection<Mask>[],
): (disturber: ByDirection<Mask>) => number[][] {
  const transmitterFor = oncePerMask(transmitterOf);
  const lastTones = victims.flatMap((masks) =>
    DIRECTIONS.map((direction) => transmitterFor(masks[direction]).tones.at(-1) ?? 0),
  );
  const size = Math.max(0, ...lastTones) + 1;
  const { nearEnd, paths } = couplingsOn(size);

  return (disturber) => {
    const psd = byDirection((direction) => sampleNominal(disturber[direction], TONES, size));
    const ratesOf = byDirection((direction) => {
      const [along, against] = [psd[direction], psd[OPPOSITE[direction]]];
      const channels = paths.map(({ gain, farEnd }) => {
        const snr = new Float64Array(size);
        for (let i = 0; i < size; i++) {
          snr[i] = gain[i]! / (along[i]! * farEnd[i]! + against[i]! * nearEnd[i]! + BACKGROUND_NOISE);
        }
        return snr;
      });
      return oncePerMask((mask) => channels.map((snr) => rateOnKbps(transmitterFor(mask), snr)));
    });
    return victims.map((masks) => DIRECTIONS.flatMap((direction) => ratesOf[direction](masks[direction])));
  };
}
