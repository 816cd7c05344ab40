import { InvalidInputError } from '#messages';
import type { Mask } from '../catalogue.schema';
import { PUBLISHED_MAX_TOTAL_POWER_DBM } from '../mask';
import type { CompiledCatalogue } from '../report.schema';
import { type Direction, DIRECTIONS } from '../victims';
import { CONFORMANCE_MESSAGES } from './conformance.messages';

/** What a trace is held to. It can be passed to `judgeTrace` as its options. */
export interface ConformanceTarget {
  maskId: string;
  mask: Mask;
  maxTotalPowerDbm: number;
}

/**
 * A profile's mask in one direction, or else the mask of that id, with the lowest power limit of the
 * profiles that use it. Throws `InvalidInputError`.
 */
export function conformanceTarget(
  { catalogue: { profiles, masks } }: CompiledCatalogue,
  profileOrMaskId: string,
  direction: Direction = 'downstream',
): ConformanceTarget {
  const profile = profiles.find(({ id }) => id === profileOrMaskId);
  const maskId = profile?.[`${direction}Mask`] ?? profileOrMaskId;
  if (!Object.hasOwn(masks, maskId)) {
    throw InvalidInputError.at(
      'profile',
      CONFORMANCE_MESSAGES['neither-profile-nor-mask']({ id: profileOrMaskId }),
    );
  }
  const users = profile
    ? [profile]
    : profiles.filter((user) => DIRECTIONS.some((each) => user[`${each}Mask`] === maskId));
  const limitsDbm =
    users.length > 0 ? users.map((user) => user.maxTotalPowerDbm) : [PUBLISHED_MAX_TOTAL_POWER_DBM];
  return { maskId, mask: masks[maskId]!, maxTotalPowerDbm: Math.min(...limitsDbm) };
}
