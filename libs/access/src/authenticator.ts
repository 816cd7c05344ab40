import { Inject, Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { timingSafeEqual } from 'node:crypto';
import { CONFIG, type ServerConfig } from '#platform/config';
import { Database } from '#platform/database/database';
import { LOG, type Log } from '#platform/log';
import { ACCESS_MESSAGES } from './access.messages';
import { type Grant, TokenRefusedError } from './grant';
import { isJwt, OidcVerifier } from './oidc-verifier';
import { StoredGrants } from './stored-grants';
import type { Principal } from './token.schema';
import { hashToken, TOKEN_PREFIX } from './token.store';

/** How long a process believes a token without asking again, and so how long a revocation takes. */
const TRUST_MS = 1000;

/** The holder of FTTR_ADMIN_TOKEN. */
export const CONFIGURED_ADMIN: Principal = { id: 'configured-admin', name: 'admin', role: 'admin' };

@Injectable()
export class Authenticator {
  readonly oidc?: OidcVerifier;
  private readonly trusted = new LRUCache<string, Grant>({ max: 10_000, ttl: TRUST_MS });
  private readonly configuredHash?: Buffer;
  private readonly stored: StoredGrants;

  constructor(@Inject(CONFIG) config: ServerConfig, @Inject(LOG) log: Log, database: Database) {
    const {
      adminToken,
      oidcIssuer: issuer,
      oidcAudience: audience,
      oidcClientId: clientId,
      oidcRoleClaim: roleClaim,
      oidcRoles: roles,
    } = config;
    this.configuredHash = adminToken === undefined ? undefined : hashToken(adminToken);
    this.stored = new StoredGrants(database);
    this.oidc =
      issuer && audience
        ? new OidcVerifier({ issuer, audience, clientId, roleClaim, roles }, log)
        : undefined;
  }

  /** The holder of a token that was checked a moment ago. It spares most requests a promise. */
  recall(token: string): Principal | undefined {
    const grant = this.trusted.get(token);
    return grant && grant.expiresAtMs > Date.now() ? grant.principal : undefined;
  }

  /** Throws an error of grant.ts, or `ForbiddenError` for a holder who has no role here. */
  async authenticate(token: string): Promise<Principal> {
    const grant = await this.lookUp(token);
    if (!grant || grant.expiresAtMs <= Date.now()) {
      throw new TokenRefusedError(ACCESS_MESSAGES['token-refused']());
    }
    this.trusted.set(token, grant);
    return grant.principal;
  }

  /** Makes a revocation take effect at once in this process. */
  forgetAll(): void {
    this.trusted.clear();
  }

  private async lookUp(token: string): Promise<Grant | undefined> {
    const hash = hashToken(token);
    if (this.configuredHash && timingSafeEqual(hash, this.configuredHash)) {
      return { principal: CONFIGURED_ADMIN, expiresAtMs: Infinity };
    }
    if (isJwt(token)) return this.oidc?.verify(token);
    return token.startsWith(TOKEN_PREFIX) ? this.stored.find(hash) : undefined;
  }
}
