import type { MigrationInterface, QueryRunner } from 'typeorm';

export class ServiceQualifications1797830006000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE service_qualifications (
        id uuid PRIMARY KEY,
        created_at timestamptz NOT NULL,
        bytes int NOT NULL,
        kind text NOT NULL,
        request jsonb NOT NULL,
        task jsonb NOT NULL
      );
      CREATE INDEX service_qualifications_by_age ON service_qualifications (created_at, id) INCLUDE (kind);
      CREATE INDEX service_qualifications_by_external_id ON service_qualifications ((task ->> 'externalId'));
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`DROP TABLE service_qualifications`);
  }
}
