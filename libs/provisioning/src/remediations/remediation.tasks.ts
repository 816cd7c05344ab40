import { QUICK_RETRIES_MS, type TaskType } from '#platform/queue/task';
import type { FindingKey } from '../audits/finding.repository';

/** The next findings after `after`. Each batch adds the task for the one that follows. */
export interface RemediationBatch {
  remediationId: string;
  after?: FindingKey;
}

export const REMEDIATION_BATCH: TaskType<RemediationBatch> = {
  kind: 'remediation.batch',
  lane: 'bulk',
  retryDelaysMs: QUICK_RETRIES_MS,
};
