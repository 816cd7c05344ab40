import { firstIndexWhere } from '../bisection';

/** Stretches of frequency, ascending and without overlap, over each of which a PSD is constant. */
export interface Cells {
  startsHz: Float64Array;
  endsHz: Float64Array;
}

export type PowerBetween = (fromHz: number, toHz: number) => number;

/** Returns the power in mW between any two frequencies. Outside the cells there is none. */
export function powerIntegral({ startsHz, endsHz }: Cells, mwPerHz: Float64Array): PowerBetween {
  const count = mwPerHz.length;
  // A tree of partial sums, not a running total: subtracting two totals would lose a stop band's
  // power in the rounding of a pass band's.
  const sums = new Float64Array(2 * count);
  for (let i = 0; i < count; i++) sums[count + i] = mwPerHz[i]! * (endsHz[i]! - startsHz[i]!);
  for (let i = count - 1; i > 0; i--) sums[i] = sums[2 * i]! + sums[2 * i + 1]!;

  return (fromHz, toHz) => {
    const first = firstIndexWhere(count, (i) => endsHz[i]! > fromHz);
    const last = firstIndexWhere(count, (i) => startsHz[i]! >= toHz) - 1;
    if (last < first) return 0;
    const partOf = (i: number): number =>
      mwPerHz[i]! * (Math.min(toHz, endsHz[i]!) - Math.max(fromHz, startsHz[i]!));
    let power = first === last ? partOf(first) : partOf(first) + partOf(last);
    for (let low = count + first + 1, high = count + last; low < high; low >>= 1, high >>= 1) {
      if (low & 1) power += sums[low++]!;
      if (high & 1) power += sums[--high]!;
    }
    return power;
  };
}
