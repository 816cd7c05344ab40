import { MessageError } from '#messages';
import { PLATFORM_MESSAGES } from './platform.messages';

export class NotFoundError extends MessageError {}

export const notFound = (noun: string, id: string): NotFoundError =>
  new NotFoundError(PLATFORM_MESSAGES['not-found']({ noun, id }));

/** It existed, and has been pruned. */
export class GoneError extends MessageError {}

/** The request is well formed, but not possible in the present state. */
export class ConflictError extends MessageError {}

/** The caller's role would do, but this caller may not. */
export class ForbiddenError extends MessageError {}

export class PreconditionFailedError extends MessageError {}

export class TooLargeError extends MessageError {}
