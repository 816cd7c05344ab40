import { BandTable } from './band-table';
import type { Eligibility } from './eligibility';
import { givenMasksOf, type Judge } from './judge';
import type { ProfileRule } from './permissibility';
import { type GivenMasks, standingCode, standingOf } from './standing';
import { type VerdictTable, verdictTableOf } from './verdict-table';

/**
 * A `VerdictTable` that knows which masks a line was given. Its cells are standing codes, and it has a further
 * column for each outdated definition. With `named`, a line's column in a `VerdictTable`:
 *
 *     column = givenColumns[versionStarts[its catalogue version] + named]
 *
 * A line without a version has the `versionStarts` of 0.
 */
export interface StandingTable extends VerdictTable {
  versionStarts: number[];
  /** For a version that has come into use since the table was made: nothing vouches for its masks. */
  unknownVersionStart: number;
  givenColumns: number[];
}

export function standingTableOf(judge: Judge): StandingTable {
  const { rulebook, lineage } = judge;
  const { profiles } = rulebook.bands;
  const namedColumns = profiles.length + 2;

  const outdated: ProfileRule[] = [];
  const givenColumns: number[] = [];
  const knownStarts = new Map<string, number>();
  const startOf = (ruleOf: (profile: ProfileRule) => ProfileRule | null): number => {
    const columns = profiles.map((profile, i) => {
      const rule = ruleOf(profile);
      if (rule && !outdated.includes(rule)) outdated.push(rule);
      return rule ? namedColumns + outdated.indexOf(rule) : i + 2;
    });
    const key = columns.join();
    if (!knownStarts.has(key)) knownStarts.set(key, givenColumns.push(0, 1, ...columns) - namedColumns);
    return knownStarts.get(key)!;
  };
  const currentStart = startOf(() => null);
  const unknownVersionStart = startOf((profile) => ({ ...profile, limits: [] }));
  const versionStarts = Array.from(
    { length: Math.max(0, ...lineage.versions) + 1 },
    () => unknownVersionStart,
  );
  versionStarts[0] = currentStart;
  for (const version of lineage.versions)
    versionStarts[version] = startOf(({ id }) => judge.outdatedRule(id, version));

  // The outdated definitions add their limits to the bands, and are never selected.
  const bands = new BandTable(profiles, outdated);
  const named = verdictTableOf(bands);
  const columns = namedColumns + outdated.length;
  const verdicts = new Uint8Array(named.selected.length * columns);
  const fillRow = (
    row: number,
    permissible: readonly string[] | null,
    masksOf: (rule: ProfileRule) => GivenMasks,
  ): void => {
    verdicts.set(named.verdicts.subarray(row * namedColumns, (row + 1) * namedColumns), row * columns);
    for (const [i, rule] of outdated.entries()) {
      verdicts[row * columns + namedColumns + i] = standingCode(
        standingOf(permissible, rule.id, masksOf(rule)),
      );
    }
  };
  for (const firstRow of new Set(named.firstRows)) {
    const eligibility: Eligibility = named.firstRows.indexOf(firstRow);
    fillRow(firstRow, null, () => 'outdated');
    for (const [band, permissible] of bands.bandsFor(eligibility).entries()) {
      fillRow(firstRow + 1 + band, permissible, (rule) =>
        givenMasksOf(rule, bands.startsDm[band]! / 10, eligibility),
      );
    }
  }
  return { ...named, columns, verdicts, versionStarts, unknownVersionStart, givenColumns };
}
