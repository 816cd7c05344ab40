import type { MigrationInterface, QueryRunner } from 'typeorm';
import { JOB_COLUMNS } from './1797830002000-jobs';

export class ChangeControl1798000002200 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE scheduled_activations (
        ${JOB_COLUMNS},
        failure_reason json,
        requested_by_id text,
        version int NOT NULL REFERENCES catalogues,
        at timestamptz NOT NULL,
        needs_approval boolean NOT NULL,
        audit_id uuid
      );
      CREATE INDEX activations_to_come ON scheduled_activations (at, no) WHERE state = 'queued';

      -- A version's comments and approvals are its entries in the log.
      CREATE INDEX admin_log_by_subject ON admin_log (subject);

      -- While these were in force, lines did not yet remember their masks.
      ALTER TABLE activations ADD judged_by_name boolean NOT NULL DEFAULT false;
      UPDATE activations SET judged_by_name = true WHERE no < (SELECT max(no) FROM activations);

      -- The designs that exist were stored to be kept.
      ALTER TABLE designs ADD result_pruned boolean NOT NULL DEFAULT false, ADD is_kept boolean NOT NULL DEFAULT true;
      ALTER TABLE designs ALTER is_kept SET DEFAULT false`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE designs DROP result_pruned, DROP is_kept;
      ALTER TABLE activations DROP judged_by_name;
      DROP INDEX admin_log_by_subject;
      DROP TABLE scheduled_activations`);
  }
}
