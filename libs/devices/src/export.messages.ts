import { defineMessages } from '#messages';
import type { Direction } from '#spectrum';

interface Unfitted {
  profile: string;
  direction: Direction;
}

type Slowed = Unfitted & { kbps: number; ownKbps: number; minPercent: number };

const cannotExport = ({ profile, direction }: Unfitted, cause: string): string =>
  `"${profile}" cannot be exported: its ${direction} mask ${cause}`;

const keeps = (slowed: Slowed, constraint: string): string =>
  cannotExport(
    slowed,
    `keeps ${slowed.kbps} of ${slowed.ownKbps} kbit/s ${constraint}, which is under ${slowed.minPercent} %`,
  );

export const EXPORT_MESSAGES = defineMessages({
  'unknown-export-format': ({ formats }: { formats: readonly string[] }) => `is one of ${formats.join(', ')}`,
  'not-limit-masks': () => 'is a list of bits of limitmask for profile classes 8 to 30, such as "o5b1 o7b1"',
  'export-without-tones': (unfitted: Unfitted) =>
    cannotExport(unfitted, 'has no data tone that a device could send'),
  'export-loses-tones': (slowed: Slowed) =>
    keeps(slowed, 'without its tones that are too quiet to configure or outside the VDSL2 Annex C band plan'),
  'export-short-of-bands': (slowed: Slowed & { max: number }) =>
    keeps(slowed, `within the ${slowed.max} bands of a carrier mask`),
  'export-short-of-breakpoints': (slowed: Slowed & { max: number }) =>
    keeps(slowed, `under ${slowed.max} breakpoints and one maximum PSD`),
});
