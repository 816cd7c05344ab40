import type { Eligibility } from './eligibility';
import { toDecimetres } from './length';
import { permissibleProfiles, type ProfileRule } from './permissibility';

/**
 * The plain rule, compiled. No limit falls inside a band, so one answer holds for all of it. Lengths
 * are whole decimetres, which makes a single point such as 750 m a band like any other.
 */
export class BandTable {
  /** Ascending, from 0. A band ends where the next one starts. */
  readonly startsDm: readonly number[];
  private readonly byEligibility: (readonly (readonly string[])[] | undefined)[] = [];

  /** `others` are never permissible, but each of them too gives one answer for a whole band. */
  constructor(
    readonly profiles: readonly ProfileRule[],
    readonly others: readonly ProfileRule[] = [],
  ) {
    const edges = [...profiles, ...others].flatMap(({ limits }) =>
      limits.flatMap(({ minM, maxM }) => [toDecimetres(minM), maxM === null ? 0 : toDecimetres(maxM) + 1]),
    );
    this.startsDm = [...new Set([0, ...edges])].sort((a, b) => a - b);
  }

  bandOf(lengthDm: number): number {
    let low = 0;
    let high = this.startsDm.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.startsDm[middle]! <= lengthDm) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** For each band, the permissible profiles, the selected one first. */
  bandsFor(eligibility: Eligibility): readonly (readonly string[])[] {
    return (this.byEligibility[eligibility] ??= this.startsDm.map((startDm) =>
      Object.freeze(permissibleProfiles(this.profiles, startDm / 10, eligibility)),
    ));
  }

  permissible(lengthDm: number, eligibility: Eligibility): readonly string[] {
    return this.bandsFor(eligibility)[this.bandOf(lengthDm)]!;
  }
}
