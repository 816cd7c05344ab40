import { createHash } from 'node:crypto';
import type { Transaction } from '#platform/database/database';
import { raw, sql } from '#platform/database/sql';
import type { Decision } from '#rules';

// A decision is about 2 kB, and lines of like length differ in three of its figures. Work on many lines
// stores the rest once, and each history entry points to it.

/** For a query of `line_history`; `wholeDecision` puts the two together. */
export const SHARED_DECISION = raw(`(SELECT decision FROM shared_decisions WHERE id = shared_decision)`);

export const wholeDecision = (shared: Decision | null, own: Decision | null): Decision | null =>
  shared ? { ...shared, ...own } : own;

export class SharedDecisions {
  private readonly ids = new Map<string, string>();

  /** The columns `shared_decision` and `decision` of a history entry. */
  split(decision: Decision): { sharedId: string; own: string } {
    const { equivalentLengthM, marginM, estimatedKbps } = decision;
    const shared = JSON.stringify({
      ...decision,
      equivalentLengthM: null,
      marginM: null,
      estimatedKbps: null,
    });
    let sharedId = this.ids.get(shared);
    if (sharedId === undefined) {
      sharedId = createHash('sha256').update(shared).digest('hex').slice(0, 32);
      this.ids.set(shared, sharedId);
    }
    return { sharedId, own: JSON.stringify({ equivalentLengthM, marginM, estimatedKbps }) };
  }

  async store(tx: Transaction): Promise<void> {
    await tx.execute(sql`
      INSERT INTO shared_decisions
      SELECT * FROM unnest(${[...this.ids.values()]}::uuid[], ${[...this.ids.keys()]}::json[])
      ON CONFLICT DO NOTHING`);
  }
}
