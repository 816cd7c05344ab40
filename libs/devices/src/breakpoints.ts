import { firstIndexWhere, LOWEST_DEVICE_DBM_PER_HZ } from '#spectrum';

/** A device takes levels in steps of 0.5 dB. */
export const LEVEL_STEP_DB = 0.5;

/** How far below the mask a fit may sink, tightest first. The last admits a single flat line. */
const TOLERANCES_DB = [0.49, 0.5, 0.75, 1, 1.5, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 95];

/**
 * A loud tone's rate is set by crosstalk from lines like itself, so it can sink far at little cost. Where
 * breakpoints run short, a fit may treat all that is above one of these levels as loud enough.
 */
const LOUD_ENOUGH_DBM_PER_HZ = [-60, -70, -75, -80, -85];

export interface ToneLevel {
  tone: number;
  dbmPerHz: number;
}

const stepDown = (dbmPerHz: number): number => Math.floor(dbmPerHz / LEVEL_STEP_DB + 1e-10) * LEVEL_STEP_DB;

/** The level on a tone between the first and last breakpoints: linear in dB over frequency. */
export function interpolate(breakpoints: readonly ToneLevel[], tone: number): number {
  const index = firstIndexWhere(breakpoints.length, (i) => breakpoints[i]!.tone >= tone);
  const after = breakpoints[index]!;
  if (after.tone === tone) return after.dbmPerHz;
  const before = breakpoints[index - 1]!;
  return (
    before.dbmPerHz + ((after.dbmPerHz - before.dbmPerHz) * (tone - before.tone)) / (after.tone - before.tone)
  );
}

/** Draws each line as far as it can go between the ceiling and `toleranceDb` below it. */
function fitWithin(ceiling: readonly ToneLevel[], toleranceDb: number, loudEnough: number): ToneLevel[] {
  const breakpoints = [{ tone: ceiling[0]!.tone, dbmPerHz: stepDown(ceiling[0]!.dbmPerHz) }];
  for (let reached = 0; reached < ceiling.length - 1;) {
    const start = breakpoints.at(-1)!;
    let [minSlope, maxSlope] = [-Infinity, Infinity];
    let end = start;
    for (let i = reached + 1; i < ceiling.length && minSlope <= maxSlope; i++) {
      const { tone, dbmPerHz } = ceiling[i]!;
      const run = tone - start.tone;
      const lowest = Math.max(Math.min(dbmPerHz, loudEnough) - toleranceDb, LOWEST_DEVICE_DBM_PER_HZ);
      minSlope = Math.max(minSlope, (lowest - start.dbmPerHz) / run);
      maxSlope = Math.min(maxSlope, (dbmPerHz - start.dbmPerHz) / run);
      const level = stepDown(start.dbmPerHz + maxSlope * run);
      if (end === start || (level - start.dbmPerHz) / run >= minSlope) {
        end = { tone, dbmPerHz: level };
        reached = i;
      }
    }
    breakpoints.push(end);
  }
  // A device takes no list of one.
  return breakpoints.length > 1
    ? breakpoints
    : [...breakpoints, { ...breakpoints[0]!, tone: breakpoints[0]!.tone + 1 }];
}

/**
 * Fits of at most `maxCount` breakpoints that are nowhere above the ceiling, the closest first.
 * Tones that the ceiling leaves out are off, and any level will do on them.
 */
export function fitsFromBelow(ceiling: readonly ToneLevel[], maxCount: number): ToneLevel[][] {
  if (ceiling.length === 0) return [[]];
  const fitsAbove = (loudEnough: number): ToneLevel[][] =>
    TOLERANCES_DB.map((toleranceDb) => fitWithin(ceiling, toleranceDb, loudEnough)).filter(
      (fit) => fit.length <= maxCount,
    );
  const even = fitsAbove(Infinity);
  return even.length === TOLERANCES_DB.length
    ? even
    : [...even, ...LOUD_ENOUGH_DBM_PER_HZ.flatMap(fitsAbove)];
}
