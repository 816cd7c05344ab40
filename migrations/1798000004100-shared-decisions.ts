import type { MigrationInterface, QueryRunner } from 'typeorm';

export class SharedDecisions1798000004100 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- What many lines' decisions have in common, which is nearly all. The key is a digest of the content.
      CREATE TABLE shared_decisions (id uuid PRIMARY KEY, decision json NOT NULL);

      -- Where it is set, the entry's own decision holds only the rest.
      ALTER TABLE line_history ADD shared_decision uuid`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      UPDATE line_history SET decision = (shared.decision::jsonb || line_history.decision::jsonb)::json
      FROM shared_decisions shared WHERE shared.id = shared_decision;
      ALTER TABLE line_history DROP shared_decision;
      DROP TABLE shared_decisions`);
  }
}
