import { COLUMN_MESSAGES } from '../column.messages';
import { FILE_MESSAGES } from '../file.messages';
import { MAX_HEADER_ROW } from '../limits';
import { PlantFileError } from '../plant-file-error';
import { ROW_MESSAGES } from '../row.messages';
import { type Cell, findHeader, isBlank, type TableRow, textOf } from '../table/table';
import { isRule } from '../values/client-output';
import { NumberReader } from '../values/number';
import { fold } from '../values/spelling';
import { listOf } from '../wording';
import { missingId, reviewColumns, type SampledColumn, warnOfUnrecognised } from './column-review';
import { type Column, type ColumnNamer, isLengthColumn, isUnitsRow, takeUnitsRow } from './columns';
import type { Places } from './places';
import { type ReadingContext, RowReader, unitOf } from './row-reader';
import { swallowedIds } from './swallowed-rows';
import { reviewUnits } from './unit-review';

/** What all the sheets and exports of one file have in common. */
export interface FileContext extends Omit<ReadingContext, 'numbers'> {
  namer: ColumnNamer;
  places: Places;
}

/** The rows under one header. */
export interface Section {
  reader: RowReader;
  header: TableRow;
  /** The number of its row of units, if it has one. */
  unitsRow?: number;
}

export const textsOf = ({ cells }: TableRow): string[] => cells.map(textOf);

const isDrawn = (row: TableRow): boolean => row.cells.every(isBlank) || isRule(textsOf(row).join(''));

/** The best header among the first rows, unless the lines of an export with a lesser one come before it. */
export function headerIndexIn(rows: TableRow[], { scoreHeader, isSureHeader }: ColumnNamer): number {
  const best = findHeader(rows, scoreHeader).index;
  const first = rows.slice(0, Math.max(best, 0)).findIndex((row, i) => {
    if (!isSureHeader(textsOf(row))) return false;
    const below = rows.slice(i + 1, Math.min(i + 4, best));
    return below.some((line) => line.cells.length > 1 && textsOf(line).some((text) => /\d/.test(fold(text))));
  });
  return first < 0 ? best : first;
}

/** Sorting a sheet can move its header down among the lines. */
function reviewPreamble(preamble: TableRow[], columns: Column[], { warnings, places }: FileContext): void {
  const isLine = ({ cells }: TableRow): boolean =>
    columns.some(({ field }, i) => field === 'id' && !isBlank(cells[i] ?? '')) &&
    columns.some((column, i) => isLengthColumn(column) && /^[\d.,]+$/.test(fold(textOf(cells[i] ?? ''))));
  const lines = preamble.filter(isLine);
  if (lines[0])
    warnings.add(
      COLUMN_MESSAGES['rows-above-header']({ place: places.of(lines[0].row), count: lines.length }),
    );
}

/** Decides how the columns' numbers are written. Throws `PlantFileError` where the columns would give a wrong plant. */
function review(columns: SampledColumn[], titles: TableRow[], file: FileContext): ReadingContext {
  const { options, warnings, delimiter } = file;
  reviewColumns(columns, options, warnings);
  warnOfUnrecognised(columns, warnings);
  const numbers = new NumberReader(options.decimal, delimiter);
  for (const column of columns) {
    if (unitOf(column, options) && column.field !== 'segments')
      column.sample.forEach((cell) => numbers.learn(cell));
  }
  const context = { ...file, numbers };
  reviewUnits(
    columns,
    titles.map((title) => textsOf(title).join(' ')),
    context,
  );
  return context;
}

/** A later header may be the one that a mapping is for, so an unused one is only blamed for what else went wrong. */
function blamingMappings<T>(columns: Column[], { namer }: FileContext, attempt: () => T): T {
  try {
    return attempt();
  } catch (error) {
    namer.refuseUnusedMappings(columns);
    throw error;
  }
}

/** `below` holds the first rows after the header; it may run on into other sections. */
export function openSection(
  titles: TableRow[],
  header: TableRow,
  below: TableRow[],
  file: FileContext,
): Section {
  const { namer, places } = file;
  const names = textsOf(header);
  if (header.spansLines) {
    const unquoted = names.map((name) => ({ header: name, field: namer.fieldNamedBy(name.split('\n')[0]!) }));
    const ids = swallowedIds(header.cells, unquoted, file.delimiter!)?.ids;
    const fault = ids && ROW_MESSAGES['quote-swallows-rows'](listOf(ids));
    if (fault)
      throw new PlantFileError(COLUMN_MESSAGES['header-bad']({ place: places.of(header.row), fault }));
  }
  const named = namer.columnsOf(names, false);
  const end = below.findIndex((row) => row.sheet ?? namer.isSureHeader(textsOf(row)));
  const sample = end < 0 ? below : below.slice(0, end);
  const first = sample.find((row) => !isDrawn(row));
  const units = first && isUnitsRow(named, textsOf(first)) ? first : undefined;
  if (units) takeUnitsRow(named, textsOf(units));

  const columns = named.map((column, i) => ({
    ...column,
    sample: column.field
      ? sample
          .filter((row) => row !== units)
          .map(({ cells }) => cells[i] ?? '')
          .filter((cell) => !isBlank(cell))
      : [],
  }));
  const context = blamingMappings(named, file, () => review(columns, titles, file));
  return { reader: new RowReader(named, context), header, unitsRow: units?.row };
}

/** Opens the first section of a file or of a sheet. `rest` are the rows below its header. */
export function openFirstSection(
  head: TableRow[],
  file: FileContext,
): { section: Section; rest: TableRow[] } {
  const end = head.findIndex((row, i) => i > 0 && row.sheet);
  const index = headerIndexIn(head.slice(0, end < 0 ? MAX_HEADER_ROW : end), file.namer);
  if (index < 0) {
    const filled = head.map(({ cells }) => cells.filter((cell) => !isBlank(cell)).map(textOf));
    throw missingId(filled.find(({ length }) => length > 1) ?? filled.find(({ length }) => length > 0) ?? []);
  }
  const [preamble, rest] = [head.slice(0, index), head.slice(index + 1)];
  const section = openSection(preamble, head[index]!, rest, file);
  reviewPreamble(preamble, section.reader.columns, file);
  return { section, rest };
}

/** The keys of the first JSON records, taken together as one header. */
export function openRecords(
  head: TableRow[],
  file: FileContext,
): { columns: Column[]; context: ReadingContext } {
  const cellsByKey = new Map<string, Cell[]>();
  for (const { keys = [], cells } of head) {
    for (const [i, key] of keys.entries()) {
      if (!cellsByKey.has(key)) cellsByKey.set(key, []);
      if (!isBlank(cells[i]!)) cellsByKey.get(key)!.push(cells[i]!);
    }
  }
  const { row: record, fault } = head[0]!;
  if (cellsByKey.size === 0 && fault)
    throw new PlantFileError(FILE_MESSAGES['first-record-bad']({ record, fault }));
  const samples = [...cellsByKey.values()];
  const columns = file.namer
    .columnsOf([...cellsByKey.keys()], true)
    .map((column, i) => ({ ...column, sample: samples[i]! }));
  file.namer.refuseUnusedMappings(columns);
  return { columns, context: review(columns, [], file) };
}
