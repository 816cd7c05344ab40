import type { RowError } from '../layout.schema';
import { ROW_MESSAGES } from '../row.messages';
import type { TableRow } from '../table/table';
import { excerpt, type Place } from '../wording';

/** Where several sheets are read, their rows are numbered on. This turns such a number back into the sheet's own. */
export class Places {
  private readonly sheets: NonNullable<TableRow['sheet']>[] = [];

  enter(sheet: TableRow['sheet']): void {
    if (sheet) this.sheets.push(sheet);
  }

  of(row: number): Place {
    const sheet = this.sheets.findLast(({ offset }) => offset < row);
    return sheet ? { row: row - sheet.offset, sheet: sheet.name } : { row };
  }

  /** The error as its reader needs it: the sheet's own row, and the sheet before the column, as in `West!id`. */
  readonly placed = (error: RowError): RowError => {
    const { row, sheet } = this.of(error.row);
    if (sheet === undefined) return error;
    const first = error.code === 'repeated-id' && this.of(error.figures!.firstRow as number);
    const repeat = first && ROW_MESSAGES['repeated-id']({ firstRow: first.row, sheet: first.sheet });
    return { ...error, row, column: excerpt(`${sheet}!${error.column}`), ...repeat };
  };
}
