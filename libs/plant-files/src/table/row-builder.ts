import { FILE_MESSAGES } from '../file.messages';
import { MAX_ROW_CHARACTERS } from '../limits';
import { PlantFileError, rowTooLong } from '../plant-file-error';
import { damagedArchive } from './bytes';
import { type Cell, type TableRow, textOf } from './table';

export const MAX_COLUMNS = 1024;
export const MAX_ROW_NUMBER = 2 ** 31 - 1;

/** Gathers the rows of a format whose cells have positions, and may be merged downwards. */
export class RowBuilder {
  readonly rows: TableRow[] = [];
  row = 0;
  private readonly merged = new Map<number, { cell: Cell; lastRow: number }>();
  private cells: Cell[] = [];
  private rowLength = 0;

  start(row = this.row + 1): void {
    if (!(Number.isInteger(row) && row > this.row && row <= MAX_ROW_NUMBER)) throw damagedArchive();
    this.row = row;
    this.cells = [];
    this.rowLength = 0;
  }

  put(column: number, cell: Cell): void {
    if (cell === '') return;
    if (!(column >= 0)) throw damagedArchive();
    if (column >= MAX_COLUMNS) {
      throw new PlantFileError(FILE_MESSAGES['too-many-columns']({ row: this.row, max: MAX_COLUMNS }));
    }
    if ((this.rowLength += textOf(cell).length + 1) > MAX_ROW_CHARACTERS) throw rowTooLong(this.row);
    const { cells } = this;
    while (cells.length < column) cells.push('');
    cells[column] = cell;
  }

  /** A merged cell shows its value in every row that it covers, though only the first one stores it. */
  merge(column: number, lastRow: number): void {
    if (lastRow > this.row && column < MAX_COLUMNS)
      this.merged.set(column, { cell: this.cells[column] ?? '', lastRow });
  }

  isMerged(column: number): boolean {
    return (this.merged.get(column)?.lastRow ?? 0) >= this.row;
  }

  /** The row, unless it is empty. */
  end(): TableRow | undefined {
    if (this.cells.length === 0) return undefined;
    if (this.merged.size > 0) {
      for (const [column, { cell, lastRow }] of this.merged) {
        if (lastRow < this.row) this.merged.delete(column);
        else this.put(column, cell);
      }
    }
    const row = { row: this.row, cells: this.cells };
    this.rows.push(row);
    return row;
  }

  endTable(): void {
    this.merged.clear();
  }
}
