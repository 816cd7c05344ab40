import { Any, IsNull } from 'typeorm';
import type { Database } from '#platform/database/database';
import { Batcher } from '#platform/batcher';
import type { Grant } from './grant';
import { TokenEntity } from './token.entity';

/** However many wrong tokens arrive, they take one connection, and a right one waits for two queries. */
export class StoredGrants {
  private readonly tokens: Batcher<Buffer, TokenEntity[]>;

  constructor({ manager }: Database) {
    this.tokens = new Batcher((hashes) =>
      manager.findBy(TokenEntity, { hash: Any(hashes), revokedAt: IsNull() }),
    );
  }

  async find(hash: Buffer): Promise<Grant | undefined> {
    const stored = (await this.tokens.add(hash)).find((token) => token.hash.equals(hash));
    if (!stored) return undefined;
    const { id, name, role, expiresAt } = stored;
    return { principal: { id, name, role }, expiresAtMs: expiresAt?.getTime() ?? Infinity };
  }
}
