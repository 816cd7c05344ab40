import { lineFieldSchemas, type LinePatch } from '#rules';
import type { RowError } from '../layout.schema';
import type { PlantFileOptions } from '../options.schema';
import { BadValue, excerpt } from '../plant-file-error';
import { type Cell, isBlank, type TableRow, textOf } from '../table/table';
import { type CellReader, remembering, validated } from '../values/cell-reader';
import { readClasses, readYesNo } from '../values/eligibility';
import { lengthReader, lossReader, segmentsReader, type Unit } from '../values/length';
import type { NumberReader } from '../values/number';
import { fold, meansTotal } from '../values/spelling';
import { nameReader, readAttribute, readAttributes, readId } from '../values/text';
import type { Warnings } from '../warnings';
import type { Column } from './columns';
import { fitsField } from './header-names';

export interface PlantRow {
  /** As a spreadsheet numbers it. */
  row: number;
  id: string;
  /** Has a key for each field that the row has a column for, and no other. An empty cell is null. */
  patch: LinePatch;
  /** The version of the line that the row was exported from. */
  lineVersion?: number;
}

export interface PlantBatch {
  rows: PlantRow[];
  errors: RowError[];
}

/** What the rows of one file have in common. */
export interface ReadingContext {
  options: PlantFileOptions;
  /** Whether a row spells out its empty cells, as in CSV, so that a short one has lost some. */
  isDelimited: boolean;
  numbers: NumberReader;
  readProfile: CellReader<string>;
  warnings: Warnings;
}

export function unitOf({ field, unit }: Column, options: PlantFileOptions): Unit | null {
  if (field === 'lossDb') return 'dB';
  return field && fitsField('m', field) ? (unit ?? options.lengthUnit ?? 'm') : null;
}

function cellReaderOf(
  column: Column,
  { options, numbers, readProfile }: ReadingContext,
): CellReader<unknown> {
  const unit = unitOf(column, options)!;
  switch (column.field!) {
    case 'id':
      return readId;
    case 'exchange':
    case 'cabinet':
    case 'devicePort':
      return nameReader();
    case 'equivalentLengthM':
      return lengthReader(unit, numbers, true);
    case 'routeLengthM':
    case 'cabinetDistanceM':
      return lengthReader(unit, numbers, false);
    case 'lossDb':
      return lossReader(numbers);
    case 'segments':
      return segmentsReader(unit);
    case 'allowedClasses':
      return remembering(readClasses);
    case 'isolatedQuad':
      return remembering(readYesNo);
    case 'assignedProfile':
      return readProfile;
    case 'assignedCatalogueVersion':
    case 'lineVersion':
      return remembering(readVersion);
    case 'attributes':
      return column.attribute === undefined ? readAttributes : readAttribute;
  }
}

function readVersion(cell: Cell): number | null | BadValue {
  const text = fold(textOf(cell)).trim();
  return text === '' ? null : validated(lineFieldSchemas.assignedCatalogueVersion, Number(text));
}

const isTotalLabel = (text: string): boolean =>
  text !== '' && text.length <= 12 && !/\d/.test(text) && meansTotal(fold(text));

interface Slot extends Column {
  index: number;
  read: CellReader<unknown>;
}

/** Turns the rows under one header into edits of lines. */
export class RowReader {
  private readonly slots: Slot[];
  private readonly idIndex: number;
  /** Up to the last column that has a header. */
  private readonly width: number;
  private readonly unnamed: number[];
  /** Each row's objects are copies of these, so that all have one shape and no cell has to add a key. */
  private readonly blankPatch: LinePatch;
  private readonly blankAttributes: Record<string, string | null> | undefined;

  constructor(
    private readonly columns: Column[],
    private readonly context: ReadingContext,
  ) {
    this.slots = columns.flatMap((column, index) =>
      column.field ? [{ ...column, index, read: cellReaderOf(column, context) }] : [],
    );
    this.idIndex = columns.findIndex(({ field }) => field === 'id');
    this.width = columns.findLastIndex(({ header }) => header !== '') + 1;
    this.unnamed = columns
      .slice(0, this.width)
      .flatMap(({ header }, index) => (header === '' ? [index] : []));
    const fields = this.slots.filter(
      ({ field }) => field !== 'id' && field !== 'lineVersion' && field !== 'attributes',
    );
    this.blankPatch = Object.fromEntries(fields.map(({ field }) => [field!, null]));
    const keys = columns.flatMap(({ attribute }) => attribute ?? []);
    this.blankAttributes = keys.length > 0 ? Object.fromEntries(keys.map((key) => [key, null])) : undefined;
  }

