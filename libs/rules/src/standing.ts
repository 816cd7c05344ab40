import { z } from 'zod';
import { type Verdict, verdictOf, VERDICTS, verdictSchema } from './verdict';

export const standingSchema = z.object({
  verdict: verdictSchema,
  outdated: z.boolean().describe('The masks that it was given differ from those that its profile has now'),
  violationCause: z
    .enum(['profile', 'masks'])
    .nullable()
    .describe(
      'profile: its profile is not permissible. masks: it is, but the outdated masks that the line was given are not.',
    ),
});

/** All that the rules say of what a line is assigned. */
export type Standing = z.infer<typeof standingSchema>;

/** How the masks that a line was given compare with those that its profile has now. */
export type GivenMasks = 'current' | 'outdated' | 'outdated-and-failing';

export function standingOf(
  permissible: readonly string[] | null,
  assignedProfile: string | null,
  masks: GivenMasks,
): Standing {
  const verdict = verdictOf(permissible, assignedProfile);
  const outdated = masks !== 'current';
  if (verdict === 'violation') return { verdict, outdated, violationCause: 'profile' };
  return permissible !== null && masks === 'outdated-and-failing'
    ? { verdict: 'violation', outdated, violationCause: 'masks' }
    : { verdict, outdated, violationCause: null };
}

// A standing as one byte. Findings store it, so the bits never change meaning.
export const VERDICT_BITS = 7;
export const OUTDATED_BIT = 8;
const MASKS_BIT = 16;

export const verdictCode = (verdict: Verdict): number => VERDICTS.indexOf(verdict);

export const standingCode = ({ verdict, outdated, violationCause }: Standing): number =>
  verdictCode(verdict) | (outdated ? OUTDATED_BIT : 0) | (violationCause === 'masks' ? MASKS_BIT : 0);

export function standingFromCode(code: number): Standing {
  const verdict = VERDICTS[code & VERDICT_BITS]!;
  const cause = code & MASKS_BIT ? 'masks' : 'profile';
  return {
    verdict,
    outdated: (code & OUTDATED_BIT) !== 0,
    violationCause: verdict === 'violation' ? cause : null,
  };
}
