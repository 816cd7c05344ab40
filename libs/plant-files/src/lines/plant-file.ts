import type { PlantFileLayout } from '../layout.schema';
import { MAX_PLANT_FILE_BYTES } from '../limits';
import type { PlantFileOptions } from '../options.schema';
import { excerpt } from '../plant-file-error';
import { openTable, type Table } from '../table/open-table';
import { isBlank, type TableRow, textOf } from '../table/table';
import { NumberReader } from '../values/number';
import { type NamedProfile, profileReader } from '../values/text';
import { type FileWarning, Warnings } from '../warnings';
import { missingId, reviewColumns, type SampledColumn, warnOfUnrecognised } from './column-review';
import { ColumnNamer } from './columns';
import { type PlantBatch, type ReadingContext, RowReader, unitOf } from './row-reader';

export interface PlantFile {
  layout: PlantFileLayout;
  /** May grow while the rows are read. */
  warnings: FileWarning[];
  /** Can be read once. Its end, an error or leaving it early releases the source. */
  batches: AsyncIterable<PlantBatch>;
  /** Releases the source of a file whose batches will not be read. */
  close(): Promise<void>;
}

function sampleColumns({ header, sample }: Table, namer: ColumnNamer): SampledColumn[] {
  if (!header)
    throw missingId(
      sample.find(({ cells }) => cells.filter((cell) => !isBlank(cell)).length > 1)?.cells.map(textOf) ??
        sample[0]!.cells.map(textOf),
    );
  return namer.columnsOf(header.cells.map(textOf), false).map((column, i) => ({
    ...column,
    sample: sample.map(({ cells }) => cells[i] ?? '').filter((cell) => !isBlank(cell)),
  }));
}

async function* readBatches(
  table: Table,
  readerOf: (row: TableRow) => RowReader,
): AsyncGenerator<PlantBatch> {
  try {
    for await (const rows of table.batches) {
      const batch: PlantBatch = { rows: [], errors: [] };
      for (const row of rows) readerOf(row).read(row, batch);
      if (batch.rows.length + batch.errors.length > 0) yield batch;
    }
  } finally {
    await table.close();
  }
}

/** Opens a file of lines in any supported format. Throws `PlantFileError`, here or from `batches`. */
export async function openPlantFile(
  source: AsyncIterable<Uint8Array>,
  options: PlantFileOptions,
  profiles: readonly NamedProfile[],
): Promise<PlantFile> {
  const namer = new ColumnNamer(options);
  const warnings = new Warnings();
  const table = await openTable(source, {
    options,
    scoreHeader: namer.scoreHeader,
    maxBytes: MAX_PLANT_FILE_BYTES,
  });
  try {
    const columns = sampleColumns(table, namer);
    namer.refuseUnusedMappings(columns);
    reviewColumns(columns, options, warnings);
    warnOfUnrecognised(columns, warnings);

    const numbers = new NumberReader(options.decimal, table.layout.delimiter);
    for (const column of columns) {
      if (unitOf(column, options) && column.field !== 'segments')
        column.sample.forEach((cell) => numbers.learn(cell));
    }
    const context: ReadingContext = { options, numbers, readProfile: profileReader(profiles), warnings };
    const reader = new RowReader(columns, context);
    const layout = Object.assign(table.layout, {
      headerRow: table.header?.row ?? null,
      columns: columns
        .filter(({ header }) => header !== '')
        .map((column) => ({
          header: excerpt(column.header),
          field: column.field,
          unit: unitOf(column, options),
        })),
    });
    return {
      layout,
      warnings: warnings.list,
      batches: readBatches(table, () => reader),
      close: () => table.close(),
    };
  } catch (error) {
    await table.close();
    throw error;
  }
}
