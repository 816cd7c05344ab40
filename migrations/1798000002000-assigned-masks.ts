import type { MigrationInterface, QueryRunner } from 'typeorm';

const TALLIED_VERSION = `CASE WHEN assigned_profile IS NULL THEN 0 ELSE coalesce(assigned_catalogue_version, 0) END`;
const KIND = 'step_dm, exchange, cell_dm, assigned_profile, eligibility';

function tallying(isVersioned: boolean): string {
  const ifVersioned = (text: string): string => (isVersioned ? text : '');
  return `
      ALTER TABLE settled_tallies ADD PRIMARY KEY (${KIND}${ifVersioned(', assigned_catalogue_version')});
      CREATE VIEW line_tallies AS TABLE settled_tallies UNION ALL TABLE pending_tallies;

      CREATE OR REPLACE FUNCTION tally_lines() RETURNS trigger LANGUAGE plpgsql SET enable_sort = off AS $$
      BEGIN
        IF TG_OP = 'TRUNCATE' THEN
          -- Truncating the tallies too would deadlock with whoever reads or settles them.
          INSERT INTO pending_tallies
          SELECT -lines, cell_dm, step_dm, eligibility, exchange, assigned_profile${ifVersioned(', assigned_catalogue_version')}
          FROM line_tallies;
        ELSE
          INSERT INTO pending_tallies
          SELECT count(*) * TG_ARGV[0]::int, coalesce(fine_dm, coarse_dm),
                 CASE WHEN fine_dm IS NULL THEN 2500 ELSE 100 END, eligibility,
                 coalesce(exchange, ''), coalesce(assigned_profile, '')${ifVersioned(', version')}
          FROM (SELECT *, length_cell_dm(length_dm, 100) AS fine_dm, length_cell_dm(length_dm, 2500) AS coarse_dm
                ${ifVersioned(`, ${TALLIED_VERSION} AS version`)} FROM tallied) cells
          GROUP BY eligibility, assigned_profile${ifVersioned(', version')}, GROUPING SETS (fine_dm, (coarse_dm, exchange));
        END IF;
        RETURN NULL;
      END $$`;
}

const STOP_TALLYING = `DROP VIEW line_tallies; ALTER TABLE settled_tallies DROP CONSTRAINT settled_tallies_pkey`;

export class AssignedMasks1798000002000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    const [active] = (await runner.query(`SELECT version FROM activations ORDER BY no DESC LIMIT 1`)) as {
      version: number;
    }[];
    const version = active?.version ?? 1;
    await runner.query(`
      -- A default gives every line the active version without rewriting any. It means nothing without a profile.
      ALTER TABLE lines ADD assigned_catalogue_version int DEFAULT ${version}, ADD device_port text COLLATE "C";
      ALTER TABLE lines ALTER assigned_catalogue_version DROP DEFAULT;

      ${STOP_TALLYING};
      ${['settled_tallies', 'pending_tallies']
        .map(
          (table) => `
      ALTER TABLE ${table} ADD assigned_catalogue_version int NOT NULL DEFAULT 0;
      UPDATE ${table} SET assigned_catalogue_version = ${version} WHERE assigned_profile <> '';`,
        )
        .join('')}
      ${tallying(true)};

      -- Versions that a line names although they were never active. No key, so that no writer waits for another.
      CREATE TABLE stated_versions (version int NOT NULL REFERENCES catalogues);

      -- The version of the line that the change was made to.
      ALTER TABLE line_history ADD from_version bigint;

      -- The bits of a standing beside its verdict.
      ALTER TABLE findings ADD flags smallint NOT NULL DEFAULT 0, ADD assigned_catalogue_version int;
      ALTER TABLE audits ADD outdated_counts jsonb NOT NULL DEFAULT '{}';
      ALTER TABLE remediations ADD include_outdated boolean NOT NULL DEFAULT false`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE remediations DROP include_outdated;
      ALTER TABLE audits DROP outdated_counts;
      ALTER TABLE findings DROP flags, DROP assigned_catalogue_version;
      ALTER TABLE line_history DROP from_version;
      DROP TABLE stated_versions;

      ${STOP_TALLYING};
      WITH settled AS (DELETE FROM settled_tallies RETURNING *) INSERT INTO pending_tallies TABLE settled;
      ALTER TABLE settled_tallies DROP assigned_catalogue_version;
      ALTER TABLE pending_tallies DROP assigned_catalogue_version;
      ${tallying(false)};
      ALTER TABLE lines DROP assigned_catalogue_version, DROP device_port`);
  }
}
