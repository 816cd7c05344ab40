import type { VerifiedPort } from '#devices';
import type { Verdict } from '#rules';

/** Recorded for a spectrum that no profile holds. No catalogue can have this name, so it is always a violation. */
export const OVER_MASK_PROFILE = '(over-mask)';

/**
 * The profile to record for a port's line, where the port shows that the records are wrong. A port that could not
 * be judged, is missing or has no profile shows nothing: it may run anything.
 */
export function profileInField(port: VerifiedPort, verdict: Verdict): string | undefined {
  if (port.outcome === 'other-profile') return port.profile!;
  if (port.outcome !== 'over-mask') return undefined;
  const isAlreadyKnown =
    verdict === 'violation' && (port.resembles ?? port.assignedProfile) === port.assignedProfile;
  return isAlreadyKnown ? undefined : (port.resembles ?? OVER_MASK_PROFILE);
}
