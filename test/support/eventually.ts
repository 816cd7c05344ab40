import { setTimeout as sleep } from 'node:timers/promises';

/** Polls until `check` returns something truthy, and returns that. The deadline only ends a hung test. */
export async function eventually<T>(
  check: () => T | Promise<T>,
  what = String(check),
): Promise<NonNullable<T>> {
  const start = Date.now();
  for (;;) {
    const result = await check();
    if (result) return result;
    const waitedMs = Date.now() - start;
    if (waitedMs > 60_000) throw new Error(`Gave up waiting for ${what}`);
    // Ever more slowly, as each look takes CPU from the work that it waits for.
    await sleep(Math.min(20 + waitedMs / 5, 200));
  }
}
