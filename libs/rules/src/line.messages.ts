import { defineMessages } from '#messages';

export const LINE_RULE_MESSAGES = defineMessages({
  'text-too-long': ({ maxLength }: { maxLength: number }) => `must be at most ${maxLength} characters`,
  'unstorable-character': () => 'holds a NUL or a broken character',
  'control-character': () => 'holds a control character',
  'length-over-limit': ({ maxM }: { maxM: number }) => `is longer than the limit of ${maxM} m`,
  'derived-length-over-limit': ({ maxM }: { maxM: number }) =>
    `as a length, is longer than the limit of ${maxM} m`,
  'segment-without-cable': () => 'is required, or dbPerKm in its place',
  'segment-with-two-cables': () => 'stands in place of gaugeMm: give one of them',
  'cable-loss-out-of-range': ({ min, max }: { min: number; max: number }) =>
    `a cable's loss at 160 kHz must be from ${min} to ${max} dB/km`,
  'lengths-disagree': (figures: { lengthM: number; otherField: string; otherLengthM: number }) =>
    `gives ${figures.lengthM} m, but ${figures.otherField} gives ${figures.otherLengthM} m; ` +
    'they must agree within 1 %: correct or clear one of them',
  'too-many-attributes': ({ max }: { max: number }) => `a line has at most ${max} attributes`,
  'attributes-too-long': ({ maxLength }: { maxLength: number }) =>
    `together they hold at most ${maxLength} characters`,
});
