import type { MigrationInterface, QueryRunner } from 'typeorm';

export const JOB_COLUMNS = `
  no int GENERATED ALWAYS AS IDENTITY UNIQUE,
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  state text NOT NULL DEFAULT 'queued',
  done bigint NOT NULL DEFAULT 0,
  total bigint NOT NULL DEFAULT 0,
  failure text,
  requested_by text NOT NULL,
  created_at timestamptz NOT NULL DEFAULT now(),
  finished_at timestamptz`;

export class Jobs1797830002000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE audits (
        ${JOB_COLUMNS},
        catalogue_version int NOT NULL REFERENCES catalogues,
        trigger text NOT NULL,
        exchange text,
        slices_left int NOT NULL,
        counts jsonb NOT NULL,
        findings_pruned boolean NOT NULL DEFAULT false
      );

      -- No foreign key: checking one would double the cost of writing a finding.
      CREATE TABLE findings (
        line_revision bigint NOT NULL,
        audit_no int NOT NULL,
        length_dm int,
        verdict smallint NOT NULL,
        exchange text COLLATE "C" NOT NULL,
        line_id text COLLATE "C" NOT NULL,
        assigned_profile text,
        selected_profile text,
        PRIMARY KEY (audit_no, verdict, exchange, line_id)
      );

      CREATE TABLE remediations (
        ${JOB_COLUMNS},
        audit_id uuid NOT NULL REFERENCES audits,
        dry_run boolean NOT NULL,
        include_upgradable boolean NOT NULL,
        counts jsonb NOT NULL
      );

      CREATE TABLE remediated_lines (
        remediation_no int NOT NULL,
        outcome text COLLATE "C" NOT NULL,
        line_id text COLLATE "C" NOT NULL,
        from_profile text,
        to_profile text,
        PRIMARY KEY (remediation_no, outcome, line_id)
      );

      CREATE TABLE imports (
        ${JOB_COLUMNS},
        file_name text,
        options json NOT NULL,
        dry_run boolean NOT NULL,
        skip_bad_rows boolean NOT NULL,
        catalogue_version int REFERENCES catalogues,
        report json
      );

      -- An upload waits here, where a worker on any machine can read it.
      CREATE TABLE import_chunks (
        import_no int NOT NULL REFERENCES imports (no),
        position int NOT NULL,
        bytes bytea NOT NULL,
        PRIMARY KEY (import_no, position)
      );
      ALTER TABLE import_chunks ALTER bytes SET STORAGE EXTERNAL;

      CREATE TABLE import_errors (
        import_no int NOT NULL,
        row_no int NOT NULL,
        no bigint GENERATED ALWAYS AS IDENTITY,
        column_name text NOT NULL,
        value text NOT NULL,
        message text NOT NULL,
        PRIMARY KEY (import_no, row_no, no)
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(
      `DROP TABLE remediated_lines, remediations, findings, audits, import_errors, import_chunks, imports`,
    );
  }
}
