import type { Transaction } from './database/database';

/** Who is changing something, and the transaction that all of the change belongs to. */
export interface Act {
  actor: string;
  /** Names can repeat; this cannot. Absent where nobody signed in. */
  actorId?: string | null;
  tx: Transaction;
}
