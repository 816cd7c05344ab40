import sqlTag, { empty, join, raw, Sql } from 'sql-template-tag';

export { empty, raw, Sql };

/** Builds a statement in which every value is a parameter. A value that is itself `sql` is spliced in. */
export const sql = sqlTag as (strings: readonly string[], ...values: unknown[]) => Sql;

/** The conditions that are present, all of which must hold. */
export function allOf(...conditions: (Sql | false | undefined)[]): Sql {
  const present = conditions.filter((condition) => condition instanceof Sql);
  return present.length > 0 ? join(present, ' AND ') : raw('true');
}

export const PREPARED_MARK = '/* prepared */';

/**
 * Has each connection parse and plan a statement once, which is most of what a look-up by key costs. Its text must
 * not vary, and it must name its columns: `*` would fail once a newer release had added one.
 */
export const prepared = (statement: Sql): Sql => sql`${raw(PREPARED_MARK)} ${statement}`;
