import type { Act } from '#platform/act';
import type { Transaction } from '#platform/database/database';
import { empty, sql } from '#platform/database/sql';
import { BLANK_LINE, eligibilityFields } from '#rules';
import { fieldChanges, insertCreationEntries } from '../lines/history.repository';
import { metres } from '../lines/line.row';
import type { Candidate, CandidateLine, Move } from './remedy';

// An order's writes for thousands of lines at once. Only what the rules read of a line travels here.

interface Row {
  id: string;
  place: string;
  revision: number;
  length_dm: number | null;
  cabinet_distance_dm: number | null;
  eligibility: number;
  assigned_profile: string | null;
  assigned_catalogue_version: number | null;
}

/** The candidates' lines that still exist, by id. With `lock`, they stay as and where they are until `tx` ends. */
export async function readLines(
  tx: Transaction,
  candidates: Candidate[],
  { lock }: { lock: boolean },
): Promise<Map<string, CandidateLine>> {
  const rows = await tx.rows<Row>(sql`
    SELECT id, ctid AS place, coalesce(revision, line_no) AS revision, length_dm, cabinet_distance_dm, eligibility,
           assigned_profile, assigned_catalogue_version
    FROM lines WHERE id = ANY(${candidates.map(({ lineId }) => lineId)}) ${lock ? sql`ORDER BY id FOR UPDATE` : empty}`);
  return new Map(
    rows.map((row) => [
      row.id,
      {
        place: row.place,
        revision: row.revision,
        equivalentLengthM: metres(row.length_dm),
        cabinetDistanceM: metres(row.cabinet_distance_dm),
        assignedProfile: row.assigned_profile,
        assignedCatalogueVersion: row.assigned_catalogue_version,
        ...eligibilityFields(row.eligibility),
      },
    ]),
  );
}

/** Thousands of moves are of a few kinds. Each move's number among those starts at 1, as in SQL. */
function kindsOf(moves: Move[]): { kinds: Move[]; numbers: number[] } {
  const kinds: Move[] = [];
  const known = new Map<string, number>();
  const numbers = moves.map((move) => {
    const key = `${move.fromProfile}\0${move.fromCatalogueVersion}\0${move.toProfile}\0${move.toCatalogueVersion}`;
    if (!known.has(key)) known.set(key, kinds.push(move));
    return known.get(key)!;
  });
  return { kinds, numbers };
}

function changesOf({ line, toProfile, toCatalogueVersion }: Move): string {
  const { assignedProfile, assignedCatalogueVersion } = line;
  return JSON.stringify(
    fieldChanges(
      { ...BLANK_LINE, assignedProfile, assignedCatalogueVersion },
      { ...BLANK_LINE, assignedProfile: toProfile, assignedCatalogueVersion: toCatalogueVersion },
    ),
  );
}

/** Gives locked lines their new assignments, each with a history entry. */
export async function moveLines(
  { tx, actor }: Act,
  { remediationId, catalogueVersion }: { remediationId: string; catalogueVersion: number },
  moves: Move[],
): Promise<void> {
  if (moves.length === 0) return;
  const places = sql`${`{"${moves.map(({ line }) => line.place).join('","')}"}`}::tid[]`;
  const { kinds, numbers } = kindsOf(moves);
  await tx.execute(insertCreationEntries(sql`(SELECT * FROM lines WHERE ctid = ANY(${places}) OFFSET 0)`));
  await tx.execute(sql`
    WITH moved AS (
      UPDATE lines
      SET assigned_profile = (${kinds.map(({ toProfile }) => toProfile)}::text[])[kind],
          assigned_catalogue_version = (${kinds.map(({ toCatalogueVersion }) => toCatalogueVersion)}::int[])[kind],
          revision = nextval('lines_line_no_seq'), updated_at = statement_timestamp(), created_by_import = NULL
      FROM unnest(${places}, ${`{${numbers.join()}}`}::int[], ${`{${moves.map(({ line }) => line.revision).join()}}`}::bigint[])
        given (place, kind, from_version)
      WHERE ctid = place
      RETURNING id, length_dm, cabinet_distance_dm, eligibility, kind, from_version)
    INSERT INTO line_history
      (line_id, at, action, actor, catalogue_version, remediation_id, from_version, changes,
       decided_length_dm, decided_distance_dm, decided_eligibility)
    SELECT id, statement_timestamp(), 'remediated', ${actor}, ${catalogueVersion}, ${remediationId}, from_version,
           (${kinds.map(changesOf)}::jsonb[])[kind], length_dm, cabinet_distance_dm, eligibility
    FROM moved`);
}
