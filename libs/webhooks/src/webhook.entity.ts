import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
import { type PreviousKey, stillSigning } from './signing';
import type { Standing } from './webhook.repository';
import type { Webhook } from './webhook.schema';

@Entity('webhooks')
export class WebhookEntity {
  @PrimaryGeneratedColumn('uuid')
  id!: string;

  @Column({ type: 'int', generated: 'identity', generatedIdentity: 'ALWAYS' })
  no!: number;

  @Column('text')
  url!: string;

  @Column('text')
  format!: Webhook['format'];

  @Column({ type: 'text', array: true })
  events!: string[];

  @Column({ type: 'text', nullable: true })
  description!: string | null;

  /** Unlike a token it cannot be hashed: each delivery is signed with it. */
  @Column({ name: 'signing_key', type: 'bytea' })
  signingKey!: Buffer;

  /** Newest first. */
  @Column({ name: 'previous_keys', type: 'jsonb', default: [] })
  previousKeys!: PreviousKey[];

  @Column({ name: 'disabled_at', type: 'timestamptz', nullable: true })
  disabledAt!: Date | null;

  @Column({ name: 'resting_until', type: 'timestamptz', nullable: true })
  restingUntil!: Date | null;

  @Column({ name: 'created_at', type: 'timestamptz', default: () => 'now()' })
  createdAt!: Date;

  @Column({ name: 'created_by', type: 'text' })
  createdBy!: string;
}

export function webhookOf(entity: WebhookEntity, standing: Standing): Webhook {
  const { no, signingKey, previousKeys, createdAt, disabledAt, restingUntil, ...shown } = entity;
  const [previous] = stillSigning(previousKeys);
  return {
    ...shown,
    ...standing,
    createdAt: createdAt.toISOString(),
    disabledAt: disabledAt?.toISOString() ?? null,
    restingUntil: standing.state === 'resting' ? (restingUntil?.toISOString() ?? null) : null,
    previousSecretUntil: previous ? new Date(previous.untilMs).toISOString() : null,
  };
}
