import { PROFILE_CLASSES, type ProfileClass } from '#spectrum';
import { DEFAULT_ALLOWED_CLASSES } from './line.schema';

/**
 * What a line may run, length aside, as one small number: a bit for each allowed class and one for an
 * isolated quad. The bits are stored, so they never change meaning.
 */
export type Eligibility = number;

export const CLASS_BITS: Record<ProfileClass, number> = { A: 1, B: 2, C: 4, D: 8 };
export const ISOLATED_QUAD_BIT = 16;
export const ELIGIBILITY_COUNT = 32;

export interface EligibilityFields {
  allowedClasses?: readonly ProfileClass[];
  isolatedQuad?: boolean;
}

export function eligibilityOf(line: EligibilityFields): Eligibility {
  let bits = line.isolatedQuad ? ISOLATED_QUAD_BIT : 0;
  for (const profileClass of line.allowedClasses ?? DEFAULT_ALLOWED_CLASSES) bits |= CLASS_BITS[profileClass];
  return bits;
}

export const eligibilityFields = (eligibility: Eligibility): Required<EligibilityFields> => ({
  allowedClasses: PROFILE_CLASSES.filter((profileClass) => eligibility & CLASS_BITS[profileClass]),
  isolatedQuad: (eligibility & ISOLATED_QUAD_BIT) !== 0,
});
