import { setImmediate as yieldToOthers } from 'node:timers/promises';
import { raw, type Sql, sql } from '#platform/database/sql';
import { type Judge, OUTDATED_BIT, standingTableOf, VERDICT_BITS } from '#rules';

/**
 * SQL that judges a row by its columns `eligibility`, `length_dm`, `assigned_profile` and
 * `assigned_catalogue_version`. It only looks up what the rules computed: see `StandingTable`.
 */
export interface Judgement {
  /** A standing's code. */
  standing: Sql;
  /** A verdict's code. */
  verdict: Sql;
  outdated: Sql;
  selected: Sql;
  /** Where an answer can change. */
  startsDm: readonly number[];
  /** Whether an error of this much in the length would turn the verdict, or an unassigned line's selection. */
  turnsWithin: (marginDm: number) => Sql;
}

const judgements = new WeakMap<Judge, Promise<Judgement>>();

async function prepare(judge: Judge): Promise<Judgement> {
  // An outdated definition takes milliseconds to work out, and there may be hundreds.
  for (const version of judge.lineage.versions) {
    for (const { id } of judge.rulebook.bands.profiles)
      if (judge.outdatedRule(id, version)) await yieldToOthers();
  }
  const table = standingTableOf(judge);
  const { startsDm, firstRows, assignments, versionStarts, givenColumns } = table;
  const rowAt = (lengthDm: Sql): Sql =>
    sql`((${firstRows}::int[])[eligibility + 1] + coalesce(width_bucket(${lengthDm}, ${startsDm}::int[]), 0))`;
  const named = sql`coalesce(array_position(${assignments}::text[], assigned_profile), 0)`;
  const versionStart = sql`
    coalesce((${versionStarts}::int[])[coalesce(assigned_catalogue_version, 0) + 1], ${table.unknownVersionStart})`;
  const column = sql`(${givenColumns}::int[])[${versionStart} + ${named} + 1]`;
  const standingAt = (lengthDm: Sql): Sql =>
    sql`get_byte(${Buffer.from(table.verdicts.buffer)}::bytea, ${rowAt(lengthDm)} * ${raw(String(table.columns))} + ${column})`;
  const verdictAt = (lengthDm: Sql): Sql => sql`(${standingAt(lengthDm)} & ${raw(String(VERDICT_BITS))})`;
  const selectedAt = (lengthDm: Sql): Sql => sql`(${table.selected}::int[])[${rowAt(lengthDm)} + 1]`;
  const answerAt = (lengthDm: Sql): Sql =>
    sql`CASE WHEN assigned_profile IS NULL THEN ${selectedAt(lengthDm)} ELSE ${verdictAt(lengthDm)} END`;

  const lengthDm = sql`length_dm`;
  return {
    standing: standingAt(lengthDm),
    verdict: verdictAt(lengthDm),
    outdated: sql`(${standingAt(lengthDm)} & ${raw(String(OUTDATED_BIT))} <> 0)`,
    selected: sql`(${assignments}::text[])[${selectedAt(lengthDm)} + 1]`,
    startsDm,
    turnsWithin: (marginDm) => sql`
      CASE WHEN width_bucket(length_dm - ${marginDm + 1}, ${startsDm}::int[])
                < width_bucket(length_dm + ${marginDm + 1}, ${startsDm}::int[])
      THEN EXISTS (
        SELECT FROM unnest(${startsDm.slice(1)}::int[]) start_dm
        WHERE start_dm BETWEEN length_dm - ${marginDm} AND length_dm + ${marginDm + 1}
          AND ${answerAt(sql`start_dm`)} <> ${answerAt(sql`start_dm - 1`)} OFFSET 0)
      ELSE false END`,
  };
}

export function judgementSql(judge: Judge): Promise<Judgement> {
  if (!judgements.has(judge)) judgements.set(judge, prepare(judge));
  return judgements.get(judge)!;
}
