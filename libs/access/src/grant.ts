import { MessageError } from '#messages';
import type { Principal } from './token.schema';

/** Whom a token stands for, and until when. */
export interface Grant {
  principal: Principal;
  expiresAtMs: number;
}

/** The token is not one that this server accepts. */
export class TokenRefusedError extends MessageError {}

/** The token may be good; there is no telling just now. */
export class ProviderUnavailableError extends MessageError {}
