import type { MigrationInterface, QueryRunner } from 'typeorm';

export class ImportBatches1798000003100 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE imports
        ADD as_of timestamptz,
        ADD max_retire_percent double precision,
        ADD changes_done int NOT NULL DEFAULT 0,
        ADD changes_total int,
        ADD applicable_until timestamptz,
        ADD applied_as uuid,
        ADD dry_run_id uuid,
        ADD uploaded_at timestamptz;

      -- What an import that has passed its checks has yet to do to stored lines. A batch goes once it is done.
      CREATE TABLE import_batches (
        import_no int NOT NULL,
        position int NOT NULL,
        action text NOT NULL,
        line_ids text[] COLLATE "C" NOT NULL,
        versions bigint[] NOT NULL,
        changes jsonb NOT NULL,
        PRIMARY KEY (import_no, position)
      );
      ALTER TABLE import_batches ALTER line_ids SET STORAGE EXTERNAL, ALTER versions SET STORAGE EXTERNAL,
        ALTER changes SET STORAGE EXTERNAL;

      CREATE INDEX deleted_lines ON line_history (line_id) WHERE action = 'deleted'`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP INDEX deleted_lines;
      DROP TABLE import_batches;
      ALTER TABLE imports DROP as_of, DROP max_retire_percent, DROP changes_done, DROP changes_total,
        DROP applicable_until, DROP applied_as, DROP dry_run_id, DROP uploaded_at`);
  }
}
