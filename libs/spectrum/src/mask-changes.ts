import type { Mask, MaskSegment } from './catalogue.schema';
import { TOP_FREQUENCY_HZ } from './grid';
import { segmentDbmPerHz, segmentEndHz } from './mask';

/** Above the float error of writing one slope in two ways, and far below anything that is meant. */
export const SAME_LEVEL_DB = 1e-6;

/** Within one piece the difference of two masks is smooth, so a few points find its extremes. */
const SAMPLE_STEP_HZ = 25e3;
const MAX_SAMPLES = 32;
/** A slope can overflow, and JSON has no infinity. */
const MAX_CHANGE_DB = 999;

/** Frequencies over which each of two masks is one segment. */
export interface Piece {
  fromHz: number;
  toHz: number;
  before: MaskSegment;
  after: MaskSegment;
}

export function* piecesOf(before: Mask, after: Mask): Generator<Piece> {
  for (let i = 0, j = 0, fromHz = 0; fromHz < Infinity;) {
    const ends = [segmentEndHz(before[i]!), segmentEndHz(after[j]!)];
    const endHz = Math.min(...ends);
    const toHz = endHz < Infinity ? endHz : Math.max(TOP_FREQUENCY_HZ, fromHz);
    yield { fromHz, toHz, before: before[i]!, after: after[j]! };
    if (ends[0] === endHz) i++;
    if (ends[1] === endHz) j++;
    fromHz = endHz;
  }
}

export interface LevelChange {
  /** Positive, and rounded up to 0.01 dB. */
  db: number;
  atMHz: number;
}

export interface BandChange {
  /** Null for all that neither mask marks as a band. */
  band: string | null;
  rise: LevelChange | null;
  fall: LevelChange | null;
}

/** Each band's greatest rise and fall. It goes by the segments, so no spike is too narrow to be seen. */
export function bandChanges(from: Mask, to: Mask): BandChange[] {
  const changes = new Map<string | null, BandChange>();
  for (const { fromHz, toHz, before, after } of piecesOf(from, to)) {
    if (JSON.stringify(before) === JSON.stringify(after)) continue;
    const band = after.band ?? before.band ?? null;
    const steps = Math.min(MAX_SAMPLES, Math.ceil((toHz - fromHz) / SAMPLE_STEP_HZ)) || 1;
    for (let step = 0; step <= steps; step++) {
      const frequencyHz = fromHz + ((toHz - fromHz) * step) / steps;
      const riseDb = segmentDbmPerHz(after, frequencyHz) - segmentDbmPerHz(before, frequencyHz);
      if (!(Math.abs(riseDb) > SAME_LEVEL_DB)) continue;
      const db = Math.min(MAX_CHANGE_DB, Math.ceil((Math.abs(riseDb) - SAME_LEVEL_DB) * 100) / 100);
      const change = changes.get(band) ?? { band, rise: null, fall: null };
      const side = riseDb > 0 ? 'rise' : 'fall';
      if (db > (change[side]?.db ?? 0)) change[side] = { db, atMHz: Math.round(frequencyHz / 1e3) / 1e3 };
      changes.set(band, change);
    }
  }
  return [...changes.values()].sort((a, b) => Number(a.band === null) - Number(b.band === null));
}
