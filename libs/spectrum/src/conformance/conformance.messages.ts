import { defineMessages } from '#messages';
import type { ConformanceCheck, CoverageGap } from './conformance.schema';

const roundedMHz = (frequencyHz: number): number => Math.round(frequencyHz / 100) / 1e4;

type Finding = Pick<ConformanceCheck, 'check' | 'marginDb' | 'frequencyHz' | 'notCovered'> & {
  maxTotalPowerDbm: number;
};

function describeMargin({ check, marginDb, frequencyHz, maxTotalPowerDbm }: Finding): string[] {
  if (marginDb === null) return [];
  const limit = {
    mask: 'the mask',
    'window-power': 'the 1 MHz window limit',
    'total-power': `the limit of ${maxTotalPowerDbm} dBm`,
  }[check];
  const place = frequencyHz === null ? '' : ` at ${roundedMHz(frequencyHz)} MHz`;
  return [`${Math.abs(marginDb).toFixed(2)} dB ${marginDb < 0 ? 'over' : 'under'} ${limit}${place}.`];
}

const describeGap = ({ fromHz, toHz, reason }: CoverageGap): string =>
  `${roundedMHz(fromHz)}–${roundedMHz(toHz)} MHz (${reason.replace('-', ' ')})`;

export const CONFORMANCE_MESSAGES = defineMessages({
  'conformance-margin': (finding: Finding) =>
    [
      ...describeMargin(finding),
      ...(finding.notCovered.length > 0
        ? [`Not covered: ${finding.notCovered.map(describeGap).join(', ')}.`]
        : []),
    ].join(' '),
  'conformance-no-limit': () => 'The mask sets no such limit.',
  'conformance-bandwidth': () => 'must be from 1 Hz to 10 MHz',
  'conformance-no-points': () => 'the trace has no points',
  'conformance-frequency': ({ frequencyHz }: { frequencyHz: number }) =>
    `${frequencyHz} Hz is not from 0 to 1 GHz; check the unit`,
  'conformance-level': ({
    dbmPerHz,
    lowest,
    highest,
  }: {
    dbmPerHz: number;
    lowest: number;
    highest: number;
  }) => `${dbmPerHz} is not from ${lowest} to ${highest} dBm/Hz`,
  'neither-profile-nor-mask': ({ id }: { id: string }) =>
    `${JSON.stringify(id)} is neither a profile nor a mask of the catalogue`,
});
