import type { Transaction } from '#platform/database/database';

/** Who is changing something, and the transaction that all of the change belongs to. */
export interface Act {
  actor: string;
  tx: Transaction;
}
