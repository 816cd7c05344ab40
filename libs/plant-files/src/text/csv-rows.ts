import Papa from 'papaparse';
import { MAX_HEADER_ROW, MAX_ROW_CHARACTERS } from '../limits';
import { type Delimiter, DELIMITERS } from '../options.schema';
import { PlantFileError, rowTooLong } from '../plant-file-error';
import { findHeader, type HeaderScore, type TableRow } from '../table/table';

/** Splits CSV text into rows, a piece at a time. */
class RowSplitter {
  private readonly parser: Papa.Parser;
  private readonly untidy: RegExp;
  private readonly token: RegExp;
  private unfinished = '';
  private rowCount = 0;

  constructor(delimiter: Delimiter) {
    this.parser = new Papa.Parser({ delimiter, newline: '\n' });
    this.untidy = new RegExp(`\\r[^\\n]|[${delimiter}\\n] +"`);
    this.token = new RegExp(`(?<=^|[${delimiter}\\r\\n]) *("[^"]*(?:""[^"]*)*(?:"|$))|\\r(?=[^\\n])`, 'g');
  }

  /**
   * The parser knows one line end, and a quote only at the very start of a cell. The CR of a CRLF stays
   * on the last cell, to be trimmed with it; what is inside quotes is left alone.
   */
  private tidy(text: string): string {
    return this.untidy.test(text) ? text.replace(this.token, (_, quoted?: string) => quoted ?? '\n') : text;
  }

  push(piece: string): TableRow[] {
    const text = this.tidy(this.unfinished + piece);
    const { data, errors, meta } = this.parser.parse(text, 0, true) as Papa.ParseResult<string[]>;
    this.unfinished = text.slice(meta.cursor);
    const rows = data.map((cells): TableRow => ({ row: ++this.rowCount, cells }));
    for (const error of errors) {
      const row = rows[error.row!];
      if (row) row.fault = 'a quote is out of place; inside a quoted cell, write it twice';
    }
    return rows;
  }

  checkLengths(rows: TableRow[]): TableRow[] {
    for (const { row, cells } of rows) {
      let length = cells.length - 1;
      for (const cell of cells) length += (cell as string).length;
      if (length > MAX_ROW_CHARACTERS) throw rowTooLong(row);
    }
    // Doubled quotes can make a row twice as long as its cells.
    if (this.unfinished.length > 2 * MAX_ROW_CHARACTERS) throw rowTooLong(this.rowCount + 1);
    return rows;
  }

  end(): TableRow[] {
    // Old systems end a text file with Ctrl-Z.
    if (this.unfinished.endsWith('\x1a')) this.unfinished = this.unfinished.slice(0, -1);
    const rows = this.checkLengths(this.unfinished ? this.push('\n') : []);
    if (this.unfinished) {
      throw new PlantFileError(
        `Row ${this.rowCount + 1} has a quote that is never closed. The file may be truncated.`,
      );
    }
    return rows;
  }
}

export async function* csvRowsOf(
  text: AsyncIterable<string>,
  delimiter: Delimiter,
): AsyncGenerator<TableRow[], void> {
  const splitter = new RowSplitter(delimiter);
  for await (const piece of text) yield splitter.checkLengths(splitter.push(piece));
  yield splitter.end();
}

/** Excel's `sep=;` line, which it does not show as a row. */
export function takeSepLine(head: string): { declared?: Delimiter; rest: string } {
  const match = /^"?sep=([,;\t|])"?[,;\t ]*(?:\r\n|\r|\n)/i.exec(head);
  return match ? { declared: match[1] as Delimiter, rest: head.slice(match[0].length) } : { rest: head };
}

/** The delimiter under which a header shows best; failing that, the one that splits the most rows. */
export function detectDelimiter(head: string, scoreOf: HeaderScore): Delimiter {
  const candidates = DELIMITERS.filter((delimiter) => head.includes(delimiter)).map((delimiter) => {
    const rows = new RowSplitter(delimiter).push(`${head}\n`).slice(0, MAX_HEADER_ROW);
    const splitCount = rows.filter(({ cells }) => cells.length > 1).length;
    return { delimiter, score: findHeader(rows, scoreOf).score, splitCount };
  });
  // Commas come last among equals: in "1,5;2,5" they are decimal marks.
  candidates.reverse().sort((a, b) => b.score - a.score || b.splitCount - a.splitCount);
  return candidates[0]?.delimiter ?? ',';
}
