import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Tasks1797830000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE tasks (
        id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
        kind text NOT NULL,
        lane text NOT NULL,
        payload jsonb NOT NULL,
        run_at timestamptz NOT NULL DEFAULT now(),
        starts int NOT NULL DEFAULT 0,
        failures int NOT NULL DEFAULT 0,
        interruptions int NOT NULL DEFAULT 0
      );
      CREATE INDEX tasks_due ON tasks (lane, run_at, id);

      CREATE TABLE schedules (kind text PRIMARY KEY, fired_at timestamptz NOT NULL);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`DROP TABLE tasks, schedules`);
  }
}
