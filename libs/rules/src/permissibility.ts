import { type CompiledCatalogue, type LengthRange, type ProfileClass, rangeHolds } from '#spectrum';
import { CLASS_BITS, type Eligibility, ISOLATED_QUAD_BIT } from './eligibility';

/** All that selection needs to know of a profile. */
export interface ProfileRule {
  id: string;
  class: ProfileClass;
  accommodationRestricted: boolean;
  priority: number;
  /** Downstream, at 300 m. */
  ownKbps: number;
  limits: readonly LengthRange[];
}

export const profileRulesOf = ({ catalogue, report }: CompiledCatalogue): ProfileRule[] =>
  catalogue.profiles.map((profile, i) => ({
    id: profile.id,
    class: profile.class,
    accommodationRestricted: profile.accommodationRestricted,
    priority: profile.priority ?? 0,
    ownKbps: report.profiles[i]!.ownKbps.downstream,
    limits: report.profiles[i]!.limits,
  }));

/** Why a line may not run a profile at any length, or null if it may. */
export function ineligibility(
  profile: ProfileRule,
  eligibility: Eligibility,
): 'class-not-allowed' | 'needs-isolated-quad' | null {
  if (!(eligibility & CLASS_BITS[profile.class])) return 'class-not-allowed';
  if (profile.accommodationRestricted && !(eligibility & ISOLATED_QUAD_BIT)) return 'needs-isolated-quad';
  return null;
}

/** The plain rule: the permissible profiles, the selected one first. Ties keep the catalogue's order. */
export function permissibleProfiles(
  profiles: readonly ProfileRule[],
  lengthM: number,
  eligibility: Eligibility,
): string[] {
  return profiles
    .filter((profile) => ineligibility(profile, eligibility) === null)
    .filter(({ limits }) => limits.some((range) => rangeHolds(range, lengthM)))
    .sort((a, b) => b.priority - a.priority || b.ownKbps - a.ownKbps)
    .map(({ id }) => id);
}
