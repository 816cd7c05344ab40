import { standingFromCode, zeroCounts } from '#rules';
import type { Tally } from './plant.schema';

export interface Counted {
  /** A standing's code. */
  standing: number;
  lines: number;
}

export function tallyOf(rows: Counted[]): Tally {
  const tally = { total: 0, counts: zeroCounts(), outdated: 0 };
  for (const { standing, lines } of rows) {
    const { verdict, outdated } = standingFromCode(standing);
    tally.total += lines;
    tally.counts[verdict] += lines;
    if (outdated) tally.outdated += lines;
  }
  return tally;
}
