import { retryAfterMs, retryDelayMs } from './retry-schedule';

it('waits longer after each failure, and gives up after about a day', () => {
  const delaysMs = Array.from({ length: 20 }, (_, failures) => retryDelayMs(failures)).filter(
    (ms) => ms !== null,
  );
  expect(delaysMs).toEqual(delaysMs.toSorted((a, b) => a - b));
  const hours = delaysMs.reduce((sum, ms) => sum + ms) / 3_600_000;
  expect(hours).toBeGreaterThan(24);
  expect(hours).toBeLessThan(28);
});

it.each([
  ['120', 120],
  ['Thu, 31 Jan 2030 12:01:00 GMT', 60],
  ['Thursday, 31-Jan-30 12:01:00 GMT', 60],
  ['Thu Jan 31 12:01:00 2030', 60],
  ['9'.repeat(30), 86_400],
  ['Thu, 31 Jan 2030 11:00:00 GMT', 0],
  ...[undefined, '', '-5', '1.5', 'soon 2031'].map((header) => [header, 0] as const),
])('reads the Retry-After %j as %i s', (header, seconds) => {
  expect(retryAfterMs(header, Date.parse('2030-01-31T12:00:00Z'))).toBe(seconds * 1000);
});
