import { TONES } from '#spectrum';
import { directionOfTone } from '../annex-c';
import { interpolate, LEVEL_STEP_DB, type ToneLevel } from '../breakpoints';
import type { Entry } from './entry';

/** The minimum mask of downstream back-off: flat, then rising to where its span ends. Unverified. */
const FLOOR = { flatDbmPerHz: -91.5, endDbmPerHz: -80, riseHz: 175e3 };

const reaches = (breakpoints: readonly ToneLevel[], tone: number): boolean =>
  breakpoints.length > 0 && breakpoints[0]!.tone <= tone && tone <= breakpoints.at(-1)!.tone;

/** Back-off ends where the exchange's signal, after the cable that the profile assumes, is no longer usable. */
function lastToneOf(backOff: Entry, exchangePsd: readonly ToneLevel[]): number {
  const lengthDb = backOff.integer('dpboesel', [0, 511]) / 2;
  const usableDbmPerHz = -backOff.integer('dpbomus', [0, 255], 0) * LEVEL_STEP_DB;
  const [a, b, c] = ['a', 'b', 'c'].map(
    (term) => (backOff.one('dpboescm')?.integer(`dpboescm${term}`, [0, 640], 0) ?? 0) / 256 - 1,
  ) as [number, number, number];
  const maxTone = backOff.integer('dpbofmax', [32, 8191], 8191);
  for (let tone = exchangePsd.at(-1)?.tone ?? -1; reaches(exchangePsd, tone); tone--) {
    const mhz = TONES.frequencyHz(tone) / 1e6;
    const lossDb = (a + b * Math.sqrt(mhz) + c * mhz) * lengthDb;
    if (interpolate(exchangePsd, tone) - lossDb > usableDbmPerHz) return Math.min(tone, maxTone);
  }
  return -1;
}

/** The first tone on which back-off could lift a port above its breakpoints. Throws `BrokenSetting`. */
export function toneUnderFloor(
  backOff: Entry,
  exchangePsd: readonly ToneLevel[],
  breakpoints: readonly ToneLevel[],
  isOn: (tone: number) => boolean,
): number | undefined {
  const lastTone = lastToneOf(backOff, exchangePsd);
  for (let tone = backOff.integer('dpbofmin', [0, 2048], 0); tone <= lastTone; tone++) {
    if (!reaches(breakpoints, tone) || directionOfTone(tone) !== 'downstream' || !isOn(tone)) continue;
    const belowEnd = Math.min(1, TONES.frequencyHz(lastTone - tone) / FLOOR.riseHz);
    const floor = FLOOR.endDbmPerHz + belowEnd * (FLOOR.flatDbmPerHz - FLOOR.endDbmPerHz);
    if (interpolate(breakpoints, tone) < floor) return tone;
  }
  return undefined;
}
