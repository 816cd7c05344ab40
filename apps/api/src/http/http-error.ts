import { type Message, MessageError } from '#messages';

/** A refusal that is about HTTP itself, and so has no error in a library. */
export class HttpError extends MessageError {
  constructor(
    readonly status: number,
    reason: Message,
  ) {
    super(reason);
  }
}
