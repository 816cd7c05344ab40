import autocannon from 'autocannon';
import { median } from './measure';

export const AT_ONCE = 50;

export interface Load {
  /** Answers a second. */
  rate: number;
  p99Ms: number;
}

/** POSTs over `AT_ONCE` connections, each asking again as soon as it has its answer. */
export function load(
  url: string,
  token: string,
  options: Pick<autocannon.Options, 'requests' | 'duration' | 'amount'>,
): Promise<Load> {
  const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
  // Autocannon's own histogram counts in whole milliseconds, and its rate in whole seconds.
  const latenciesMs: number[] = [];
  let [firstMs, lastMs] = [0, 0];
  return new Promise((resolve, reject) => {
    const instance = autocannon(
      { url, method: 'POST', headers, connections: AT_ONCE, ...options },
      (error: Error | null, result) => {
        if (error) reject(error);
        else if (result.non2xx + result.errors > 0)
          reject(new Error(`${result.non2xx + result.errors} requests to ${url} failed`));
        else {
          const p99Ms = Float64Array.from(latenciesMs).sort()[Math.floor(latenciesMs.length * 0.99)]!;
          resolve({ rate: (latenciesMs.length / (lastMs - firstMs)) * 1000, p99Ms });
        }
      },
    );
    // Each connection prepares its requests before the first is sent, and none of that is the server's time.
    const readyMs = performance.now();
    firstMs = readyMs;
    instance.on('response', (_client, _status, _bytes, latencyMs) => {
      lastMs = performance.now();
      latenciesMs.push(Math.min(latencyMs, lastMs - readyMs));
    });
  });
}

export const medianLoad = (loads: Load[]): Load => ({
  rate: median(loads.map(({ rate }) => rate)),
  p99Ms: median(loads.map(({ p99Ms }) => p99Ms)),
});

/** Runs `work` while `background` is repeated without a pause. */
export async function during<T>(background: () => Promise<unknown>, work: () => Promise<T>): Promise<T> {
  const done = new AbortController();
  const repeating = (async () => {
    while (!done.signal.aborted) await background();
  })();
  return work().finally(() => {
    done.abort();
    return repeating;
  });
}
