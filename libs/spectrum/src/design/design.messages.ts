import { defineMessages } from '#messages';
import type { LengthRange } from '../catalogue.schema';
import { formatLimits, formatRange } from '../limits';

/** A member of the shaped family. */
interface Shaped {
  shapingM: number;
  shapingEndMHz: number;
  cutoffMHz: number;
}

export const describeShape = ({ shapingM, shapingEndMHz, cutoffMHz }: Shaped): string =>
  `M2 from ${cutoffMHz} MHz, ${shapingM === 0 ? 'unshaped' : `shaped for ${shapingM} m up to ${shapingEndMHz} MHz`}`;

interface Found {
  range: LengthRange;
  kbps: number;
  catalogueKbps: number;
}

interface Placed {
  profile: string;
  limits: LengthRange[];
}

export const DESIGN_MESSAGES = defineMessages({
  'design-range-reversed': () => 'must not be below fromM',
  'catalogue-full': ({ maxProfiles, maxMasks }: { maxProfiles: number; maxMasks: number }) =>
    `the catalogue is full: it holds at most ${maxProfiles} profiles and ${maxMasks} masks`,
  'nothing-passes': ({ range }: { range: LengthRange }) =>
    `No shaped mask passes over the whole of ${formatRange(range)} with this catalogue's criteria and upstream masks.`,
  'no-gain': ({ range, kbps, catalogueKbps }: Found) =>
    `Nothing beats the catalogue on ${formatRange(range)}: it offers ${catalogueKbps} kbit/s or more, ` +
    `and the best shaped mask gives ${kbps} kbit/s.`,
  proposed: ({ profile, shape, limits, range, kbps, catalogueKbps }: Found & Placed & { shape: Shaped }) =>
    `${profile} (${describeShape(shape)}) is permissible at ${formatLimits(limits)}. ` +
    `On ${formatRange(range)} it gives ${kbps} kbit/s, ` +
    (catalogueKbps > 0
      ? `${kbps - catalogueKbps} kbit/s more than the catalogue's ${catalogueKbps}.`
      : 'where the catalogue leaves lines unserved.'),
  'unapproved-proposal': () => 'This is a proposal that no regulator has approved.',
  'rarer-upstream-mask': ({ mask, usualMask }: { mask: string; usualMask: string }) =>
    `It relies on the upstream mask ${mask}; a modem that only meets ${usualMask} may exceed it.`,
  'outranked-by-priority': ({ profile, limits }: Placed) =>
    `${profile} has a higher priority, and is still selected at ${formatLimits(limits)}.`,
  'narrowed-in-draft': ({ profile, limits }: Placed) =>
    `${profile} was stored without the test of its cabinet-fed neighbours. In the draft it is permissible at ${formatLimits(limits)}.`,
});
