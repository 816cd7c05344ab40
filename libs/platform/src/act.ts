import type { Transaction } from './database/database';

/** Who is changing something, and the transaction that all of the change belongs to. */
export interface Act {
  actor: string;
  tx: Transaction;
}
