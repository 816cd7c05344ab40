import type { BandTable } from './band-table';
import { CLASS_BITS, ELIGIBILITY_COUNT, ISOLATED_QUAD_BIT } from './eligibility';
import { verdictOf, VERDICTS } from './verdict';

/**
 * Every answer that the rules can give under one catalogue, as flat arrays in which a database looks
 * lines up without knowing any rule. For a line:
 *
 *     row    = firstRows[eligibility] + how many of startsDm are ≤ its length (0 without a length)
 *     column = 1 + the position of its assignment in `assignments` (0 if it is not there)
 *
 * Its verdict is `VERDICTS[verdicts[row * columns + column]]`, and its selected profile
 * `assignments[selected[row]]`.
 */
export interface VerdictTable {
  startsDm: readonly number[];
  firstRows: number[];
  /** Null, then each profile's id. */
  assignments: (string | null)[];
  columns: number;
  verdicts: Uint8Array;
  selected: number[];
}

/** No profile has this id. */
const NOT_IN_CATALOGUE = '';

export function verdictTableOf(bands: BandTable): VerdictTable {
  const assignments = [null, ...bands.profiles.map(({ id }) => id)];
  const positions = new Map(assignments.map((assignment, i) => [assignment, i]));
  const columns = assignments.length + 1;

  // Lines that differ only in what no profile asks about share their rows.
  const relevantBits = [...bands.profiles, ...bands.others].reduce(
    (bits, profile) =>
      bits | CLASS_BITS[profile.class] | (profile.accommodationRestricted ? ISOLATED_QUAD_BIT : 0),
    0,
  );
  const rows: (readonly string[] | null)[] = [];
  const firstRows: number[] = [];
  for (let eligibility = 0; eligibility < ELIGIBILITY_COUNT; eligibility++) {
    const shared = firstRows[eligibility & relevantBits];
    firstRows.push(shared ?? rows.length);
    if (shared === undefined) rows.push(null, ...bands.bandsFor(eligibility));
  }

  const verdicts = new Uint8Array(rows.length * columns);
  for (const [row, permissible] of rows.entries()) {
    const codeFor = (assignment: string | null): number =>
      VERDICTS.indexOf(verdictOf(permissible, assignment));
    verdicts.fill(codeFor(NOT_IN_CATALOGUE), row * columns, (row + 1) * columns);
    for (const assignment of [null, ...(permissible ?? [])]) {
      verdicts[row * columns + 1 + positions.get(assignment)!] = codeFor(assignment);
    }
  }
  const selected = rows.map((permissible) => positions.get(permissible?.[0] ?? null)!);
  return { startsDm: bands.startsDm, firstRows, assignments, columns, verdicts, selected };
}
