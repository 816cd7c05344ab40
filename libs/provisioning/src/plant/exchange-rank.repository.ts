import type { Transaction } from '#platform/database/database';
import { type Sql, sql } from '#platform/database/sql';
import { verdictCode } from '#rules';
import type { Judgement } from '../catalogues/verdict.sql';
import { EXCHANGE_STEP_DM, LATEST_ACTIVATION, talliesUnder } from './tally.repository';

// Ranks only say whose tallies are worth reading. Settling an exchange's tallies voids its rank, and an
// activation voids all.

/** An array of exchanges among which are the `count` worst: those ranked so, and all whose rank is void. */
export const worstCandidates = (count: number): Sql => sql`ARRAY(
  WITH pending AS (SELECT DISTINCT exchange FROM pending_tallies WHERE step_dm = ${EXCHANGE_STEP_DM})
  TABLE pending
  UNION SELECT exchange FROM exchange_ranks WHERE activation_no <> ${LATEST_ACTIVATION}
  UNION (SELECT exchange FROM exchange_ranks
         WHERE activation_no = ${LATEST_ACTIVATION} AND exchange NOT IN (TABLE pending)
         ORDER BY violations DESC, lines DESC, exchange LIMIT ${count}))`;

/** Renews the void ranks. `tx` must hold the lock on the tallies. */
export async function rankExchanges(
  tx: Transaction,
  activationNo: number,
  judgement: Judgement,
): Promise<void> {
  const rows = await tx.rows<{ exchange: string }>(
    sql`DELETE FROM exchange_ranks WHERE activation_no <> ${activationNo} RETURNING exchange`,
  );
  if (rows.length === 0) return;
  await tx.execute(sql`
    INSERT INTO exchange_ranks (exchange, activation_no, violations, lines)
    SELECT exchange, ${activationNo},
           coalesce(sum(lines) FILTER (WHERE ${judgement.verdict} = ${verdictCode('violation')}), 0), sum(lines)
    FROM ${talliesUnder([judgement], EXCHANGE_STEP_DM)} tallies
    WHERE exchange = ANY(${rows.map(({ exchange }) => exchange)}) GROUP BY 1 HAVING sum(lines) > 0`);
}
