import type { Transaction } from './database/database';

/** Who is changing something, and the transaction that all of the change belongs to. */
export interface Act {
  actor: string;
  /** Names can repeat; this cannot. Absent where nobody signed in. */
  actorId?: string | null;
  tx: Transaction;
}

/** Past this, a caller that waits for a lock is told to retry, rather than left holding a connection. */
export const LOCK_TIMEOUT_MS = 5000;
