import { Column, PrimaryGeneratedColumn } from 'typeorm';
import type { Message } from '#messages';
import type { Job, JobState } from './job.schema';

/** The shape that audits, imports and remediations share. */
export abstract class JobEntity {
  @PrimaryGeneratedColumn('uuid')
  id!: string;

  /** The order of creation, and a short key for the job's many rows in other tables. */
  @Column({ type: 'int', generated: 'identity', generatedIdentity: 'ALWAYS' })
  no!: number;

  @Column({ type: 'text', default: 'queued' })
  state!: JobState;

  @Column({ type: 'bigint', default: 0 })
  done!: number;

  @Column({ type: 'bigint', default: 0 })
  total!: number;

  @Column({ type: 'text', nullable: true })
  failure!: string | null;

  @Column({ name: 'failure_reason', type: 'json', nullable: true })
  failureReason!: Message | null;

  @Column({ name: 'requested_by', type: 'text' })
  requestedBy!: string;

  @Column({ name: 'created_at', type: 'timestamptz', default: () => 'now()' })
  createdAt!: Date;

  @Column({ name: 'finished_at', type: 'timestamptz', nullable: true })
  finishedAt!: Date | null;
}

export const jobOf = (job: JobEntity): Job => ({
  id: job.id,
  state: job.state,
  progress: { done: job.done, total: job.total },
  failure: job.failure,
  failureReason: job.failureReason,
  requestedBy: job.requestedBy,
  createdAt: job.createdAt.toISOString(),
  finishedAt: job.finishedAt?.toISOString() ?? null,
});
