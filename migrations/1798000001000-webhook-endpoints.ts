import type { MigrationInterface, QueryRunner } from 'typeorm';

export class WebhookEndpoints1798000001000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE webhooks
        ADD disabled_at timestamptz,
        ADD resting_until timestamptz,
        ADD previous_keys jsonb NOT NULL DEFAULT '[]'`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`ALTER TABLE webhooks DROP disabled_at, DROP resting_until, DROP previous_keys`);
  }
}
