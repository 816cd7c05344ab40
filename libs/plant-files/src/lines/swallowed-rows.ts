import type { Delimiter } from '../options.schema';
import { type Cell, textOf } from '../table/table';
import { splitQuantity } from '../values/number';
import { fold, meansNoValue } from '../values/spelling';
import { type Column, isLengthColumn } from './columns';

/** Whether these cells could be a line: an id of one word, and numbers where lengths belong. */
function isLine(cells: string[], columns: Column[]): boolean {
  const textOfField = (test: (column: Column) => boolean): string[] =>
    columns.flatMap((column, i) => (test(column) ? fold(cells[i] ?? '') : []));
  const [id = ''] = textOfField(({ field }) => field === 'id');
  const lengths = textOfField(isLengthColumn).filter((text) => !meansNoValue(text));
  if (!/[\p{L}\p{N}]/u.test(id) || !lengths.every((text) => splitQuantity(text))) return false;
  return lengths.length > 0 || (/\d/.test(id) && !/\s/.test(id));
}

/**
 * A stray quote, such as a ditto or an inch mark, opens a cell that the next one closes, with whole rows
 * between them. Taken without its quotes, such a row falls apart into lines that each fit the header. The
 * lines of a real note do not: the first lacks the cells after the note, or the others those before it.
 */
export function swallowedIds(
  cells: Cell[],
  columns: Column[],
  delimiter: Delimiter,
): { index: number; ids: string[] } | undefined {
  const index = cells.findIndex((cell) => textOf(cell).includes('\n'));
  // A delimiter in any other cell was quoted, and is none.
  const unquoted = cells
    .map(textOf)
    .map((text) => (text.includes('\n') ? text : text.replaceAll(delimiter, ' ')));
  const [first, ...later] = unquoted
    .join(delimiter)
    .split(/\r?\n/)
    .map((line) => line.split(delimiter));
  const idIndex = columns.findIndex(({ field }) => field === 'id');
  const whole = later.filter((line) => line.length === columns.length && isLine(line, columns));
  const isOwnEnd = first!.length < columns.length && whole[0] === later.at(-1);
  if (whole.length === 0 || isOwnEnd) return undefined;
  return { index, ids: whole.map((line) => line[idIndex]!.trim()) };
}
