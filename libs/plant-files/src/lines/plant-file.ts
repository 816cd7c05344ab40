import { COLUMN_MESSAGES } from '../column.messages';
import type { PlantFileLayout, RowError } from '../layout.schema';
import { MAX_PLANT_FILE_BYTES } from '../limits';
import { openTable, type Table } from '../opening/open-table';
import type { PlantFileOptions } from '../options.schema';
import { rejoin } from '../table/lookahead';
import type { Unit } from '../values/length';
import { type NamedProfile, profileReader } from '../values/text';
import { type FileWarning, Warnings } from '../warnings';
import { excerpt } from '../wording';
import { type Column, ColumnNamer } from './columns';
import { LengthDoubts } from './length-doubts';
import { Places } from './places';
import { recordBatches } from './record-reader';
import { type PlantBatch, unitOf } from './row-reader';
import { type FileContext, openFirstSection, openRecords, textsOf } from './section';
import { SectionReader } from './section-reader';
import { SharedPorts } from './shared-ports';

export interface PlantFile {
  /** Its columns are those of the first header. */
  layout: PlantFileLayout;
  /** Complete once the rows have been read. */
  warnings: FileWarning[];
  /** Can be read once. Its end, an error or leaving it early releases the source. */
  batches: AsyncIterable<PlantBatch>;
  /** An error as it is to be shown. Rows are numbered through all sheets that are read; this names the sheet. */
  placed: (error: RowError) => RowError;
  /** Releases the source of a file whose batches will not be read. */
  close(): Promise<void>;
}

interface Rows {
  headerRow: number | null;
  /** Those of the latest batch. */
  columns(): Column[];
  batches: AsyncIterable<PlantBatch>;
}

function openRows({ head, rest, isWhole }: Table, file: FileContext): Rows {
  const { namer } = file;
  if (head[0]!.keys) {
    const { columns, context } = openRecords(head, file);
    return {
      headerRow: null,
      columns: () => columns,
      batches: recordBatches(rejoin([head], rest), namer, context),
    };
  }
  file.places.enter(head[0]!.sheet);
  const first = openFirstSection(head, file);
  const { header, reader } = first.section;
  if (isWhole)
    namer.refuseUnusedMappings(reader.columns, () =>
      first.rest.map(textsOf).filter(namer.isSureHeader).flat(),
    );
  const sections = new SectionReader(first.section, file);
  return {
    headerRow: header.row,
    columns: () => sections.reader.columns,
    batches: sections.batches(first.rest, rest),
  };
}

function lengthUnitOf(columns: Column[], options: PlantFileOptions): Unit {
  const column =
    columns.find(({ field }) => field === 'equivalentLengthM') ??
    columns.find(({ field }) => field === 'routeLengthM');
  return column ? unitOf(column, options)! : 'm';
}

/** Passes the batches on, and at their end warns of what only all the lines together can show. */
async function* reviewed(
  rows: Rows,
  table: Table,
  { options, namer, places, warnings }: FileContext,
): AsyncGenerator<PlantBatch, void> {
  const [doubts, ports] = [new LengthDoubts(places), new SharedPorts(places)];
  let isEmpty = true;
  try {
    for await (const batch of rows.batches) {
      if (batch.rows.length + batch.errors.length === 0) continue;
      isEmpty = false;
      doubts.review(batch.rows, lengthUnitOf(rows.columns(), options));
      ports.review(batch.rows);
      yield batch;
    }
  } finally {
    await table.close();
  }
  namer.refuseUnusedMappings(rows.columns());
  if (isEmpty) warnings.add(COLUMN_MESSAGES['no-rows']());
  doubts.report(warnings);
  ports.report(warnings);
}

/** Opens a file of lines in any supported format. Throws `PlantFileError`, here or from `batches`. */
export async function openPlantFile(
  source: AsyncIterable<Uint8Array>,
  options: PlantFileOptions,
  profiles: readonly NamedProfile[],
): Promise<PlantFile> {
  const namer = new ColumnNamer(options);
  const warnings = new Warnings();
  const { scoreHeader, isSureHeader } = namer;
  const table = await openTable(source, {
    options,
    scoreHeader,
    isSureHeader,
    maxBytes: MAX_PLANT_FILE_BYTES,
    warnings,
  });
  try {
    const { format, delimiter } = table.layout;
    const spellsOutCells = format === 'csv' || format === 'text' || format === 'html';
    const places = new Places();
    const file = {
      options,
      namer,
      warnings,
      places,
      delimiter,
      spellsOutCells,
      readProfile: profileReader(profiles),
    };
    const rows = openRows(table, file);
    return {
      layout: Object.assign(table.layout, {
        headerRow: rows.headerRow,
        columns: rows
          .columns()
          .filter(({ header }) => header !== '')
          .map((column) => ({
            header: excerpt(column.header),
            field: column.field,
            unit: unitOf(column, options),
          })),
      }),
      warnings: warnings.list,
      batches: reviewed(rows, table, file),
      placed: places.placed,
      close: () => table.close(),
    };
  } catch (error) {
    await table.close();
    throw error;
  }
}
