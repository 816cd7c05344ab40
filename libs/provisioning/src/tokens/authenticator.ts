import { Inject, Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { timingSafeEqual } from 'node:crypto';
import { IsNull } from 'typeorm';
import { CONFIG, type ServerConfig } from '#platform/config';
import { Database } from '#platform/database/database';
import { TokenEntity } from './token.entity';
import type { Principal } from './token.schema';
import { hashToken } from './token.store';

/** How long a process believes a token without asking again, and so how long a revocation takes. */
const TRUST_MS = 1000;

const CONFIGURED_ADMIN: Principal = { id: 'configured-admin', name: 'admin', role: 'admin' };

interface Grant {
  principal: Principal;
  expiresAtMs: number;
}

@Injectable()
export class Authenticator {
  private readonly trusted = new LRUCache<string, Grant>({ max: 10_000, ttl: TRUST_MS });
  private readonly configuredHash?: Buffer;

  constructor(
    @Inject(CONFIG) { adminToken }: ServerConfig,
    private readonly database: Database,
  ) {
    this.configuredHash = adminToken === undefined ? undefined : hashToken(adminToken);
  }

  /** The holder of a token that was checked a moment ago. It spares most requests a promise. */
  recall(token: string): Principal | undefined {
    const grant = this.trusted.get(token);
    return grant && grant.expiresAtMs > Date.now() ? grant.principal : undefined;
  }

  /** Undefined for a token that is unknown, expired or revoked. */
  async authenticate(token: string): Promise<Principal | undefined> {
    const grant = await this.lookUp(token);
    if (grant) this.trusted.set(token, grant);
    return this.recall(token);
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
    const stored = await this.database.manager.findOneBy(TokenEntity, { hash, revokedAt: IsNull() });
    if (!stored) return undefined;
    const { id, name, role, expiresAt } = stored;
    return { principal: { id, name, role }, expiresAtMs: expiresAt?.getTime() ?? Infinity };
  }
}
