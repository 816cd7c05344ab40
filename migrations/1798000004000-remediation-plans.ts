import type { MigrationInterface, QueryRunner } from 'typeorm';

export class RemediationPlans1798000004000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE remediations
        ADD plan_id uuid REFERENCES remediations,
        ADD undo_of uuid REFERENCES remediations,
        ADD catalogue_version int REFERENCES catalogues,
        ADD stops_on_activation boolean NOT NULL DEFAULT false,
        ADD exchanges text[],
        ADD cabinets text[],
        ADD lines_per_hour int,
        ADD daily_window json,
        ADD lined_up boolean NOT NULL DEFAULT false,
        ADD paused boolean NOT NULL DEFAULT false,
        ADD parked boolean NOT NULL DEFAULT false,
        ADD waiting json,
        ADD pace json,
        ADD rate_change json,
        ADD largest_cabinet int NOT NULL DEFAULT 0,
        ADD lines_pruned boolean NOT NULL DEFAULT false;

      -- The lines that a remediation has to look at, in its order. A revision of null matches no line.
      CREATE TABLE remediation_candidates (
        position bigint NOT NULL,
        line_revision bigint,
        remediation_no int NOT NULL,
        to_version int,
        line_id text COLLATE "C" NOT NULL,
        exchange text COLLATE "C",
        cabinet text COLLATE "C",
        from_profile text,
        to_profile text,
        PRIMARY KEY (remediation_no, position)
      );

      ALTER TABLE remediated_lines
        ADD line_revision bigint,
        ADD from_version int,
        ADD to_version int,
        ADD from_down_kbps int,
        ADD from_up_kbps int,
        ADD to_down_kbps int,
        ADD to_up_kbps int,
        ADD exchange text COLLATE "C",
        ADD cabinet text COLLATE "C",
        ADD reason json;

      UPDATE remediations SET lines_pruned = true FROM audits WHERE audits.id = audit_id AND findings_pruned;

      -- Where no activation fell within a remediation, the catalogue that it went by is known.
      UPDATE remediations
      SET catalogue_version = (SELECT version FROM activations WHERE activated_at <= created_at ORDER BY no DESC LIMIT 1)
      WHERE NOT EXISTS (
        SELECT FROM activations WHERE activated_at > created_at AND activated_at <= coalesce(finished_at, 'infinity'));

      -- A line was moved only if it was still as its finding had it.
      UPDATE remediated_lines moves
      SET line_revision = findings.line_revision, exchange = lines.exchange, cabinet = lines.cabinet
      FROM remediations JOIN audits ON audits.id = audit_id JOIN findings ON audit_no = audits.no
           LEFT JOIN lines ON lines.id = findings.line_id
      WHERE outcome = 'moved' AND remediation_no = remediations.no AND moves.line_id = findings.line_id`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE remediated_lines
        DROP line_revision, DROP from_version, DROP to_version, DROP from_down_kbps, DROP from_up_kbps,
        DROP to_down_kbps, DROP to_up_kbps, DROP exchange, DROP cabinet, DROP reason;
      DROP TABLE remediation_candidates;
      ALTER TABLE remediations
        DROP plan_id, DROP undo_of, DROP catalogue_version, DROP stops_on_activation, DROP exchanges, DROP cabinets,
        DROP lines_per_hour, DROP daily_window, DROP lined_up, DROP paused, DROP parked, DROP waiting, DROP pace,
        DROP rate_change, DROP largest_cabinet, DROP lines_pruned`);
  }
}
