import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Webhooks1797830005000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE webhooks (
        no int GENERATED ALWAYS AS IDENTITY UNIQUE,
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        url text NOT NULL,
        format text NOT NULL,
        events text[] NOT NULL,
        description text,
        signing_key bytea NOT NULL,
        created_at timestamptz NOT NULL DEFAULT now(),
        created_by text NOT NULL
      );

      -- No foreign key: deleting a webhook would then fail the orders that were announcing to it.
      CREATE TABLE deliveries (
        no bigint GENERATED ALWAYS AS IDENTITY,
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        created_at timestamptz NOT NULL DEFAULT statement_timestamp(),
        next_attempt_at timestamptz DEFAULT statement_timestamp(),
        webhook_no int NOT NULL,
        failures int NOT NULL DEFAULT 0,
        state text NOT NULL DEFAULT 'pending',
        type text NOT NULL,
        data json NOT NULL,
        attempts jsonb NOT NULL DEFAULT '[]',
        CHECK ((state = 'pending') = (next_attempt_at IS NOT NULL))
      );
      CREATE INDEX deliveries_due ON deliveries (webhook_no, next_attempt_at) WHERE next_attempt_at IS NOT NULL;
      CREATE INDEX deliveries_log ON deliveries (webhook_no, no);
      CREATE INDEX deliveries_by_age ON deliveries (created_at);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`DROP TABLE deliveries, webhooks`);
  }
}
