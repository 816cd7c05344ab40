import type { Criteria } from './catalogue.schema';
import { type Direction, DIRECTIONS, VICTIM_IDS, type VictimId } from './victims';

/** One victim's criterion at one length, in two catalogues. */
export interface CriterionChange {
  victim: VictimId;
  direction: Direction;
  lengthM: number;
  beforeKbps: number;
  afterKbps: number;
}

/** A criterion at a length that `before` does not have is set against the lower of those on either side. */
function criteriaSideBySide(before: Criteria, after: Criteria): CriterionChange[] {
  const around = after.lengthsM.map((lengthM) =>
    [
      before.lengthsM.findLastIndex((known) => known <= lengthM),
      before.lengthsM.findIndex((known) => known >= lengthM),
    ].filter((index) => index >= 0),
  );
  return VICTIM_IDS.flatMap((victim) =>
    DIRECTIONS.flatMap((direction) =>
      after.lengthsM.map((lengthM, i) => ({
        victim,
        direction,
        lengthM,
        beforeKbps: Math.min(...around[i]!.map((index) => before.minKbps[victim][direction][index]!)),
        afterKbps: after.minKbps[victim][direction][i]!,
      })),
    ),
  );
}

const sizeKbps = ({ beforeKbps, afterKbps }: CriterionChange): number => Math.abs(afterKbps - beforeKbps);
const sizePercent = (change: CriterionChange): number =>
  Math.round((100 * sizeKbps(change)) / Math.max(change.beforeKbps, change.afterKbps));
const greatestFirst = (a: CriterionChange, b: CriterionChange): number =>
  sizePercent(b) - sizePercent(a) || sizeKbps(b) - sizeKbps(a);

const KBPS_PER_UNIT = { 'kB/s': 8, 'Mbit/s': 1000, 'MB/s': 8000, 'Gbit/s': 1e6 };
const FACTOR_TOLERANCE = 0.05;

/** All criteria are this many times lower, as they would be if typed in `unit`. */
export interface Scaling {
  factor: number;
  unit: string | null;
}

function scalingOf(cells: CriterionChange[]): Scaling | null {
  const [highest] = cells.toSorted((a, b) => b.beforeKbps - a.beforeKbps);
  const found = highest!.beforeKbps / highest!.afterKbps;
  if (!(found > 1 + FACTOR_TOLERANCE && found < Infinity)) return null;
  const [unit, factor] = Object.entries(KBPS_PER_UNIT).find(
    ([, kbps]) => Math.abs(found / kbps - 1) <= FACTOR_TOLERANCE,
  ) ?? [null, Number(found.toPrecision(3))];
  // What was typed may have been rounded to a whole number.
  const fits = ({ beforeKbps, afterKbps }: CriterionChange): boolean =>
    Math.abs(afterKbps - beforeKbps / factor) <= Math.max(1, FACTOR_TOLERANCE * afterKbps);
  return cells.every(fits) ? { factor, unit } : null;
}

export interface Lowering {
  count: number;
  worst: CriterionChange;
  scaling: Scaling | null;
}

/** Lengths that are no longer tested, and the one of them that is furthest from any that is. */
export interface Thinning {
  droppedM: number[];
  untestedM: number;
  nearestM: number;
}

function thinningOf(before: Criteria, after: Criteria): Thinning | null {
  const droppedM = before.lengthsM.filter((lengthM) => !after.lengthsM.includes(lengthM));
  const [furthest] = droppedM
    .map((untestedM) => ({
      untestedM,
      nearestM: after.lengthsM.toSorted((a, b) => Math.abs(a - untestedM) - Math.abs(b - untestedM))[0]!,
    }))
    .sort((a, b) => Math.abs(b.untestedM - b.nearestM) - Math.abs(a.untestedM - a.nearestM));
  return furthest ? { droppedM, ...furthest } : null;
}

export interface CriteriaChanges {
  /** The greatest share first, as in `raised`. */
  lowered: CriterionChange[];
  raised: CriterionChange[];
  lowering: Lowering | null;
  thinning: Thinning | null;
  addedM: number[];
}

export function criteriaChanges(before: Criteria, after: Criteria): CriteriaChanges {
  const cells = criteriaSideBySide(before, after);
  const lowered = cells.filter((cell) => cell.afterKbps < cell.beforeKbps).sort(greatestFirst);
  const raised = cells
    .filter((cell) => cell.afterKbps > cell.beforeKbps && before.lengthsM.includes(cell.lengthM))
    .sort(greatestFirst);
  return {
    lowered,
    raised,
    lowering: lowered[0] ? { count: lowered.length, worst: lowered[0], scaling: scalingOf(cells) } : null,
    thinning: thinningOf(before, after),
    addedM: after.lengthsM.filter((lengthM) => !before.lengthsM.includes(lengthM)),
  };
}
