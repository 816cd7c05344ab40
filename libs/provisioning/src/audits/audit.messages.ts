import { defineMessages, type Message } from '#messages';

export const AUDIT_MESSAGES = defineMessages({
  'empty-exchange': ({ exchange }: { exchange: string }) => `no line is in exchange "${exchange}"`,
  'slice-failed': ({ reason }: { reason: Message }) => `A slice of the plant kept failing: ${reason.message}`,
  'findings-pruned': () => "This audit's findings have been pruned; start a new audit",
});
