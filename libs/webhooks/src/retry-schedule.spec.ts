import { retryDelayMs } from './retry-schedule';

it('waits longer after each failure, and gives up after about a day', () => {
  const delaysMs = Array.from({ length: 20 }, (_, failures) => retryDelayMs(failures)).filter(
    (ms) => ms !== null,
  );
  expect(delaysMs).toEqual(delaysMs.toSorted((a, b) => a - b));
  const hours = delaysMs.reduce((sum, ms) => sum + ms) / 3_600_000;
  expect(hours).toBeGreaterThan(24);
  expect(hours).toBeLessThan(28);
});
