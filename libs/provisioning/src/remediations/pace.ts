const HOUR_MS = 3_600_000;
const MINUTE_MS = 60_000;

/** A turn moves about this much time's share of the quota. */
const TURN_MS = 2000;
/** A worker wakes a little late. So much of that is made up for; a pause or a closed window is not. */
const LATENESS_MS = 1000;

/** What a remediation has used of its lines an hour. */
export interface Pace {
  /** When the lines moved so far are paid for, at an even rate. */
  nextMs: number;
  /** The last hour's moves, oldest first, gathered by the minute under the time of its last. */
  recent: { atMs: number; lines: number }[];
}

export const FRESH_PACE: Pace = { nextMs: 0, recent: [] };

/** When so many more lines may move. More than the quota may move once the last hour is empty. */
export function earliestMs({ nextMs, recent }: Pace, linesPerHour: number, lines: number): number {
  let used = recent.reduce((sum, each) => sum + each.lines, 0);
  let earliest = nextMs;
  for (const each of recent) {
    if (used + lines <= linesPerHour) break;
    used -= each.lines;
    earliest = Math.max(earliest, each.atMs + HOUR_MS);
  }
  return earliest;
}

/** How many of the next cabinets may go now, given how many lines each would move. */
export function cabinetsDue(
  pace: Pace,
  linesPerHour: number,
  movesByCabinet: number[],
  nowMs: number,
): number {
  const share = (linesPerHour * TURN_MS) / HOUR_MS;
  let lines = 0;
  for (const [index, moves] of movesByCabinet.entries()) {
    if (moves === 0) continue;
    const isTurnFull = lines > 0 && (lines >= share || lines + moves > linesPerHour);
    if (isTurnFull || earliestMs(pace, linesPerHour, lines + moves) > nowMs) return index;
    lines += moves;
  }
  return movesByCabinet.length;
}

export function paceAfter(pace: Pace, linesPerHour: number, lines: number, nowMs: number): Pace {
  if (lines === 0) return pace;
  const recent = pace.recent.filter(({ atMs }) => atMs + HOUR_MS > nowMs);
  const isThisMinute = Math.floor((recent.at(-1)?.atMs ?? 0) / MINUTE_MS) === Math.floor(nowMs / MINUTE_MS);
  const earlier = isThisMinute ? (recent.pop()?.lines ?? 0) : 0;
  const startMs = nowMs - pace.nextMs <= LATENESS_MS ? pace.nextMs : nowMs;
  return {
    nextMs: startMs + Math.ceil((lines * HOUR_MS) / linesPerHour),
    recent: [...recent, { atMs: nowMs, lines: earlier + lines }],
  };
}
