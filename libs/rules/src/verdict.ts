import { z } from 'zod';

/** A verdict's position here is its stored code, so the list only ever grows at its end. */
export const VERDICTS = [
  'violation',
  'unserviceable',
  'unknown-length',
  'upgradable',
  'compliant',
  'unassigned',
] as const;
export type Verdict = (typeof VERDICTS)[number];

export const verdictSchema = z.enum(VERDICTS);
export type VerdictCounts = Record<Verdict, number>;

const byVerdict = <T>(value: T): Record<Verdict, T> =>
  Object.fromEntries(VERDICTS.map((verdict) => [verdict, value])) as Record<Verdict, T>;

export const verdictCountsSchema = z.object(byVerdict(z.int()));

export const zeroCounts = (): VerdictCounts => byVerdict(0);

export const isFinding = (verdict: Verdict): boolean => verdict !== 'compliant' && verdict !== 'unassigned';

/** `permissible` has the selected profile first, and is null for a line without a length. */
export function verdictOf(permissible: readonly string[] | null, assignedProfile: string | null): Verdict {
  if (permissible === null) return 'unknown-length';
  if (assignedProfile === null) return permissible.length > 0 ? 'unassigned' : 'unserviceable';
  if (!permissible.includes(assignedProfile)) return 'violation';
  return assignedProfile === permissible[0] ? 'compliant' : 'upgradable';
}
