import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Plant1797830001000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- json, not jsonb: a catalogue is given back with its keys in the order they were written.
      CREATE TABLE catalogues (
        version int PRIMARY KEY,
        name text NOT NULL,
        document json NOT NULL,
        report json NOT NULL,
        warnings json NOT NULL,
        created_at timestamptz NOT NULL DEFAULT now(),
        created_by text NOT NULL
      );

      -- The newest row is the active catalogue, so there cannot be two.
      CREATE TABLE activations (
        no int GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
        version int NOT NULL REFERENCES catalogues,
        activated_at timestamptz NOT NULL DEFAULT now(),
        activated_by text NOT NULL
      );

      -- A cell is a multiple of the step, or all between two of them, and is named by its first length.
      CREATE FUNCTION length_cell_dm(length_dm int, step_dm int) RETURNS int LANGUAGE sql IMMUTABLE PARALLEL SAFE
        RETURN coalesce(length_dm - greatest(length_dm % step_dm - 1, 0), -1);

      -- One number for a kind of line. Two kinds may share it, so a look-up compares their fields as well.
      CREATE FUNCTION kind_key(cell_dm int, profile text, eligibility smallint) RETURNS bigint
        LANGUAGE sql IMMUTABLE PARALLEL SAFE
        RETURN hashtextextended(coalesce(profile, ''), cell_dm * 256 + eligibility);

      CREATE TABLE lines (
        -- Never changes, so ranges of it cut the plant into slices that no write can move a line between.
        line_no bigserial NOT NULL,
        -- From the same sequence; null until the line is first changed.
        revision bigint,
        created_at timestamptz NOT NULL DEFAULT now(),
        updated_at timestamptz,
        loss_db double precision,
        length_dm int CHECK (length_dm BETWEEN 0 AND 200000),
        route_length_dm int,
        cabinet_distance_dm int,
        -- The import that made the line. It stands in for the first history entry until there is a second.
        created_by_import int,
        eligibility smallint NOT NULL DEFAULT 8,
        id text COLLATE "C" PRIMARY KEY,
        assigned_profile text COLLATE "C",
        exchange text COLLATE "C",
        cabinet text COLLATE "C",
        length_entry text,
        segments jsonb,
        attributes jsonb
      ) WITH (fillfactor = 95, autovacuum_vacuum_scale_factor = 0.05);
      CREATE INDEX lines_by_no ON lines (line_no);
      CREATE INDEX lines_by_place ON lines (coalesce(exchange, ''), cabinet);
      -- On cells, not lengths, and on one number: few and short keys make an index small, and quick to fill.
      CREATE INDEX lines_by_kind ON lines (kind_key(length_cell_dm(length_dm, 100), assigned_profile, eligibility));

      CREATE TABLE line_history (
        line_id text COLLATE "C" NOT NULL,
        no bigint GENERATED ALWAYS AS IDENTITY,
        at timestamptz NOT NULL,
        action text NOT NULL,
        actor text NOT NULL,
        catalogue_version int NOT NULL,
        order_id text,
        import_id uuid,
        remediation_id uuid,
        changes jsonb NOT NULL,
        decision json,
        PRIMARY KEY (line_id, no)
      );

      -- How many lines there are of each kind: for the whole plant in steps of 10 m, and for each
      -- exchange in steps of 250 m. '' and -1 stand for null.
      CREATE TABLE settled_tallies (
        lines int NOT NULL,
        cell_dm int NOT NULL,
        step_dm smallint NOT NULL,
        eligibility smallint NOT NULL,
        exchange text COLLATE "C" NOT NULL,
        assigned_profile text COLLATE "C" NOT NULL,
        PRIMARY KEY (step_dm, exchange, cell_dm, assigned_profile, eligibility)
      );
      -- Writers only append here, so that two orders never wait for one counter.
      CREATE TABLE pending_tallies (LIKE settled_tallies);
      CREATE VIEW line_tallies AS TABLE settled_tallies UNION ALL TABLE pending_tallies;

      -- Its one plan serves an order's single row and an import's millions, which must not be sorted.
      CREATE FUNCTION tally_lines() RETURNS trigger LANGUAGE plpgsql SET enable_sort = off AS $$
      BEGIN
        IF TG_OP = 'TRUNCATE' THEN
          -- Truncating the tallies too would deadlock with whoever reads or settles them.
          INSERT INTO pending_tallies
          SELECT -lines, cell_dm, step_dm, eligibility, exchange, assigned_profile FROM line_tallies;
        ELSE
          INSERT INTO pending_tallies
          SELECT count(*) * TG_ARGV[0]::int, coalesce(fine_dm, coarse_dm),
                 CASE WHEN fine_dm IS NULL THEN 2500 ELSE 100 END, eligibility,
                 coalesce(exchange, ''), coalesce(assigned_profile, '')
          FROM (SELECT *, length_cell_dm(length_dm, 100) AS fine_dm, length_cell_dm(length_dm, 2500) AS coarse_dm
                FROM tallied) cells
          GROUP BY eligibility, assigned_profile, GROUPING SETS (fine_dm, (coarse_dm, exchange));
        END IF;
        RETURN NULL;
      END $$;
      CREATE TRIGGER tally_inserted AFTER INSERT ON lines
        REFERENCING NEW TABLE AS tallied EXECUTE FUNCTION tally_lines('1');
      CREATE TRIGGER tally_updated_from AFTER UPDATE ON lines
        REFERENCING OLD TABLE AS tallied EXECUTE FUNCTION tally_lines('-1');
      CREATE TRIGGER tally_updated_to AFTER UPDATE ON lines
        REFERENCING NEW TABLE AS tallied EXECUTE FUNCTION tally_lines('1');
      CREATE TRIGGER tally_deleted AFTER DELETE ON lines
        REFERENCING OLD TABLE AS tallied EXECUTE FUNCTION tally_lines('-1');
      CREATE TRIGGER tally_truncated AFTER TRUNCATE ON lines EXECUTE FUNCTION tally_lines();
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP VIEW line_tallies;
      DROP TABLE lines, line_history, settled_tallies, pending_tallies, activations, catalogues;
      DROP FUNCTION tally_lines, kind_key, length_cell_dm;
    `);
  }
}
