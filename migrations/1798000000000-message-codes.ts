import type { MigrationInterface, QueryRunner } from 'typeorm';

const JOBS = ['audits', 'remediations', 'imports', 'designs'];

export class MessageCodes1798000000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const table of JOBS) await runner.query(`ALTER TABLE ${table} ADD failure_reason json`);
    await runner.query(`ALTER TABLE import_errors ADD code text, ADD figures json`);
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const table of JOBS) await runner.query(`ALTER TABLE ${table} DROP failure_reason`);
    await runner.query(`ALTER TABLE import_errors DROP code, DROP figures`);
  }
}
