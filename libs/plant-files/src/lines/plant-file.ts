import type { PlantFileLayout } from '../layout.schema';
import { MAX_PLANT_FILE_BYTES } from '../limits';
import type { PlantFileOptions } from '../options.schema';
import { excerpt, PlantFileError } from '../plant-file-error';
import { openTable, type Table } from '../opening/open-table';
import { type Cell, isBlank, type TableRow, textOf } from '../table/table';
import { NumberReader } from '../values/number';
import { type NamedProfile, profileReader } from '../values/text';
import { type FileWarning, Warnings } from '../warnings';
import {
  missingId,
  reviewColumns,
  reviewPreamble,
  reviewUnit,
  type SampledColumn,
  warnOfUnrecognised,
} from './column-review';
import { ColumnNamer, takeUnitsRow } from './columns';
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

function sampleKeys(sample: TableRow[], namer: ColumnNamer): SampledColumn[] {
  const cellsByKey = new Map<string, Cell[]>();
  for (const { keys = [], cells } of sample) {
    for (const [i, key] of keys.entries()) {
      if (!cellsByKey.has(key)) cellsByKey.set(key, []);
      if (!isBlank(cells[i]!)) cellsByKey.get(key)!.push(cells[i]!);
    }
  }
  const { row, fault } = sample[0]!;
  if (cellsByKey.size === 0 && fault) throw new PlantFileError(`Record ${row} ${fault}.`);
  const samples = [...cellsByKey.values()];
  return namer
    .columnsOf([...cellsByKey.keys()], true)
    .map((column, i) => ({ ...column, sample: samples[i]! }));
}

function sampleColumns({ header, sample }: Table, namer: ColumnNamer): SampledColumn[] {
  if (header) {
    const columns = namer.columnsOf(header.cells.map(textOf), false);
    // The sample is also the first batch, so this drops the row from both.
    if (sample[0] && takeUnitsRow(columns, sample[0].cells.map(textOf))) sample.shift();
    return columns.map((column, i) => ({
      ...column,
      sample: column.field ? sample.map(({ cells }) => cells[i] ?? '').filter((cell) => !isBlank(cell)) : [],
    }));
  }
  if (sample[0]!.keys) return sampleKeys(sample, namer);
  const filled = sample.map(({ cells }) => cells.filter((cell) => !isBlank(cell)).map(textOf));
  throw missingId(filled.find(({ length }) => length > 1) ?? filled.find(({ length }) => length > 0)!);
}

const MAX_REMEMBERED_SHAPES = 256;

/** JSON records may each have other keys, and a key that a record lacks is an absent column for it. */
function recordReaders(namer: ColumnNamer, context: ReadingContext): (row: TableRow) => RowReader {
  const readers = new Map<string, RowReader>();
  let last: { keys: string[]; reader: RowReader } | undefined;
  return ({ keys = [] }) => {
    if (last?.keys === keys) return last.reader;
    const shape = JSON.stringify(keys);
    let reader = readers.get(shape);
    if (!reader) {
      if (readers.size === MAX_REMEMBERED_SHAPES) readers.clear();
      const columns = namer.columnsOf(keys, true);
      warnOfUnrecognised(columns, context.warnings);
      readers.set(shape, (reader = new RowReader(columns, context)));
    }
    last = { keys, reader };
    return reader;
  };
}

function batchesOf(
  table: Table,
  readerOf: (row: TableRow) => RowReader,
  warnings: Warnings,
): AsyncIterable<PlantBatch> {
  async function* read(): AsyncGenerator<PlantBatch, void> {
    let isEmpty = true;
    try {
      for await (const rows of table.batches) {
        const batch: PlantBatch = { rows: [], errors: [] };
        for (const row of rows) readerOf(row).read(row, batch);
        if (batch.rows.length + batch.errors.length === 0) continue;
        isEmpty = false;
        yield batch;
      }
    } finally {
      await table.close();
    }
    if (isEmpty) warnings.add('no-rows', 'The file has a header, but no lines.');
  }
  return read();
}

/** Opens a file of lines in any supported format. Throws `PlantFileError`, here or from `batches`. */
export async function openPlantFile(
  source: AsyncIterable<Uint8Array>,
  options: PlantFileOptions,
  profiles: readonly NamedProfile[],
): Promise<PlantFile> {
  const namer = new ColumnNamer(options);
  const warnings = new Warnings();
  const { scoreHeader } = namer;
  const table = await openTable(source, { options, scoreHeader, maxBytes: MAX_PLANT_FILE_BYTES, warnings });
  try {
    const columns = sampleColumns(table, namer);
    namer.refuseUnusedMappings(columns);
    reviewColumns(columns, options, warnings);
    warnOfUnrecognised(columns, warnings);

    const { delimiter } = table.layout;
    const numbers = new NumberReader(options.decimal, delimiter);
    for (const column of columns) {
      if (unitOf(column, options) && column.field !== 'segments')
        column.sample.forEach((cell) => numbers.learn(cell));
    }
    const readProfile = profileReader(profiles);
    const context: ReadingContext = {
      options,
      isDelimited: delimiter !== null,
      numbers,
      readProfile,
      warnings,
    };
    for (const column of columns) reviewUnit(column, context);
    reviewPreamble(table.preamble, columns, warnings);
    const reader = table.header && new RowReader(columns, context);
    return {
      layout: Object.assign(table.layout, {
        headerRow: table.header?.row ?? null,
        columns: columns
          .filter(({ header }) => header !== '')
          .map((column) => ({
            header: excerpt(column.header),
            field: column.field,
            unit: unitOf(column, options),
          })),
      }),
      warnings: warnings.list,
      batches: batchesOf(table, reader ? () => reader : recordReaders(namer, context), warnings),
      close: () => table.close(),
    };
  } catch (error) {
    await table.close();
    throw error;
  }
}
