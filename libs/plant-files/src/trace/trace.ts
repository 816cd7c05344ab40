import type { Message } from '#messages';
import { BadValue, PlantFileError } from '../plant-file-error';
import { ROW_MESSAGES } from '../row.messages';
import { openTable, type Table } from '../opening/open-table';
import { rejoin } from '../table/lookahead';
import { type Cell, findHeader, isBlank, type TableRow, textOf } from '../table/table';
import { type Magnitude, NumberReader, splitQuantity } from '../values/number';
import { fold } from '../values/spelling';
import { type FileWarning, Warnings } from '../warnings';
import {
  isNumeric,
  scoreTraceHeader,
  type TraceColumn,
  type TraceColumns,
  traceColumnsOf,
  unusableLevelUnit,
} from './trace-columns';
import {
  frequencyUnitOf,
  HZ_PER_UNIT,
  levelUnitOf,
  toHertz,
  type TraceFileOptions,
} from './trace-options.schema';
import { type Preamble, readPreamble } from './trace-preamble';
import { TRACE_MESSAGES } from './trace.messages';

export const MAX_TRACE_POINTS = 200_000;
export const MAX_TRACE_FILE_BYTES = 32 * 1024 ** 2;
const MAX_FREQUENCY_HZ = 1e11;
const MAX_LEVEL_DB = 400;

export interface TraceFile {
  /** In rising order, each frequency once. */
  points: { frequencyHz: number; dbmPerHz: number }[];
  resolutionBandwidthHz: number | null;
  warnings: FileWarning[];
}

/** An option supplies a unit that the file lacks. It never overrules one that the file states. */
function settleUnit<Unit extends string>(column: TraceColumn<Unit>, inPreamble?: Unit, option?: Unit): void {
  const stated = column.unit ?? inPreamble;
  if (stated && option && stated !== option) {
    throw new PlantFileError(TRACE_MESSAGES['trace-unit-differs']({ header: column.header, stated, option }));
  }
  column.unit = stated ?? option;
}

class PointReader {
  readonly resolutionBandwidthHz: number | null;

  constructor(
    private readonly columns: TraceColumns,
    private readonly numbers: NumberReader,
    preamble: Preamble,
    options: TraceFileOptions,
  ) {
    if (!columns.level.unit && preamble.levelUnitText && !preamble.levelUnit) {
      throw unusableLevelUnit(preamble.levelUnitText);
    }
    settleUnit(columns.frequency, preamble.frequencyUnit, options.frequencyUnit);
    settleUnit(columns.level, preamble.levelUnit, options.levelUnit);
    this.resolutionBandwidthHz = options.resolutionBandwidthHz ?? preamble.resolutionBandwidthHz ?? null;
  }

  read(row: TableRow): TraceFile['points'][number] {
    const frequency = this.measure(row, this.columns.frequency, frequencyUnitOf, (unit) => ({
      isFractional: HZ_PER_UNIT[unit] >= 1e6,
      max: Infinity,
    }));
    const level = this.measure(row, this.columns.level, levelUnitOf, () => ({ isFractional: true, max: 0 }));
    const frequencyHz = toHertz(frequency.value, frequency.unit);
    if (frequencyHz < 0 || frequencyHz > MAX_FREQUENCY_HZ)
      throw fault(row, this.columns.frequency, TRACE_MESSAGES['trace-out-of-range']());
    if (Math.abs(level.value) > MAX_LEVEL_DB)
      throw fault(row, this.columns.level, TRACE_MESSAGES['trace-out-of-range']());
    if (level.unit === 'dBm/Hz') return { frequencyHz, dbmPerHz: level.value };
    if (this.resolutionBandwidthHz === null) {
      throw new PlantFileError(TRACE_MESSAGES['trace-bandwidth-missing']());
    }
    return { frequencyHz, dbmPerHz: level.value - 10 * Math.log10(this.resolutionBandwidthHz) };
  }

  private measure<Unit>(
    row: TableRow,
    column: TraceColumn<Unit>,
    unitOf: (spelling: string) => Unit | undefined,
    magnitudeOf: (unit: Unit) => Magnitude,
  ): { value: number; unit: Unit } {
    const cell = row.cells[column.index] ?? '';
    const quantity = splitQuantity(fold(textOf(cell)));
    if (!quantity || (typeof cell !== 'string' && cell.fault))
      throw fault(row, column, ROW_MESSAGES['not-a-number']());
    const unit = quantity.unit ? unitOf(quantity.unit) : column.unit;
    if (!unit) {
      const missing =
        column === this.columns.level ? 'trace-level-unit-missing' : 'trace-frequency-unit-missing';
      throw fault(row, column, TRACE_MESSAGES[quantity.unit ? 'trace-unit-unknown' : missing]());
    }
    const value =
      (typeof cell === 'string' ? undefined : cell.number) ??
      this.numbers.read(quantity.digits, magnitudeOf(unit));
    if (value instanceof BadValue) throw fault(row, column, value.reason);
    return { value, unit };
  }
}