  /** Adds the row to the batch, as a line or as its errors. */
  read(tableRow: TableRow, batch: PlantBatch): void {
    const { row, cells } = tableRow;
    if (this.isNoLine(tableRow)) return;
    const errorCount = batch.errors.length;
    const misfit = this.misfitOf(tableRow);
    if (misfit) {
      batch.errors.push(misfit);
      return;
    }

    let id: unknown = null;
    let lineVersion: unknown = null;
    const patch: Record<string, unknown> & LinePatch = { ...this.blankPatch };
    if (this.blankAttributes) patch.attributes = { ...this.blankAttributes };
    for (const slot of this.slots) {
      const cell = cells[slot.index] ?? '';
      if (cell === '' || cell === '\r') continue;
      const value = typeof cell !== 'string' && cell.fault ? new BadValue(cell.fault) : slot.read(cell);
      if (value instanceof BadValue) {
        batch.errors.push(rowError(row, slot.header, cell, value.message));
        if (slot.field === 'id') id = value;
      } else if (slot.field === 'id') id = value;
      else if (slot.field === 'lineVersion') lineVersion = value;
      else if (slot.attribute !== undefined) patch.attributes![slot.attribute] = value as string | null;
      else if (slot.field !== 'attributes') (patch as Record<string, unknown>)[slot.field!] = value;
      else if (value) patch.attributes = { ...patch.attributes, ...value };
    }
    if (id === null) {
      const header = this.columns[this.idIndex]?.header ?? 'id';
      batch.errors.push(rowError(row, header, cells[this.idIndex] ?? '', 'every line needs an id'));
    }
    if (this.context.options.assumeGaugeMm) this.assumeGauge(patch, tableRow, batch);
    if (batch.errors.length > errorCount) return;
    const line: PlantRow = { row, id: id as string, patch };
    if (lineVersion !== null) line.lineVersion = lineVersion as number;
    batch.rows.push(line);
  }

  /** An empty row, the header again on a new page, or a row of sums. */
  private isNoLine({ row, cells, keys, fault }: TableRow): boolean {
    if (fault) return false;
    const id = textOf(cells[this.idIndex] ?? '').trim();
    if (id === '') return cells.every(isBlank);
    if (keys) return false;
    if (id === this.columns[this.idIndex]?.header) {
      return this.columns.every(({ header }, i) => textOf(cells[i] ?? '').trim() === header);
    }
    // A row of totals may have its label in the margin, and a sum of numeric ids where the id should be.
    const margin = this.unnamed[0] === 0 ? textOf(cells[0] ?? '').trim() : '';
    const label = isTotalLabel(margin) ? margin : id;
    if (!isTotalLabel(label)) return false;
    this.context.warnings.add('row-skipped', `Row ${row}, "${label}", is not a line and was skipped.`);
    return true;
  }

  /** Cells that do not line up with the header may each be in the wrong column. */
  private misfitOf({ row, cells, fault }: TableRow): RowError | undefined {
    if (fault) return rowError(row, '', cells.map(textOf).join(' '), fault);
    if (cells.length < this.width && this.context.isDelimited) {
      const message = `the row ends after ${cells.length} of ${this.width} cells; it may be cut short`;
      return rowError(row, this.columns[cells.length]!.header, '', message);
    }
    for (let i = this.width; i < cells.length; i++) {
      if (isBlank(cells[i]!)) continue;
      const message = 'is beyond the last header; a value that holds the delimiter needs quotes';
      return rowError(row, `column ${i + 1}`, cells[i]!, message);
    }
    for (const i of this.unnamed) {
      if (isBlank(cells[i] ?? '')) continue;
      this.context.warnings.add('unnamed-column', `Column ${i + 1} has no header, and was ignored.`);
    }
    return undefined;
  }

  private assumeGauge(patch: LinePatch, { row, cells }: TableRow, batch: PlantBatch): void {
    const lengthM = patch.routeLengthM;
    if (lengthM === undefined || (patch.equivalentLengthM ?? patch.lossDb ?? patch.segments ?? null) !== null)
      return;
    const gaugeMm = this.context.options.assumeGaugeMm;
    const segments = lengthM === null ? null : validated(lineFieldSchemas.segments, [{ gaugeMm, lengthM }]);
    if (segments instanceof BadValue) {
      const { header, index } = this.slots.find(({ field }) => field === 'routeLengthM')!;
      batch.errors.push(rowError(row, header, cells[index]!, segments.message));
    } else patch.segments = segments;
  }
}

const rowError = (row: number, column: string, cell: Cell, message: string): RowError => ({
  row,
  column: excerpt(column),
  value: excerpt(textOf(cell).trim()),
  message,
});
