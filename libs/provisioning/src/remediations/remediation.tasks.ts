import { QUICK_RETRIES_MS, type TaskType } from '#platform/queue/task';

/** The next candidates. Each batch adds the task for the one that follows. */
export interface RemediationBatch {
  remediationId: string;
}

export const REMEDIATION_BATCH: TaskType<RemediationBatch> = {
  kind: 'remediation.batch',
  lane: 'bulk',
  retryDelaysMs: QUICK_RETRIES_MS,
};

export interface Supersession {
  remediationId: string;
  activated: number;
}

/** Ends a remediation that an activation has overtaken, which may be paused or hours from its next batch. */
export const SUPERSEDE_REMEDIATION: TaskType<Supersession> = {
  kind: 'remediation.supersede',
  lane: 'upkeep',
  retryDelaysMs: QUICK_RETRIES_MS,
};
