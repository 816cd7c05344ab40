import type { MigrationInterface, QueryRunner } from 'typeorm';
import { JOB_COLUMNS } from './1797830002000-jobs';

export class Designs1797830004000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE designs (
        ${JOB_COLUMNS},
        from_m float8 NOT NULL,
        to_m float8 NOT NULL,
        catalogue_version int REFERENCES catalogues,
        draft json,
        result json,
        impact json,
        CHECK ((catalogue_version IS NULL) <> (draft IS NULL))
      )`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`DROP TABLE designs`);
  }
}
