import { InvalidInputError } from '#messages';
import type { Queryable } from '#platform/database/database';
import { allOf, sql } from '#platform/database/sql';
import { AUDIT_MESSAGES } from '../audits/audit.messages';
import { REMEDIATION_MESSAGES } from './remediation.messages';
import type { UndoRequest } from './remediation.schema';

/** A mistyped exchange or cabinet must not pass for one with nothing to move. */
export async function checkScope(db: Queryable, { exchanges, cabinets }: UndoRequest): Promise<void> {
  if (exchanges) {
    const empty = await db.row<{ exchange: string }>(sql`
      SELECT name AS exchange FROM unnest(${exchanges}::text[]) name
      WHERE NOT EXISTS (SELECT FROM lines WHERE coalesce(exchange, '') = name OFFSET 0) LIMIT 1`);
    if (empty) throw InvalidInputError.at('exchanges', AUDIT_MESSAGES['empty-exchange'](empty));
  }
  if (cabinets) {
    const empty = await db.row<{ cabinet: string }>(sql`
      SELECT unnest(${cabinets}::text[]) AS cabinet EXCEPT SELECT cabinet FROM lines WHERE ${allOf(
        sql`cabinet = ANY(${cabinets})`,
        !!exchanges && sql`coalesce(exchange, '') = ANY(${exchanges})`,
      )} LIMIT 1`);
    if (empty) throw InvalidInputError.at('cabinets', REMEDIATION_MESSAGES['empty-cabinet'](empty));
  }
}
