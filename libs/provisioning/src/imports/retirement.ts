import type { Message } from '#messages';
import type { Transaction } from '#platform/database/database';
import { sql } from '#platform/database/sql';
import { revisionsSince } from '../lines/history.repository';
import type { LineRow } from '../lines/line.row';
import type { FileAge } from './file-age';
import type { ImportPlan } from './import-plan';
import { type ExchangeLoss, IMPORT_MESSAGES } from './import.messages';
import { inBatches } from './staging.repository';

/** An exchange that loses fewer lines is not worth a warning, however small it is. */
const NOTABLE_LOSS = 10;

/** Plans to retire the lines that the file lacks. Returns the exchanges that it names. */
export async function planRetirement(
  tx: Transaction,
  plan: ImportPlan,
  age: FileAge,
  checkIn: () => Promise<void>,
): Promise<ExchangeLoss[]> {
  const named = await tx.rows<{ exchange: string }>(
    sql`SELECT DISTINCT exchange FROM seen WHERE exchange IS NOT NULL`,
  );
  const retired = new Map<string | null, number>();
  const inExchanges = sql`lines WHERE coalesce(exchange, '') = ANY(${named.map(({ exchange }) => exchange)})`;
  const missing = sql`SELECT * FROM ${inExchanges} AND NOT EXISTS (SELECT FROM seen WHERE seen.id = lines.id) ORDER BY id`;

  for await (const lines of inBatches<LineRow>(tx, missing)) {
    await checkIn();
    const changed = lines.filter((line) => age.mayBeNewer(line)).map((line) => ({ id: line.id, line }));
    const revisions = await revisionsSince(tx, changed, age.since);
    for (const line of lines) {
      const isNewer = line.created_at > age.since || age.newer(line, revisions.get(line.id) ?? []).length > 0;
      if (isNewer) {
        plan.keep(null, line.id);
      } else {
        plan.retire(line);
        retired.set(line.exchange, (retired.get(line.exchange) ?? 0) + 1);
      }
    }
    await plan.flush();
  }
  const sizes = await tx.rows<{ exchange: string; lines: number }>(
    sql`SELECT exchange, count(*) AS lines FROM ${inExchanges} GROUP BY 1`,
  );
  const lines = new Map(sizes.map((size) => [size.exchange, size.lines]));
  return named.map(({ exchange }) => ({
    exchange,
    lines: lines.get(exchange) ?? 0,
    missing: retired.get(exchange) ?? 0,
  }));
}

/** A file that is cut short within one exchange of many stays below the share, so that is at least told. */
export function retirementWarnings(exchanges: ExchangeLoss[], maxPercent: number, shown: number): Message[] {
  if (exchanges.length === 0) return [IMPORT_MESSAGES['no-exchange-named']()];
  const shrinking = exchanges
    .filter(({ missing, lines }) => missing >= NOTABLE_LOSS && retirementRefusal(missing, lines, maxPercent))
    .sort((a, b) => b.missing - a.missing);
  if (shrinking.length === 0) return [];
  return [
    IMPORT_MESSAGES['exchanges-shrink']({
      count: shrinking.length,
      examples: shrinking.slice(0, shown),
      maxPercent,
    }),
  ];
}

/** Why a file that would retire this many of these lines is refused, if it is. */
export function retirementRefusal(missing: number, lines: number, maxPercent: number): Message | undefined {
  if (missing * 100 <= lines * maxPercent + 1e-6) return undefined;
  // Rounded up, so that it is above the limit that it broke and enough as the next one.
  const percent = Math.min(Math.ceil((missing * 10_000) / lines) / 100, 100);
  return IMPORT_MESSAGES['too-many-missing']({ missing, lines, percent, maxPercent });
}
