import { MAX_ROW_CHARACTERS } from '../limits';
import type { Message } from '#messages';
import { FILE_MESSAGES } from '../file.messages';
import { PlantFileError, rowTooLong } from '../plant-file-error';
import { ROW_MESSAGES } from '../row.messages';
import { findRepeatedKey } from '../repeated-key';
import type { Cell, TableRow } from '../table/table';
import { linesOf } from './text-lines';

/** The start of `{"items": [{`, as an API wraps its list, with any plain values before the list. */
const WRAPPER =
  /^\s*\{(?:\s*"[^"]*"\s*:\s*(?:"[^"]*"|[\w.+-]+)\s*,)*\s*"(?!segments")(?:(?:items|lines)"\s*:\s*\[|[^"]*"\s*:\s*\[(?=\s*\{))/;

/** A title such as `[2026]` above a CSV header is not JSON. */
export function jsonFormatOf(head: string): 'json' | 'jsonl' | undefined {
  if (/^(?:\s*(?:\/\/|\/\*|#|```).*\r?\n)+\s*(?:\[\s*)?\{\s*"/.test(head.slice(0, 1000))) {
    throw new PlantFileError(FILE_MESSAGES['json-commented']());
  }
  if (/^\s*\[\s*(?:[{[\]]|$)/.test(head) || WRAPPER.test(head)) return 'json';
  if (!/^\s*\{\s*["}]/.test(head)) return undefined;
  return /^\s*\{[^\r\n]*\}[ \t]*(?:[\r\n]|$)/.test(head) ? 'jsonl' : 'json';
}

function cellOf(value: unknown): Cell {
  if (value === null) return '';
  if (typeof value === 'string') return { text: value };
  if (typeof value === 'number') return { text: String(value), number: value };
  return { text: JSON.stringify(value) };
}

/** Makes rows of JSON records. Rows with the same keys in a row share one array of them. */
class RecordReader {
  private keys: string[] = [];

  rowOf(row: number, json: string): TableRow {
    if (json.length > MAX_ROW_CHARACTERS) throw rowTooLong(row);
    const bad = (fault: Message): TableRow => ({ row, cells: [json], keys: [], fault });
    try {
      const record: unknown = JSON.parse(json);
      if (typeof record !== 'object' || record === null) return bad(ROW_MESSAGES['record-not-object']());
      if (Array.isArray(record)) return { row, cells: record.map(cellOf) };
      const repeated = findRepeatedKey(json);
      if (repeated) return bad(ROW_MESSAGES['record-key-twice']({ key: repeated.key }));
      const keys = Object.keys(record);
      if (keys.length !== this.keys.length || keys.some((key, i) => key !== this.keys[i])) this.keys = keys;
      return { row, cells: Object.values(record).map(cellOf), keys: this.keys };
    } catch {
      return bad(ROW_MESSAGES['cell-not-json']());
    }
  }
}

export async function* jsonLinesRowsOf(text: AsyncIterable<string>): AsyncGenerator<TableRow[], void> {
  const records = new RecordReader();
  let row = 0;
  for await (const lines of linesOf(text)) {
    const rows: TableRow[] = [];
    for (const line of lines) {
      const json = line.trim();
      row++;
      if (json) rows.push(records.rowOf(row, json));
    }
    yield rows;
  }
}

const NESTING = /"[^"\\]*(?:\\.[^"\\]*)*(?:"|\\?$)|[{}[\]]/gs;

/** Where the object or array that starts at `start` ends; -1 if not within the text. */
function endOfValue(text: string, start: number): number {
  NESTING.lastIndex = start;
  let depth = 0;
  for (let token = NESTING.exec(text); token; token = NESTING.exec(text)) {
    if (token[0] === '{' || token[0] === '[') depth++;
    else if ((token[0] === '}' || token[0] === ']') && --depth === 0) return NESTING.lastIndex;
  }
  return -1;
}

/** The records of a list, bare or wrapped, or objects that simply follow each other. */
export async function* jsonRowsOf(
  head: string,
  text: AsyncIterable<string>,
): AsyncGenerator<TableRow[], void> {
  const records = new RecordReader();
  const wrapper = WRAPPER.exec(head)?.[0];
  const opening = wrapper ?? /^\s*\[/.exec(head)?.[0] ?? '';
  // Lists, or pages of them, may be joined end to end.
  const joint = wrapper ? `\\][^[\\]{}]*\\}${WRAPPER.source.slice(1)}` : '\\]\\s*\\[';
  const between = new RegExp(opening ? `(?:[\\s,\\ufeff]|${joint})*` : '[\\s,\\ufeff]*', 'y');
  let rest = head.slice(opening.length);
  let row = 0;

  const takeRows = (): TableRow[] => {
    const rows: TableRow[] = [];
    for (let at = 0; ;) {
      between.lastIndex = at;
      between.test(rest);
      const start = between.lastIndex;
      at = rest[start] === '{' || rest[start] === '[' ? endOfValue(rest, start) : -1;
      if (at < 0) {
        rest = rest.slice(start);
        return rows;
      }
      rows.push(records.rowOf(++row, rest.slice(start, at)));
    }
  };
  const damaged = (): PlantFileError => new PlantFileError(FILE_MESSAGES['json-damaged']({ record: row }));

  yield takeRows();
  for await (const piece of text) {
    rest += piece;
    yield takeRows();
    if (rest.length > MAX_ROW_CHARACTERS) throw /^[{[]/.test(rest) ? rowTooLong(row + 1) : damaged();
  }
  // A second list in a wrapper might hold lines too.
  const closing = wrapper ? /^\](?:(?!\[\s*\{).)*\}$/s : opening ? /^\]$/ : /^$/;
  if (!closing.test(rest.trim())) throw damaged();
}
