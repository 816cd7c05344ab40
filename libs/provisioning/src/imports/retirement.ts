import type { Message } from '#messages';
import type { Transaction } from '#platform/database/database';
import { sql } from '#platform/database/sql';
import { revisionsSince } from '../lines/history.repository';
import type { LineRow } from '../lines/line.row';
import type { FileAge } from './file-age';
import type { ImportPlan } from './import-plan';
import { IMPORT_MESSAGES } from './import.messages';
import { inBatches } from './staging.repository';

/** Plans to retire the lines that the file lacks. Returns how many lines its exchanges have; null if it names none. */
export async function planRetirement(
  tx: Transaction,
  plan: ImportPlan,
  age: FileAge,
  checkIn: () => Promise<void>,
): Promise<number | null> {
  const named = await tx.rows<{ exchange: string }>(
    sql`SELECT DISTINCT exchange FROM seen WHERE exchange IS NOT NULL`,
  );
  if (named.length === 0) return null;
  const inExchanges = sql`lines WHERE coalesce(exchange, '') = ANY(${named.map(({ exchange }) => exchange)})`;
  const missing = sql`SELECT * FROM ${inExchanges} AND NOT EXISTS (SELECT FROM seen WHERE seen.id = lines.id) ORDER BY id`;

  for await (const lines of inBatches<LineRow>(tx, missing)) {
    await checkIn();
    const changed = lines.filter((line) => age.mayBeNewer(line)).map((line) => ({ id: line.id, line }));
    const revisions = await revisionsSince(tx, changed, age.since);
    for (const line of lines) {
      const isNewer = line.created_at > age.since || age.newer(line, revisions.get(line.id) ?? []).length > 0;
      if (isNewer) plan.keep(null, line.id);
      else plan.retire(line);
    }
    await plan.flush();
  }
  return (await tx.row<{ count: number }>(sql`SELECT count(*) FROM ${inExchanges}`))!.count;
}

/** Why a file that would retire this many of these lines is refused, if it is. */
export function retirementRefusal(missing: number, lines: number, maxPercent: number): Message | undefined {
  if (missing * 100 <= lines * maxPercent + 1e-6) return undefined;
  // Rounded up, so that it is above the limit that it broke and enough as the next one.
  const percent = Math.min(Math.ceil((missing * 10_000) / lines) / 100, 100);
  return IMPORT_MESSAGES['too-many-missing']({ missing, lines, percent, maxPercent });
}