const fault = (
  { row, cells }: TableRow,
  { index, header }: TraceColumn<unknown>,
  reason: Message,
): PlantFileError =>
  new PlantFileError(
    TRACE_MESSAGES['trace-cell-bad']({
      row,
      header,
      value: textOf(cells[index] ?? '').trim(),
      fault: reason,
    }),
  );

const widthOf = (cells: Cell[]): number => cells.findLastIndex((cell) => !isBlank(cell)) + 1;

async function readPoints(table: Table, options: TraceFileOptions, warnings: Warnings): Promise<TraceFile> {
  const headerIndex = table.head[0]!.keys ? -1 : findHeader(table.head, scoreTraceHeader).index;
  const header = table.head[headerIndex];
  const sample = table.head.slice(headerIndex + 1);
  const keys = sample[0]?.keys;
  const headers = keys ?? header?.cells.map(textOf) ?? null;
  const start = headers
    ? 0
    : sample.findIndex(({ cells }) => cells.length > 1 && cells.slice(0, 2).every(isNumeric));
  const first = sample[start];
  if (!first) {
    throw new PlantFileError(TRACE_MESSAGES['trace-not-found']());
  }
  const width = headers?.length ?? widthOf(first.cells);
  const columns = traceColumnsOf(headers, width, options.levelColumn);
  const numbers = new NumberReader(options.decimal, table.layout.delimiter);
  for (const { cells } of sample.slice(start)) {
    for (const { index } of [columns.frequency, columns.level]) numbers.learn(cells[index] ?? '');
  }
  const preamble = readPreamble(
    [...table.head.slice(0, Math.max(headerIndex, 0)), ...sample.slice(0, start)],
    numbers,
  );
  const reader = new PointReader(columns, numbers, preamble, options);

  if (preamble.resolutionBandwidthHz && preamble.resolutionBandwidthHz !== reader.resolutionBandwidthHz) {
    const [statedHz, usedHz] = [preamble.resolutionBandwidthHz, reader.resolutionBandwidthHz!];
    warnings.add(TRACE_MESSAGES['bandwidth-overruled']({ statedHz, usedHz }));
  }

  const levels = new Map<number, number>();
  for await (const rows of rejoin([sample], table.rest)) {
    for (const tableRow of rows) {
      const { row, cells } = tableRow;
      if (tableRow.fault)
        throw new PlantFileError(TRACE_MESSAGES['trace-row-bad']({ row, fault: tableRow.fault }));
      if (row < first.row || cells.every(isBlank) || /^(?:[#!]|end$)/i.test(textOf(cells[0]!).trim()))
        continue;
      if (widthOf(cells) > width)
        throw new PlantFileError(TRACE_MESSAGES['trace-row-too-wide']({ row, width }));
      const ordered = keys?.map((key) => cells[tableRow.keys?.indexOf(key) ?? -1] ?? '') ?? cells;
      const { frequencyHz, dbmPerHz } = reader.read({ row, cells: ordered });
      const earlier = levels.get(frequencyHz);
      if (earlier !== undefined) {
        warnings.add(TRACE_MESSAGES['repeated-frequency']());
      }
      if (levels.set(frequencyHz, Math.max(dbmPerHz, earlier ?? -Infinity)).size > MAX_TRACE_POINTS) {
        throw new PlantFileError(TRACE_MESSAGES['trace-too-many-points']({ max: MAX_TRACE_POINTS }));
      }
    }
  }
  if (levels.size === 0) throw new PlantFileError(TRACE_MESSAGES['trace-without-points']());
  const points = [...levels]
    .sort(([a], [b]) => a - b)
    .map(([frequencyHz, dbmPerHz]) => ({ frequencyHz, dbmPerHz }));
  return { points, resolutionBandwidthHz: reader.resolutionBandwidthHz, warnings: warnings.list };
}

/** Reads a spectrum analyser's trace. No unit is guessed, and any bad row is a `PlantFileError`. */
export async function readTrace(
  source: AsyncIterable<Uint8Array>,
  options: TraceFileOptions,
): Promise<TraceFile> {
  const warnings = new Warnings();
  const table = await openTable(source, {
    warnings,
    options,
    scoreHeader: scoreTraceHeader,
    maxBytes: MAX_TRACE_FILE_BYTES,
  });
  try {
    return await readPoints(table, options, warnings);
  } finally {
    await table.close();
  }
}
