import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { setTimeout as sleep } from 'node:timers/promises';
import { Database, type Queryable, type Transaction } from '#platform/database/database';
import { lockShared } from '#platform/database/locks';
import { sql } from '#platform/database/sql';
import { NotFoundError } from '#platform/errors';
import { Rulebook } from '#rules';
import { CatalogueEntity } from './catalogue.entity';
import { CATALOGUE_MESSAGES } from './catalogue.messages';
import type { VersionRef } from './catalogue.schema';

/**
 * A process trusts its last look at the active version for this long, and an activation waits this
 * long before it returns. So once it has returned, no process anywhere answers from the old version.
 */
const LEASE_MS = 40;

export const outlastLeases = (): Promise<void> => sleep(LEASE_MS + 2);

export const ACTIVE_VERSION = sql`(SELECT version FROM activations ORDER BY no DESC LIMIT 1)`;

export type StoredRulebook = Rulebook & { version: number };

/** Stored catalogues as rulebooks. Versions are immutable, so only which one is active can go stale. */
@Injectable()
export class Rulebooks {
  private readonly byVersion = new LRUCache<number, StoredRulebook>({ max: 8 });

  private lease?: { until: number; rulebook: Promise<StoredRulebook> };

  constructor(private readonly database: Database) {}

  /** For answers that change nothing. */
  active(): Promise<StoredRulebook> {
    const now = performance.now();
    if (!this.lease || this.lease.until <= now) {
      this.lease = { until: now + LEASE_MS, rulebook: this.activeIn(this.database) };
    }
    return this.lease.rulebook;
  }

  async activeIn(db: Queryable): Promise<StoredRulebook> {
    const row = await db.row<{ version: number }>(sql`SELECT ${ACTIVE_VERSION} AS version`);
    return this.get(row!.version, db);
  }

  /**
   * The active rulebook, which stays active until `tx` ends. An assignment made under it is therefore
   * committed before the next activation, and seen by that one's audit. Lock lines first: an
   * activation that waits here makes every later order wait too.
   */
  async holdActive(tx: Transaction): Promise<StoredRulebook> {
    await lockShared(tx, 'activation');
    return this.activeIn(tx);
  }

  /** Inside a transaction, pass it: waiting for a second connection could exhaust the pool. */
  async get(version: VersionRef, db: Queryable = this.database): Promise<StoredRulebook> {
    return version === 'active' ? this.activeIn(db) : (this.byVersion.get(version) ?? this.load(version, db));
  }

  /** Callers do not share a read: one that awaits a connection would hold up those that hold them all. */
  private async load(version: number, db: Queryable): Promise<StoredRulebook> {
    const stored = await db.manager.findOneBy(CatalogueEntity, { version });
    if (!stored) throw new NotFoundError(CATALOGUE_MESSAGES['no-such-version']({ version }));
    const rulebook =
      this.byVersion.get(version) ??
      (new Rulebook({ catalogue: stored.document, report: stored.report }, version) as StoredRulebook);
    this.byVersion.set(version, rulebook);
    return rulebook;
  }
}
