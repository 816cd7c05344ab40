import { defineMessages } from '#messages';

export const FOREWARNING_MESSAGES = defineMessages({
  'profile-expires': ({ profile, at, version }: { profile: string; at: string; version: number | null }) =>
    `${profile} as given today is a violation from ${at}, when catalogue version ${version} is to be activated`,
});
