import { defineMessages } from '#messages';

export const HTTP_MESSAGES = defineMessages({
  'body-too-large': ({ maxMB }: { maxMB: number }) => `A request body is at most ${maxMB} MB`,
  'request-refused': ({ detail }: { status: number; detail: string }) => detail,
  'database-unavailable': () => 'The database is not available. Try again shortly.',
  busy: () => 'Another change, such as an import, holds what this needs. Try again shortly.',
  'internal-error': () => "An internal error; the server's log has it under this requestId.",
});
