import type { MigrationInterface, QueryRunner } from 'typeorm';

export class AttributeIndex1798000003000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- Whoever fills the pending list empties it, and that may be an order: a short one keeps the wait short.
      CREATE INDEX lines_by_attribute ON lines USING gin (attributes jsonb_path_ops)
        WITH (gin_pending_list_limit = 512) WHERE attributes IS NOT NULL`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`DROP INDEX lines_by_attribute`);
  }
}
