import { raw, sql, type Sql } from '#platform/database/sql';
import { type Rulebook, type Verdict, type VerdictTable, verdictTableOf, VERDICTS } from '#rules';

const tables = new WeakMap<Rulebook, VerdictTable>();

function tableOf(rulebook: Rulebook): VerdictTable {
  if (!tables.has(rulebook)) tables.set(rulebook, verdictTableOf(rulebook.bands));
  return tables.get(rulebook)!;
}

export const verdictCode = (verdict: Verdict): number => VERDICTS.indexOf(verdict);

/**
 * SQL for a row's verdict code and selected profile, from its columns `eligibility`, `length_dm` and
 * `assigned_profile`. It only looks up what the rules computed: see `VerdictTable`.
 */
export function judgementSql(rulebook: Rulebook): { verdict: Sql; selected: Sql } {
  const { startsDm, firstRows, assignments, columns, verdicts, selected } = tableOf(rulebook);
  const row = sql`((${firstRows}::int[])[eligibility + 1] + coalesce(width_bucket(length_dm, ${startsDm}::int[]), 0))`;
  const column = sql`coalesce(array_position(${assignments}::text[], assigned_profile), 0)`;
  return {
    verdict: sql`get_byte(${Buffer.from(verdicts.buffer)}::bytea, ${row} * ${raw(String(columns))} + ${column})`,
    selected: sql`(${assignments}::text[])[(${selected}::int[])[${row} + 1] + 1]`,
  };
}
