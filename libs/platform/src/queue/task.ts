import type { Message } from '#messages';
import type { Transaction } from '../database/database';

/** Each lane has its own queue and workers, so that one kind of work never waits behind another. */
export const LANES = ['audits', 'bulk', 'upkeep', 'deliveries'] as const;
export type Lane = (typeof LANES)[number];

export interface TaskType<Payload> {
  /** Stored with each task: never rename one. */
  kind: string;
  lane: Lane;
  /** The wait before each retry. When the list is used up, the task is given up. */
  retryDelaysMs: readonly number[];
  /** Never set; it carries the payload's type. */
  payload?: Payload;
}

/** Retries for work that fails only when something is wrong with the database or with this program. */
export const QUICK_RETRIES_MS = [500, 1000, 2000];

export interface TaskContext {
  /** The task is finished when this commits, and not otherwise: what it writes happens exactly once. */
  tx: Transaction;
  /** Fires when the worker is stopping. Throw, and another worker starts the task again. */
  signal: AbortSignal;
  /** 1 on the first try. */
  attempt: number;
}

/** Returned by a task whose turn has not come. It does not count as a try. */
export interface Postponement {
  postponeMs: number;
}

export interface TaskHandler<Payload> {
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- most tasks have nothing to return
  run(payload: Payload, context: TaskContext): Promise<Postponement | void>;
  /** Makes the failure visible to whoever asked for the work. */
  giveUp?(payload: Payload, reason: Message, tx: Transaction): Promise<void>;
}

/** What the queue carries: a pointer to a row of `tasks`. */
export interface TaskOffer {
  id: number;
  /** How often the task has been started. Each start makes a new offer distinct from the last. */
  starts: number;
}

/** Housekeeping. It is not retried: the next one does the same work. */
export const upkeepTask = (kind: string): TaskType<null> => ({ kind, lane: 'upkeep', retryDelaysMs: [] });
