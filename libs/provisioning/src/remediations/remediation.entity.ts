import { Column, Entity } from 'typeorm';
import { JobEntity, jobOf } from '#platform/jobs/job.entity';
import { JobStore } from '#platform/jobs/job.store';
import type { Outcome, Remediation } from './remediation.schema';

@Entity('remediations')
export class RemediationEntity extends JobEntity {
  @Column({ name: 'audit_id', type: 'uuid' })
  auditId!: string;

  @Column({ name: 'dry_run', type: 'boolean' })
  dryRun!: boolean;

  @Column({ name: 'include_upgradable', type: 'boolean' })
  includeUpgradable!: boolean;

  @Column({ name: 'include_outdated', type: 'boolean' })
  includeOutdated!: boolean;

  @Column('jsonb')
  counts!: Record<Outcome, number>;
}

export const REMEDIATIONS = new JobStore(RemediationEntity, 'remediation');

export const remediationOf = (remediation: RemediationEntity): Remediation => ({
  ...jobOf(remediation),
  auditId: remediation.auditId,
  dryRun: remediation.dryRun,
  includeUpgradable: remediation.includeUpgradable,
  includeOutdated: remediation.includeOutdated,
  counts: remediation.counts,
});
