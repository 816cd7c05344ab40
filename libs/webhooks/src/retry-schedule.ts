const MINUTE_S = 60;
const HOUR_S = 3600;

/** 24 hours and 36 minutes in all. */
const DELAYS_S = [5, 30, 5 * MINUTE_S, 30 * MINUTE_S, 2 * HOUR_S, 4 * HOUR_S, 8 * HOUR_S, 10 * HOUR_S];
/** Spreads out the retries of events that failed together. */
const JITTER = 0.1;

/** The wait after a failed attempt that `earlierFailures` came before; null when it is time to give up. */
export function retryDelayMs(earlierFailures: number): number | null {
  const delayS = DELAYS_S[earlierFailures];
  return delayS === undefined ? null : Math.round(delayS * 1000 * (1 + JITTER * Math.random()));
}

/** So that a slip in one header does not silence a webhook for good. */
const MAX_RETRY_AFTER_MS = 24 * HOUR_S * 1000;

/** The wait that a `Retry-After` header asks for, in seconds or as an HTTP date; 0 if it asks for none. */
export function retryAfterMs(header = '', nowMs = Date.now()): number {
  // `Date.parse` finds a date in almost anything, and takes the oldest form, which names no zone, for local time.
  const dateMs = /^[a-z]{3}.* \d\d:\d\d:\d\d /i.test(header)
    ? Date.parse(header.replace(/( GMT)?$/, ' GMT'))
    : NaN;
  const waitMs = /^\d+$/.test(header) ? Number(header) * 1000 : dateMs - nowMs;
  return waitMs > 0 ? Math.min(waitMs, MAX_RETRY_AFTER_MS) : 0;
}
