import { cabinetsDue, earliestMs, FRESH_PACE, paceAfter } from './pace';

const HOUR_MS = 3_600_000;
const START_MS = Date.parse('2027-01-10T00:00:07Z');

/** Each turn's time and lines, with a worker that wakes `lateMs` late. */
function run(cabinets: number[], linesPerHour: number, lateMs = 0): { atMs: number; lines: number }[] {
  const turns = [];
  let [pace, nowMs, left] = [FRESH_PACE, START_MS, cabinets];
  while (left.length > 0) {
    const due = cabinetsDue(pace, linesPerHour, left, nowMs);
    if (due === 0) {
      nowMs = earliestMs(pace, linesPerHour, left[0]!) + lateMs;
      continue;
    }
    const lines = left.slice(0, due).reduce((sum, each) => sum + each);
    turns.push({ atMs: nowMs - START_MS, lines });
    pace = paceAfter(pace, linesPerHour, lines, nowMs);
    left = left.slice(due);
  }
  return turns;
}

describe('a pace', () => {
  it('spreads cabinets over the hour', () => {
    expect(run([10, 20, 10], 60).map(({ atMs }) => atMs / 60_000)).toEqual([0, 10, 30]);
  });

  it('moves a cabinet larger than the quota alone in its hour, and pays for it afterwards', () => {
    expect(run([1, 25, 1], 10).map(({ atMs }) => atMs / HOUR_MS)).toEqual([0, 1, 3.5]);
  });

  it('does not wait for cabinets with nothing to move', () => {
    expect(run([0, 10, 0, 0], 10)).toEqual([{ atMs: 0, lines: 10 }]);
  });

  it('saves nothing up during a pause', () => {
    const afterPause = paceAfter(paceAfter(FRESH_PACE, 60, 1, START_MS), 60, 1, START_MS + 5 * HOUR_MS);
    expect(earliestMs(afterPause, 60, 1)).toBe(START_MS + 5 * HOUR_MS + 60_000);
  });

  it.each([40, 1000, 20_000])('of %i exceeds it in no hour, and comes close to it', (linesPerHour) => {
    const cabinets = Array.from({ length: linesPerHour / 2 }, (_, i) => (i * i * 7 + i) % 13);
    const turns = run(cabinets, linesPerHour, 400);
    const inHourFrom = (fromMs: number): number =>
      turns.reduce(
        (sum, { atMs, lines }) => sum + (atMs >= fromMs && atMs < fromMs + HOUR_MS ? lines : 0),
        0,
      );
    expect(Math.max(...turns.map(({ atMs }) => inHourFrom(atMs)))).toBeLessThanOrEqual(linesPerHour);
    const hoursAtQuota = cabinets.reduce((sum, each) => sum + each) / linesPerHour;
    expect(turns.at(-1)!.atMs / HOUR_MS).toBeLessThan(1.2 * hoursAtQuota);
  });
});
