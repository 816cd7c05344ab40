import { GAUGES_MM } from '#spectrum';
import { lossDbPerKmOf, REFERENCE_LOSS_DB_PER_KM, toDecimetres } from './length';

const perMille = GAUGES_MM.map((gaugeMm) => (1000 * lossDbPerKmOf({ gaugeMm })) / REFERENCE_LOSS_DB_PER_KM);

/** Equivalent metres in a kilometre of drop, of the thickest gauge and of the thinnest: 412 and 1,532. */
export const DROP_PER_MILLE = {
  least: Math.floor(Math.min(...perMille)),
  most: Math.ceil(Math.max(...perMille)),
} as const;

/** How far a sound record may be off. A loss kept to the half decibel is off by up to 22 m. */
export const RECORD_TOLERANCE_M = 25;
const TOLERANCE_DM = toDecimetres(RECORD_TOLERANCE_M);

export interface CabinetRecord {
  equivalentLengthM: number | null;
  cabinetDistanceM?: number | null;
}

/** Equivalent lengths from exchange to cabinet, both ends included. Integers, so a database agrees exactly. */
export interface FeederRange {
  minDm: number;
  maxDm: number;
}

/**
 * What a cabinet's lines say of their feeder. A line is doubtful if its own `feederRangeOf` ends below `minDm`
 * or starts above `maxDm`. Where equally many lines are on either side of a disagreement, `minDm` is above
 * `maxDm`, so that the same test doubts both sides.
 */
export interface Feeder extends FeederRange {
  /** The likeliest length. These two differ only where the lines are evenly split. */
  lowerDm: number;
  upperDm: number;
}

/** The feeders that a line's record allows. Without a cabinet distance, it only rules out a longer one. */
export function feederRangeOf({
  equivalentLengthM,
  cabinetDistanceM = null,
}: CabinetRecord): FeederRange | null {
  if (equivalentLengthM === null) return null;
  const lengthDm = toDecimetres(equivalentLengthM);
  if (cabinetDistanceM === null) return { minDm: 0, maxDm: lengthDm + TOLERANCE_DM };
  const dropDm = (perMille: number): number => Math.floor((toDecimetres(cabinetDistanceM) * perMille) / 1000);
  return {
    minDm: lengthDm - dropDm(DROP_PER_MILLE.most) - TOLERANCE_DM,
    maxDm: lengthDm - dropDm(DROP_PER_MILLE.least) + TOLERANCE_DM,
  };
}

const sorted = (lengthsDm: number[]): Int32Array => new Int32Array(lengthsDm).sort();

/** The lowest and the highest stretch that most ranges hold: Marzullo's algorithm. */
function bestAgreed(ranges: readonly FeederRange[]): [FeederRange, FeederRange] {
  const starts = sorted(ranges.map(({ minDm }) => Math.max(0, minDm)));
  const ends = sorted(ranges.map(({ maxDm }) => maxDm));
  let lowest = { minDm: 0, maxDm: 0 };
  let highest = lowest;
  let [most, ended] = [0, 0];
  for (let i = 0; i < starts.length; i++) {
    const minDm = starts[i]!;
    while (ends[ended]! < minDm) ended++;
    const holding = i + 1 - ended;
    if (holding < most) continue;
    highest = { minDm, maxDm: ends[ended]! };
    if (holding > most) [lowest, most] = [highest, holding];
  }
  return [lowest, highest];
}

/**
 * The feeder that most of a cabinet's lines agree on, in O(n log n) and whatever their order. Each line has
 * one vote, so a wrong one cannot drag the result. Null where no line has a length.
 */
export function feederOf(lines: Iterable<CabinetRecord>): Feeder | null {
  const records: (FeederRange & { likelyDm: number | null })[] = [];
  for (const line of lines) {
    const range = feederRangeOf(line);
    if (!range) continue;
    const distanceM = line.cabinetDistanceM ?? null;
    const likelyDm = distanceM === null ? null : toDecimetres(line.equivalentLengthM! - distanceM);
    records.push({ minDm: range.minDm, maxDm: range.maxDm, likelyDm });
  }
  if (records.length === 0) return null;

  // A line shorter than its own drop fits no feeder, and has no vote.
  const [lowest, highest] = bestAgreed(records.filter(({ maxDm }) => maxDm >= 0));
  const likeliestIn = ({ minDm, maxDm }: FeederRange): number => {
    const votes = sorted(
      records
        .filter((each) => each.likelyDm !== null && each.minDm <= minDm && each.maxDm >= maxDm)
        .map(({ likelyDm }) => likelyDm!),
    );
    return Math.min(Math.max(votes[votes.length >> 1] ?? maxDm - TOLERANCE_DM, minDm), maxDm);
  };
  const lowerDm = likeliestIn(lowest);
  const upperDm = highest === lowest ? lowerDm : likeliestIn(highest);
  return { minDm: highest.minDm, maxDm: lowest.maxDm, lowerDm, upperDm };
}

export function isDoubtful(line: CabinetRecord, feeder: FeederRange | null): boolean {
  const own = feederRangeOf(line);
  return own !== null && feeder !== null && (own.maxDm < feeder.minDm || own.minDm > feeder.maxDm);
}
