import type { MigrationInterface, QueryRunner } from 'typeorm';

const PLACE = `exchange text COLLATE "C" NOT NULL, cabinet text COLLATE "C" NOT NULL`;
const placesIn = (table: string): string =>
  `SELECT coalesce(exchange, ''), cabinet FROM ${table} WHERE cabinet IS NOT NULL GROUP BY exchange, cabinet`;

export class Cabinets1798000005000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- Each cabinet as it was last counted. '' stands for no exchange.
      CREATE TABLE cabinet_tallies (
        ${PLACE},
        -- Its lines by standing: [{ standing, lines }].
        standings jsonb NOT NULL,
        feeder jsonb,
        doubtful int NOT NULL,
        shared_ports int NOT NULL,
        -- Of the fields that the three before depend on.
        records_digest bigint NOT NULL,
        -- The least is the worst.
        rank int[] NOT NULL,
        PRIMARY KEY (exchange, cabinet)
      );
      CREATE INDEX cabinet_tallies_by_name ON cabinet_tallies (cabinet);
      CREATE INDEX cabinet_tallies_by_rank ON cabinet_tallies (rank, exchange, cabinet);

      CREATE TABLE doubtful_lines (${PLACE}, line_id text COLLATE "C" NOT NULL, PRIMARY KEY (exchange, cabinet, line_id));
      CREATE INDEX doubtful_lines_by_id ON doubtful_lines (line_id);

      -- One row, once the cabinets have been counted: under which activation, and their sums.
      CREATE TABLE cabinet_totals (activation_no int NOT NULL, doubtful int NOT NULL, shared_ports int NOT NULL);

      -- Writers only append here, so that two orders never wait for one cabinet's row.
      CREATE TABLE changed_cabinets (${PLACE});
      INSERT INTO changed_cabinets ${placesIn('lines')};

      -- One plan serves an order's single row and an import's millions, which must not be sorted.
      CREATE FUNCTION note_changed_cabinets() RETURNS trigger LANGUAGE plpgsql SET enable_sort = off AS $$
      BEGIN
        CASE TG_OP
          WHEN 'INSERT' THEN INSERT INTO changed_cabinets ${placesIn('new_lines')};
          WHEN 'UPDATE' THEN INSERT INTO changed_cabinets ${placesIn('new_lines')} UNION ${placesIn('old_lines')};
          WHEN 'DELETE' THEN INSERT INTO changed_cabinets ${placesIn('old_lines')};
          ELSE INSERT INTO changed_cabinets SELECT exchange, cabinet FROM cabinet_tallies;
        END CASE;
        RETURN NULL;
      END $$;
      CREATE TRIGGER cabinets_inserted AFTER INSERT ON lines
        REFERENCING NEW TABLE AS new_lines EXECUTE FUNCTION note_changed_cabinets();
      CREATE TRIGGER cabinets_updated AFTER UPDATE ON lines
        REFERENCING OLD TABLE AS old_lines NEW TABLE AS new_lines EXECUTE FUNCTION note_changed_cabinets();
      CREATE TRIGGER cabinets_deleted AFTER DELETE ON lines
        REFERENCING OLD TABLE AS old_lines EXECUTE FUNCTION note_changed_cabinets();
      CREATE TRIGGER cabinets_truncated AFTER TRUNCATE ON lines EXECUTE FUNCTION note_changed_cabinets();

      -- A cabinet's latest verification.
      CREATE TABLE cabinet_verifications (
        ${PLACE},
        brief json NOT NULL,
        report json NOT NULL,
        PRIMARY KEY (exchange, cabinet)
      );

      -- What exchanges are ordered by. It holds under that activation, and 0 is none.
      CREATE TABLE exchange_ranks (
        exchange text COLLATE "C" PRIMARY KEY,
        activation_no int NOT NULL DEFAULT 0,
        violations int NOT NULL DEFAULT 0,
        lines int NOT NULL DEFAULT 0
      );
      INSERT INTO exchange_ranks SELECT DISTINCT exchange FROM settled_tallies WHERE step_dm = 2500`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP FUNCTION note_changed_cabinets CASCADE;
      DROP TABLE exchange_ranks, cabinet_verifications, changed_cabinets, cabinet_totals, doubtful_lines,
        cabinet_tallies`);
  }
}
