import { QUICK_RETRIES_MS, type TaskType } from '#platform/queue/task';

/** The lines whose `line_no` is from `first` to `last`. */
export interface Slice {
  auditId: string;
  first: number;
  last: number;
}

export const AUDIT_SLICE: TaskType<Slice> = {
  kind: 'audit.slice',
  lane: 'audits',
  retryDelaysMs: QUICK_RETRIES_MS,
};

export const SCHEDULED_AUDIT: TaskType<null> = {
  kind: 'audit.scheduled',
  lane: 'upkeep',
  retryDelaysMs: QUICK_RETRIES_MS,
};
