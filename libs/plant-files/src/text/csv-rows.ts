import Papa from 'papaparse';
import { FILE_MESSAGES } from '../file.messages';
import { MAX_HEADER_ROW, MAX_ROW_CHARACTERS } from '../limits';
import { type Delimiter, DELIMITERS } from '../options.schema';
import { PlantFileError, rowTooLong } from '../plant-file-error';
import { ROW_MESSAGES } from '../row.messages';
import { findHeader, type HeaderScore, type TableRequest, type TableRow } from '../table/table';
import { countLineEnds } from './text-lines';

/** Splits CSV text into rows, a piece at a time. */
class RowSplitter {
  private readonly parser: Papa.Parser;
  private readonly untidy: RegExp;
  private readonly token: RegExp;
  private unfinished = '';

  constructor(
    readonly delimiter: Delimiter,
    readonly quote = '"',
    public rowCount = 0,
  ) {
    const q = quote;
    this.parser = new Papa.Parser({ delimiter, newline: '\n', quoteChar: q });
    this.untidy = new RegExp(`\\r[^\\n]|[${delimiter}\\n] +${q}|\\n\\ufeff${q}`);
    this.token = new RegExp(
      `(?<=^|[${delimiter}\\r\\n])[ \\ufeff]*(${q}[^${q}]*(?:${q}${q}[^${q}]*)*(?:${q}|$))|\\r(?=[^\\n])`,
      'g',
    );
  }

  get isBetweenRows(): boolean {
    return this.unfinished === '';
  }

  /**
   * The parser knows one line end, and a quote only at the very start of a cell. The CR of a CRLF stays
   * on the last cell, to be trimmed with it; what is inside quotes is left alone.
   */
  private tidy(text: string): string {
    const isUntidy = text.includes(this.quote)
      ? this.untidy.test(text)
      : text.includes('\r') && /\r[^\n]/.test(text);
    return isUntidy ? text.replace(this.token, (_, quoted?: string) => quoted ?? '\n') : text;
  }

  push(piece: string): TableRow[] {
    const text = this.tidy(this.unfinished + piece);
    if (!text.includes(this.quote)) return this.splitUnquoted(text);
    const { data, errors, meta } = this.parser.parse(text, 0, true) as Papa.ParseResult<string[]>;
    this.unfinished = text.slice(meta.cursor);
    const rows = data.map((cells): TableRow => ({ row: ++this.rowCount, cells }));
    for (const error of errors) {
      const row = rows[error.row!];
      if (row) row.fault = ROW_MESSAGES['quote-misplaced']();
    }
    if (countLineEnds(text, meta.cursor) > rows.length) {
      for (const row of rows)
        if (row.cells.some((cell) => (cell as string).includes('\n'))) row.spansLines = true;
    }
    return rows;
  }

  /** Without quotes there is nothing to parse, and this takes half the time of the parser's own shortcut. */
  private splitUnquoted(text: string): TableRow[] {
    const rows: TableRow[] = [];
    let at = 0;
    let next = text.indexOf(this.delimiter);
    for (let end; (end = text.indexOf('\n', at)) >= 0; at = end + 1) {
      const cells: string[] = [];
      for (; next >= 0 && next < end; next = text.indexOf(this.delimiter, at)) {
        cells.push(text.slice(at, next));
        at = next + 1;
      }
      cells.push(text.slice(at, end));
      rows.push({ row: ++this.rowCount, cells });
    }
    this.unfinished = text.slice(at);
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
      throw new PlantFileError(FILE_MESSAGES['quote-unclosed']({ row: this.rowCount + 1 }));
    }
    return rows;
  }
}

/** The first line that lacks the delimiter and is a header under another: the start of another export. */
function findOtherHeader(text: string, delimiter: Delimiter, isHeader: (cells: string[]) => boolean) {
  const others = DELIMITERS.filter((other) => other !== delimiter && text.includes(other));
  if (others.length === 0) return undefined;
  for (const { 1: line, index } of text.matchAll(new RegExp(`(?:^|\\n)([^${delimiter}\\n]+)(?=\\n)`, 'g'))) {
    const other = others.find((one) => line!.includes(one) && isHeader(line!.split(one)));
    if (other) return { delimiter: other, at: text[index] === '\n' ? index + 1 : index };
  }
  return undefined;
}

export async function* csvRowsOf(
  text: AsyncIterable<string>,
  first: Delimiter,
  quote: string,
  isHeader: TableRequest['isSureHeader'],
): AsyncGenerator<TableRow[], void> {
  let splitter = new RowSplitter(first, quote);
  let changed: Delimiter | undefined;
  const split = (piece: string): TableRow[] => {
    const rows = splitter.checkLengths(splitter.push(piece));
    if (changed && rows[0]) [rows[0].delimiter, changed] = [changed, undefined];
    return rows;
  };
  let lastLine = '';
  for await (const piece of text) {
    // Whole lines, so that no header is missed for being cut in two.
    const end = piece.lastIndexOf('\n') + 1 || piece.length;
    let rest = lastLine + piece.slice(0, end);
    lastLine = piece.slice(end);
    for (let next; isHeader && (next = findOtherHeader(rest, splitter.delimiter, isHeader));) {
      yield split(rest.slice(0, next.at));
      rest = rest.slice(next.at);
      if (!splitter.isBetweenRows) break;
      splitter = new RowSplitter((changed = next.delimiter), quote, splitter.rowCount);
      rest = rest.replace(/^\ufeff/, '');
    }
    yield split(rest);
  }
  yield [...split(lastLine), ...splitter.end()];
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

/** Some clients quote with apostrophes, as SQL does. Then every name in the header is in a pair. */
export function detectQuote(head: string, delimiter: Delimiter, scoreOf: HeaderScore): string {
  const header = new RegExp(`^'[^'\\n]+'(?:[${delimiter}] ?'[^'\\n]+')+\\r?$`, 'm').exec(head)?.[0];
  return header && scoreOf(header.split(delimiter)) > 0 ? "'" : '"';
}
