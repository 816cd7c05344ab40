import { defineMessages } from '#messages';

export const CATALOGUE_MESSAGES = defineMessages({
  'no-such-version': ({ version }: { version: number }) => `There is no catalogue version ${version}`,
  'no-such-profile': ({ version, profile }: { version: number; profile: string }) =>
    `Catalogue version ${version} has no profile "${profile}"`,
  'not-a-version': () => 'is a version number or "active"',
  'version-and-catalogue': () => 'give a version or a catalogue, not both',
  'trace-upload-too-large': ({ maxMB }: { maxMB: number }) => `A trace file is at most ${maxMB} MB`,
});
