import { type Finding, ok, warning } from './finding';

/** Schedules, retries and the lives of tokens are compared across machines. */
const MAX_SKEW_MS = 2000;

/**
 * Compares this machine's clock with another's, which read `theirMs` at some moment after `askedAtMs`.
 * Only a difference that the answer's own delay cannot explain counts.
 */
export function checkClock(whose: string, askedAtMs: number, theirMs: number): Finding {
  const aheadMs = Math.max(theirMs - Date.now(), 0) - Math.max(askedAtMs - theirMs, 0);
  if (Math.abs(aheadMs) <= MAX_SKEW_MS) return ok('clock', `${whose} clock agrees with this machine's`);
  const difference = `${Math.round(Math.abs(aheadMs) / 1000)} s ${aheadMs > 0 ? 'ahead of' : 'behind'}`;
  return warning('clock', `${whose} clock is ${difference} this machine's`, 'Keep both in time with NTP.');
}
