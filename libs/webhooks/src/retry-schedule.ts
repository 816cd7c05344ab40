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
