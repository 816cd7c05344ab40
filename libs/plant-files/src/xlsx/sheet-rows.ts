import { MAX_ROW_CHARACTERS } from '../limits';
import { PlantFileError, rowTooLong } from '../plant-file-error';
import { type Cell, type TableRow, textOf } from '../table/table';
import { generalFormat, type NumberFormat } from './number-formats';
import { damagedWorkbook, type WorkbookPackage, type XmlVisitor } from './package';
import { type SharedStrings, TextGatherer } from './shared-strings';

const MAX_COLUMNS = 1024;
const MAX_ROW_NUMBER = 2 ** 31 - 1;
const MAX_MERGES = 500_000;

export interface SheetContext {
  workbook: WorkbookPackage;
  strings: SharedStrings;
  formats: NumberFormat[];
}

/** From 0, for a reference such as `AB12`. */
function columnIndexOf(reference: string): number {
  let column = 0;
  for (let i = 0; reference.charCodeAt(i) >= 65; i++) column = column * 26 + (reference.charCodeAt(i) & 31);
  return column - 1;
}

/** For each row where cells are merged downwards: their column, and the last row that they cover. */
export type Merges = Map<number, { column: number; lastRow: number }[]>;

/** A sheet lists its merged cells after its rows, so they take a pass of their own, without parsing. */
export async function readMerges(workbook: WorkbookPackage, path: string): Promise<Merges> {
  const merges: Merges = new Map();
  let count = 0;
  let unfinished = '';
  for await (const piece of workbook.text(path)) {
    const text = unfinished + piece;
    const end = text.lastIndexOf('>') + 1;
    unfinished = text.slice(Math.max(end, text.length - 200));
    const ranges = text.slice(0, end).matchAll(/<(?:\w+:)?mergeCell\s+ref=["']([A-Z]+)(\d+):[A-Z]+(\d+)/g);
    for (const [, column, first, last] of ranges) {
      if (first === last) continue;
      if (++count > MAX_MERGES) throw new PlantFileError(`The sheet has over ${MAX_MERGES} merged cells.`);
      const starting = merges.get(Number(first)) ?? [];
      starting.push({ column: columnIndexOf(column!), lastRow: Number(last) });
      merges.set(Number(first), starting);
    }
  }
  return merges;
}

class SheetVisitor implements XmlVisitor {
  readonly rows: TableRow[] = [];
  private readonly gatherer = new TextGatherer();
  private readonly merged = new Map<number, { cell: Cell; lastRow: number }>();
  private row = 0;
  private cells: Cell[] = [];
  private rowLength = 0;
  private column = -1;
  private attributes: Record<string, string | undefined> = {};
  private hasFormula = false;

  constructor(
    private readonly context: SheetContext,
    private readonly merges: Merges,
  ) {}

  open(name: string, attributes: Record<string, string | undefined>): void {
    this.gatherer.open(name);
    if (name === 'c') {
      this.column = attributes.r ? columnIndexOf(attributes.r) : this.column + 1;
      this.attributes = attributes;
      this.hasFormula = false;
    } else if (name === 'row') {
      const row = attributes.r ? Number(attributes.r) : this.row + 1;
      if (!(Number.isInteger(row) && row > this.row && row <= MAX_ROW_NUMBER)) throw damagedWorkbook();
      this.row = row;
      this.cells = [];
      this.rowLength = 0;
      this.column = -1;
    } else if (name === 'f') this.hasFormula = true;
  }

  text(text: string): void {
    this.gatherer.text(text);
  }

  close(name: string): void {
    this.gatherer.close(name);
    if (name === 'c') this.put(this.column, this.cellOf(this.gatherer.take()));
    else if (name === 'row') this.endRow();
  }

  private cellOf(value: string): Cell {
    const { t: type = 'n', s: style = '0' } = this.attributes;
    if (value === '') {
      const fault = 'is a formula without a saved result; open the workbook and save it again';
      return this.hasFormula && type !== 'str' ? { text: '', fault } : '';
    }
    if (type === 's') return this.context.strings.at(Number(value));
    if (type === 'b') return value === '1' || value === 'true' ? 'TRUE' : 'FALSE';
    if (type === 'd') return { text: value, isDate: true };
    if (type !== 'n' || !Number.isFinite(Number(value))) return value;
    return (this.context.formats[Number(style)] ?? generalFormat)(Number(value));
  }

  private put(column: number, cell: Cell): void {
    if (cell === '') return;
    if (column < 0) throw damagedWorkbook();
    if (column >= MAX_COLUMNS) {
      throw new PlantFileError(`Row ${this.row} has a value beyond the limit of ${MAX_COLUMNS} columns.`);
    }
    if ((this.rowLength += textOf(cell).length + 1) > MAX_ROW_CHARACTERS) throw rowTooLong(this.row);
    while (this.cells.length < column) this.cells.push('');
    this.cells[column] = cell;
  }

  /** A merged cell shows its value in every row that it covers, though only the first one stores it. */
  private endRow(): void {
    if (this.cells.length > 0) {
      for (const [column, { cell, lastRow }] of this.merged) {
        if (lastRow < this.row) this.merged.delete(column);
        else this.put(column, cell);
      }
      this.rows.push({ row: this.row, cells: this.cells });
    }
    for (const { column, lastRow } of this.merges.get(this.row) ?? []) {
      this.merged.set(column, { cell: this.cells[column] ?? '', lastRow });
    }
  }
}

export async function* sheetRowsOf(
  context: SheetContext,
  path: string,
  merges: Merges = new Map(),
): AsyncGenerator<TableRow[], void> {
  const visitor = new SheetVisitor(context, merges);
  const walk = context.workbook.walk(path, visitor);
  try {
    while (!(await walk.next()).done) if (visitor.rows.length > 0) yield visitor.rows.splice(0);
  } finally {
    await walk.return();
  }
}
