import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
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

  @Column({ name: 'created_at', type: 'timestamptz', default: () => 'now()' })
  createdAt!: Date;

  @Column({ name: 'created_by', type: 'text' })
  createdBy!: string;
}

export const webhookOf = ({ no, signingKey, createdAt, ...shown }: WebhookEntity): Webhook => ({
  ...shown,
  createdAt: createdAt.toISOString(),
});
