import { formatLimits, type LengthRange, type Shortfall, VICTIM_NAMES } from '#spectrum';
import type { Rejection } from './decision.schema';
import type { Eligibility } from './eligibility';
import { ineligibility, type ProfileRule } from './permissibility';

/** A profile with the physics behind its limits. */
export interface ExplainedProfile extends ProfileRule {
  computedLimits: readonly LengthRange[];
  /** The worst victim at each failing length. */
  shortfalls: readonly Shortfall[];
}

function nearest<T>(items: readonly T[], distanceOf: (item: T) => number): T | undefined {
  let best: T | undefined;
  for (const item of items) if (best === undefined || distanceOf(item) < distanceOf(best)) best = item;
  return best;
}

function harm(shortfalls: readonly Shortfall[], lengthM: number): string {
  const worst = nearest(shortfalls, (shortfall) => Math.abs(shortfall.lengthM - lengthM))!;
  return (
    `at ${worst.lengthM} m it leaves ${VICTIM_NAMES[worst.victim]} (${worst.victim}) ` +
    `${worst.rateKbps} kbit/s ${worst.direction}, below the required ${worst.minKbps} kbit/s`
  );
}

function reason(
  profile: ExplainedProfile,
  lengthM: number | null,
  eligibility: Eligibility,
): [Rejection['code'], string] {
  if (lengthM === null) return ['unknown-length', 'The line has no equivalent length'];

  const barred = ineligibility(profile, eligibility);
  if (barred === 'class-not-allowed') return [barred, `Class ${profile.class} is not allowed on this line`];
  if (barred === 'needs-isolated-quad') return [barred, 'Permissible only on an isolated quad'];

  const { limits, computedLimits, shortfalls } = profile;
  const range = nearest(limits, ({ minM, maxM }) => Math.max(minM - lengthM, lengthM - (maxM ?? Infinity)));
  if (!range) {
    const cause =
      computedLimits.length > 0
        ? `its masks pass at ${formatLimits(computedLimits)}, outside its declared limits`
        : harm(shortfalls, lengthM);
    return ['no-compatible-length', `Permissible at no length: ${cause}`];
  }

  const [code, end, wording] =
    lengthM < range.minM
      ? (['too-short', 'minM', 'from'] as const)
      : (['too-long', 'maxM', 'up to'] as const);
  const limit = `Permissible only ${wording} ${range[end]!} m`;
  const isPhysical = computedLimits.some((computed) => computed[end] === range[end]);
  return [code, isPhysical ? `${limit}: ${harm(shortfalls, lengthM)}` : `${limit}, its declared limit`];
}

/** Why a profile that is not permissible is not. */
export function explainRejection(
  profile: ExplainedProfile,
  lengthM: number | null,
  eligibility: Eligibility,
): Rejection {
  const [code, message] = reason(profile, lengthM, eligibility);
  return { profile: profile.id, code, message };
}
