import { defineMessages } from '#messages';

export const WEBHOOK_MESSAGES = defineMessages({
  'no-events': () => 'names at least one event; leave it out for all',
  'no-such-delivery': ({ id }: { id: string }) => `This webhook has no delivery "${id}"`,
});
