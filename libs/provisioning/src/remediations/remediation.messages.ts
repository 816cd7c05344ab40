import { defineMessages } from '#messages';

export const REMEDIATION_MESSAGES = defineMessages({
  'audit-not-completed': ({ state }: { state: string }) =>
    `Only a completed audit can be remediated; this one is ${state}`,
});
