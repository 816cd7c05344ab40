import { z } from 'zod';
import { messageSchema } from '#messages';
import { MAX_LENGTH_M } from '#spectrum';
import { DOUBT_MESSAGES } from './doubt.messages';
import { type Feeder, feederOf, feederRangeOf, isDoubtful } from './feeder';
import type { JudgedLine, Rulebook } from './rulebook';

export const doubtSchema = messageSchema.extend({
  expectedLengthM: z.number().describe("The cabinet's feeder and this line's drop, taken as 0.4 mm cable"),
  expectedProfile: z.string().nullable().describe('What would be selected at that length'),
  changesProfile: z.boolean().describe('Whether that is another profile than at the recorded length'),
});
export type Doubt = z.infer<typeof doubtSchema>;

/** Why a line's record cannot be true beside its cabinet's, and what would follow; null if it can. */
export function doubtOf(line: JudgedLine, feeder: Feeder | null, rulebook: Rulebook): Doubt | null {
  if (!feeder || !isDoubtful(line, feeder)) return null;
  const own = feederRangeOf(line)!;
  const record = { lengthM: line.equivalentLengthM!, cabinetDistanceM: line.cabinetDistanceM ?? null };
  const feederM = Math.round((own.maxDm < feeder.minDm ? feeder.upperDm : feeder.lowerDm) / 10);
  const expectedLengthM = Math.min(Math.round(feederM + (record.cabinetDistanceM ?? 0)), MAX_LENGTH_M);
  const selected = rulebook.select(line);
  const expectedProfile = rulebook.select({ ...line, equivalentLengthM: expectedLengthM });
  const figures = { ...record, feederM, expectedLengthM, selected, expectedProfile };
  const reason =
    own.maxDm < 0 && feederM === 0
      ? DOUBT_MESSAGES['shorter-than-drop'](record)
      : DOUBT_MESSAGES[feeder.minDm > feeder.maxDm ? 'cabinet-evenly-split' : 'disagrees-with-cabinet'](
          figures,
        );
  return { ...reason, expectedLengthM, expectedProfile, changesProfile: expectedProfile !== selected };
}

/** The doubtful ones among all the lines of one cabinet, in the order given. */
export function doubtsAmong<Line extends JudgedLine>(
  lines: readonly Line[],
  rulebook: Rulebook,
): { line: Line; doubt: Doubt }[] {
  const feeder = feederOf(lines);
  return lines.flatMap((line) => {
    const doubt = doubtOf(line, feeder, rulebook);
    return doubt ? [{ line, doubt }] : [];
  });
}
