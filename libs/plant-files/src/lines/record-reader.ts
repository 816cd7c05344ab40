import type { RowError } from '../layout.schema';
import { isBlank, type TableRow } from '../table/table';
import { warnOfUnrecognised } from './column-review';
import type { ColumnNamer } from './columns';
import { type PlantBatch, type ReadingContext, RowReader } from './row-reader';
import { addTo, emptyBatch } from './section-reader';

const MAX_REMEMBERED_SHAPES = 256;

/** JSON records may each have other keys, and a key that a record lacks is an absent column for it. */
export async function* recordBatches(
  batches: AsyncIterable<TableRow[]>,
  namer: ColumnNamer,
  context: ReadingContext,
): AsyncGenerator<PlantBatch, void> {
  const readers = new Map<string, RowReader>();
  const byKeys = new WeakMap<string[], RowReader>();
  function readerOf(keys: string[]): RowReader {
    const shape = JSON.stringify(keys);
    let reader = readers.get(shape);
    if (!reader) {
      if (readers.size === MAX_REMEMBERED_SHAPES) readers.clear();
      const columns = namer.columnsOf(keys, true);
      warnOfUnrecognised(columns, context.warnings);
      readers.set(shape, (reader = new RowReader(columns, context)));
    }
    byKeys.set(keys, reader);
    return reader;
  }

  for await (const rows of batches) {
    const batch = emptyBatch();
    for (const row of rows) {
      const { keys = [], cells, fault } = row;
      const reader = byKeys.get(keys) ?? readerOf(keys);
      const errors: RowError[] = [];
      const line = reader.read(row, errors);
      if (line) batch.rows.push(line);
      else if (fault || !cells.every(isBlank)) addTo(batch, { line, errors, id: reader.lastId });
    }
    yield batch;
  }
}
