import { escapeFormula, escapeText } from '../values/text-escape';

/** Without it, Japanese Excel reads UTF-8 as CP932. */
export const CSV_BOM = '\ufeff';

export type CsvValue = string | number | boolean | null;

/** Semicolons and tabs are quoted too: a spreadsheet that splits on them would start a cell, and a formula. */
const NEEDS_QUOTES = /[",;\t\r\n]/;

export const quoted = (text: string): string =>
  NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;

export function csvLine(
  values: readonly CsvValue[],
  escape: (text: string) => string,
  lineEnd = '\r\n',
): string {
  let line = '';
  for (let i = 0; i < values.length; i++) {
    const value = values[i] ?? '';
    if (i > 0) line += ',';
    if (typeof value !== 'string') line += String(value);
    else if (value !== '') line += quoted(escape(value));
  }
  return line + lineEnd;
}

/** Rows of a report. No text in them is a formula to a spreadsheet. */
export const csvRows = (rows: readonly (readonly CsvValue[])[], lineEnd?: '\n'): string =>
  rows.map((row) => csvLine(row, escapeFormula, lineEnd)).join('');

/** Rows about lines. A spreadsheet also leaves their text as it is, such as an id with leading zeros. */
export const csvLineRows = (rows: readonly (readonly CsvValue[])[]): string =>
  rows.map((row) => csvLine(row, escapeText)).join('');
