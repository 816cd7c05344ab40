import type { PlantRow } from '#plant-files';
import { CopyBuffer } from '#platform/database/copy-buffer';
import { copyIn } from '#platform/database/copy-in';
import type { Transaction } from '#platform/database/database';
import { errorCode, UNIQUE_VIOLATION } from '#platform/database/database-errors';
import { sql } from '#platform/database/sql';
import { STATE_COLUMN_LIST } from '../lines/line.repository';
import { rowOf } from '../lines/line.row';
import { asNewLine } from './staged-row';

// While a file's ids rise and no stored line lies among them, its rows can only be new lines. They
// need no staging, so PostgreSQL indexes them while the rest of the file is still being read.

/** The tally's trigger reads what a statement wrote: this many rows, it reads from memory. */
const ROWS_PER_COPY = 200_000;

/** One of the leading rows is not a new line after all. Only staging the whole file can settle that. */
export class LeadingRowTakenError extends Error {}

export interface LeadingRows {
  created: number;
  /** The rows after them that have already been taken from the file. */
  rest: PlantRow[];
}

export const NO_LEADING_ROWS: LeadingRows = { created: 0, rest: [] };

/** Takes batches for as long as they hold leading rows and `isWanted`; the others stay in `batches`. */
export async function insertLeadingRows(
  tx: Transaction,
  importNo: number,
  activeVersion: number,
  batches: AsyncIterator<PlantRow[], void>,
  isWanted: () => boolean,
): Promise<LeadingRows> {
  const nextBatch = async (): Promise<PlantRow[]> => (await batches.next()).value ?? [];
  let rest = await nextBatch();
  if (!rest[0]) return NO_LEADING_ROWS;
  const stored = await tx.row<{ id: string }>(
    sql`SELECT id FROM lines WHERE id >= ${rest[0].id} ORDER BY id LIMIT 1`,
  );
  const buffer = new CopyBuffer();
  let created = 0;
  let lastId = '';
  let isLeading = true;

  const take = ({ id, patch }: PlantRow): boolean => {
    if (id <= lastId || (stored && id >= stored.id)) return false;
    const { line, clashes } = asNewLine(patch, activeVersion);
    if (clashes) return false;
    buffer.cell(importNo).cell(id);
    for (const value of Object.values(rowOf(line)) as (string | number | object | null)[]) {
      if (typeof value === 'object') buffer.json(value);
      else buffer.cell(value);
    }
    buffer.endRow();
    lastId = id;
    created++;
    return true;
  };

  const goesOn = (): boolean => isLeading && rest.length > 0 && isWanted();

  async function* copyLines(): AsyncGenerator<Buffer> {
    for (const limit = created + ROWS_PER_COPY; goesOn() && created < limit;) {
      const end = rest.findIndex((row) => !take(row));
      if (end !== 0) yield buffer.take();
      isLeading = end === -1;
      rest = isLeading ? await nextBatch() : rest.slice(end);
    }
  }

  try {
    while (goesOn())
      await copyIn(tx, `lines (created_by_import, id, ${STATE_COLUMN_LIST.text})`, copyLines());
  } catch (error) {
    throw errorCode(error) === UNIQUE_VIOLATION ? new LeadingRowTakenError() : error;
  }
  return { created, rest };
}

/** Throws if a staged row repeats the id of a leading one, whose place in the file is no longer known. */
export async function checkLeadingRowsUnrepeated(tx: Transaction, importNo: number): Promise<void> {
  const repeat = await tx.row(sql`
    SELECT count(*) FROM staged JOIN lines USING (id) WHERE created_by_import = ${importNo} HAVING count(*) > 0`);
  if (repeat) throw new LeadingRowTakenError();
}
