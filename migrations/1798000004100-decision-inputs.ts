import type { MigrationInterface, QueryRunner } from 'typeorm';

export class DecisionInputs1798000004100 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- In place of a decision: all that its catalogue version decided on.
      ALTER TABLE line_history ADD decided_length_dm int, ADD decided_distance_dm int, ADD decided_eligibility smallint`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(
      `ALTER TABLE line_history DROP decided_length_dm, DROP decided_distance_dm, DROP decided_eligibility`,
    );
  }
}
