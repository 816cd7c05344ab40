import type { Act } from '#platform/act';
import { sql } from '#platform/database/sql';
import { BLANK_LINE } from '#rules';
import { fieldChanges, insertCreationEntries } from '../lines/history.repository';
import type { Move } from './remedy';

// An order's writes, for thousands of lines at once.

/** For values that need no escaping, which the driver would look for in each. */
const arrayOf = (values: (string | number)[]): string => `{"${values.join('","')}"}`;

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
  const places = sql`${arrayOf(moves.map(({ line }) => line.place))}::tid[]`;
  const { kinds, numbers } = kindsOf(moves);
  await tx.execute(insertCreationEntries(sql`(SELECT * FROM lines WHERE ctid = ANY(${places}) OFFSET 0)`));
  await tx.execute(sql`
    WITH moved AS (
      UPDATE lines
      SET assigned_profile = (${kinds.map(({ toProfile }) => toProfile)}::text[])[kind],
          assigned_catalogue_version = (${kinds.map(({ toCatalogueVersion }) => toCatalogueVersion)}::int[])[kind],
          revision = nextval('lines_line_no_seq'), updated_at = statement_timestamp(), created_by_import = NULL
      FROM unnest(${places}, ${arrayOf(numbers)}::int[], ${arrayOf(moves.map(({ line }) => line.revision))}::bigint[])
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
