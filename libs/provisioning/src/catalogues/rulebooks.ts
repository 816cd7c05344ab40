import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { setTimeout as sleep } from 'node:timers/promises';
import { Database, type Queryable, type Transaction } from '#platform/database/database';
import { lockShared } from '#platform/database/locks';
import { sql } from '#platform/database/sql';
import { NotFoundError } from '#platform/errors';
import { Lease } from '#platform/lease';
import { ForewarningRulebook, Rulebook, type UpcomingRulebook } from '#rules';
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

/** The activations that are still to come, soonest first, as JSON text; null if there are none. */
const SCHEDULE = sql`(
  SELECT json_agg(json_build_array(version, extract(epoch FROM at) * 1000) ORDER BY at, no)::text
  FROM scheduled_activations WHERE state = 'queued')`;

export type StoredRulebook = Rulebook & { version: number };

/** Stored catalogues as rulebooks. Versions are immutable, so only which one is active can go stale. */
@Injectable()
export class Rulebooks {
  private readonly byVersion = new LRUCache<number, StoredRulebook>({ max: 8 });

  private readonly lease = new Lease(LEASE_MS, () => this.activeIn(this.database));

  private forewarning?: { schedule: string; rulebook: StoredRulebook };

  constructor(private readonly database: Database) {}

  /** For answers that change nothing. */
  active(): Promise<StoredRulebook> {
    return this.lease.get();
  }

  /** While an activation is scheduled, its decisions say what that will forbid. */
  async activeIn(db: Queryable): Promise<StoredRulebook> {
    const { version, schedule } = (await db.row<{ version: number; schedule: string | null }>(
      sql`SELECT ${ACTIVE_VERSION} AS version, ${SCHEDULE} AS schedule`,
    ))!;
    const rulebook = await this.get(version, db);
    return schedule === null ? rulebook : this.forewarned(rulebook, schedule, db);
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

  private async forewarned(active: StoredRulebook, schedule: string, db: Queryable): Promise<StoredRulebook> {
    const known = this.forewarning;
    if (known?.schedule === schedule && known.rulebook.version === active.version) return known.rulebook;
    const upcoming: UpcomingRulebook[] = [];
    for (const [version, atMs] of JSON.parse(schedule) as [number, number][]) {
      upcoming.push({ at: new Date(atMs).toISOString(), rulebook: await this.get(version, db) });
    }
    const rulebook: Rulebook = new ForewarningRulebook(active, upcoming);
    this.forewarning = { schedule, rulebook: rulebook as StoredRulebook };
    return this.forewarning.rulebook;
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
