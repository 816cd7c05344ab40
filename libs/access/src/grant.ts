import type { Principal } from './token.schema';

/** Whom a token stands for, and until when. */
export interface Grant {
  principal: Principal;
  expiresAtMs: number;
}

/** The token is not one that this server accepts. */
export class TokenRefusedError extends Error {}

/** The identity provider vouches for the caller, but gives them no role here. */
export class NoRoleError extends Error {}

/** The token may be good; there is no telling just now. */
export class ProviderUnavailableError extends Error {}
