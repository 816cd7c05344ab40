import { setTimeout as sleep } from 'node:timers/promises';
import { Any, IsNull } from 'typeorm';
import type { Database } from '#platform/database/database';
import type { Grant } from './grant';
import { TokenEntity } from './token.entity';

/** A query on a connection that has gone dead must not keep everyone out. */
const MAX_WAIT_MS = 1000;

interface Batch {
  hashes: Buffer[];
  found: Promise<TokenEntity[]>;
}

/**
 * Looks up stored tokens one query at a time, each for all who asked while the last was running. So
 * however many wrong tokens arrive, they take one connection, and a right one waits for two queries.
 */
export class StoredGrants {
  private open?: Batch;
  private lastQuery: Promise<unknown> = Promise.resolve();

  constructor(private readonly database: Database) {}

  async find(hash: Buffer): Promise<Grant | undefined> {
    const { hashes, found } = (this.open ??= this.openBatch());
    hashes.push(hash);
    const stored = (await found).find((token) => token.hash.equals(hash));
    if (!stored) return undefined;
    const { id, name, role, expiresAt } = stored;
    return { principal: { id, name, role }, expiresAtMs: expiresAt?.getTime() ?? Infinity };
  }

  private openBatch(): Batch {
    const hashes: Buffer[] = [];
    const found = Promise.race([this.lastQuery, sleep(MAX_WAIT_MS, null, { ref: false })]).then(() => {
      this.open = undefined;
      return this.database.manager.findBy(TokenEntity, { hash: Any(hashes), revokedAt: IsNull() });
    });
    this.lastQuery = found.catch(() => undefined);
    return { hashes, found };
  }
}
