import type { Queryable, Transaction } from '#platform/database/database';
import { sql } from '#platform/database/sql';
import { type Place, placesSql } from '../plant/place';
import type { Cabinet, CabinetVerification } from './cabinet.schema';

/** Of a row of `place`, in brief; null if there has been none. */
export const LAST_VERIFICATION = sql`(
  SELECT brief FROM cabinet_verifications verified
  WHERE verified.exchange = place.exchange AND verified.cabinet = place.cabinet)`;

export async function lastVerification(db: Queryable, place: Place): Promise<Cabinet['lastVerification']> {
  const row = await db.row<Pick<Cabinet, 'lastVerification'>>(
    sql`SELECT ${LAST_VERIFICATION} AS "lastVerification" FROM ${placesSql([place])}`,
  );
  return row!.lastVerification;
}

export async function readVerification(
  db: Queryable,
  { exchange, cabinet }: Place,
): Promise<CabinetVerification | undefined> {
  const row = await db.row<{ report: CabinetVerification }>(
    sql`SELECT report FROM cabinet_verifications WHERE exchange = ${exchange} AND cabinet = ${cabinet}`,
  );
  return row?.report;
}

/** It takes the place of the one before, and the cabinet is ranked anew. */
export async function storeVerification(
  tx: Transaction,
  { exchange, cabinet }: Place,
  report: CabinetVerification,
): Promise<void> {
  const { verifiedAt, verifiedBy, catalogueVersion, counts } = report;
  const brief: Cabinet['lastVerification'] = { verifiedAt, verifiedBy, catalogueVersion, counts };
  await tx.execute(sql`
    WITH noted AS (INSERT INTO changed_cabinets VALUES (${exchange}, ${cabinet}))
    INSERT INTO cabinet_verifications (exchange, cabinet, brief, report)
    VALUES (${exchange}, ${cabinet}, ${JSON.stringify(brief)}, ${JSON.stringify(report)})
    ON CONFLICT (exchange, cabinet) DO UPDATE SET brief = excluded.brief, report = excluded.report`);
}
