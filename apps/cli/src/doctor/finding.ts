/** One thing that `fttr doctor` looked at. A failure stops fttr or some part of it; a warning does not. */
export interface Finding {
  /** Stable, for programs. */
  check: string;
  status: 'ok' | 'warning' | 'failure';
  message: string;
  /** What to change. */
  remedy?: string;
}

export const ok = (check: string, message: string): Finding => ({ check, status: 'ok', message });

export const warning = (check: string, message: string, remedy: string): Finding => ({
  check,
  status: 'warning',
  message,
  remedy,
});

export const failure = (check: string, message: string, remedy: string): Finding => ({
  ...warning(check, message, remedy),
  status: 'failure',
});

/** The faults that were found, or else the finding that all is well. */
export function faultsOr(allWell: Finding, ...candidates: (Finding | false | undefined)[]): Finding[] {
  const faults = candidates.filter((candidate) => typeof candidate === 'object');
  return faults.length > 0 ? faults : [allWell];
}
