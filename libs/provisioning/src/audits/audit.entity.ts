import { Column, Entity } from 'typeorm';
import { JobEntity, jobOf } from '#platform/jobs/job.entity';
import { JobStore } from '#platform/jobs/job.store';
import { type VerdictCounts, zeroCounts } from '#rules';
import type { Audit } from './audit.schema';

@Entity('audits')
export class AuditEntity extends JobEntity {
  /** Fixed when the audit is created, so that no audit mixes two catalogues. */
  @Column({ name: 'catalogue_version', type: 'int' })
  catalogueVersion!: number;

  @Column('text')
  trigger!: Audit['trigger'];

  @Column({ type: 'text', nullable: true })
  exchange!: string | null;

  @Column({ name: 'slices_left', type: 'int' })
  slicesLeft!: number;

  @Column('jsonb')
  counts!: VerdictCounts;

  @Column({ name: 'outdated_counts', type: 'jsonb' })
  outdatedCounts!: Partial<VerdictCounts>;

  @Column({ name: 'findings_pruned', type: 'boolean', default: false })
  findingsPruned!: boolean;
}

export const AUDITS = new JobStore(AuditEntity, 'audit');

export const auditOf = (audit: AuditEntity): Audit => ({
  ...jobOf(audit),
  catalogueVersion: audit.catalogueVersion,
  trigger: audit.trigger,
  exchange: audit.exchange,
  counts: { ...zeroCounts(), ...audit.counts },
  outdated: Object.values(audit.outdatedCounts).reduce((sum, lines) => sum + lines, 0),
  findingsPruned: audit.findingsPruned,
});
