import type { MigrationInterface, QueryRunner } from 'typeorm';

export class AdminLog1798000002100 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE admin_log (
        no int GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
        at timestamptz NOT NULL DEFAULT date_trunc('milliseconds', clock_timestamp()),
        actor text NOT NULL,
        actor_id text,
        action text COLLATE "C" NOT NULL,
        subject text NOT NULL,
        details json NOT NULL
      );

      CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
      BEGIN
        RAISE EXCEPTION '% can only be added to', TG_TABLE_NAME USING ERRCODE = 'insufficient_privilege';
      END $$;
      CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON admin_log EXECUTE FUNCTION refuse_change();

      -- Null where it is not known.
      ALTER TABLE tokens ADD created_by text, ADD created_by_id text;
      ALTER TABLE catalogues ADD created_by_id text`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE catalogues DROP created_by_id;
      ALTER TABLE tokens DROP created_by, DROP created_by_id;
      DROP TABLE admin_log;
      DROP FUNCTION refuse_change`);
  }
}
