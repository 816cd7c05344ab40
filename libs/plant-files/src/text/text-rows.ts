import { isAscii, isUtf8 } from 'node:buffer';
import { FILE_MESSAGES, type OtherFormat } from '../file.messages';
import { type Encoding, type TableOptions, tableOptionsSchema } from '../options.schema';
import { PlantFileError } from '../plant-file-error';
import { CHUNK_BYTES, type OpenBytes, otherFormat } from '../table/bytes';
import { rejoin, takeHead } from '../table/lookahead';
import type { OpenRows, TableRequest } from '../table/table';
import { printedRowsOf, printedTableOf } from './printed-rows';
import { csvRowsOf, detectDelimiter, detectQuote, takeSepLine } from './csv-rows';
import { markedEncoding } from './encoding';
import { htmlRowsOf, isMarkup } from './html-rows';
import { jsonFormatOf, jsonLinesRowsOf, jsonRowsOf } from './json-rows';
import { decodeText } from './text-decoding';

/** What people bring by mistake, by its first bytes. */
const OTHER_FORMATS: [RegExp, OtherFormat][] = [
  [/^\xd0\xcf.\xe0/, 'xls'],
  [/^%PDF-/, 'pdf'],
  [/^\{\\rtf/, 'document'],
  [/^(?:[\w-]+:.*\r?\n)*?MIME-Version:[^]*multipart\/related/i, 'mhtml'],
  [/^(?:BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar!|\(\xb5\/\xfd|..-lh\d-)/s, 'archive'],
  [/^(?:SQLite format 3\0|PAR1[^ -~]|PGDMP[^ -~]|.{4}Standard (?:Jet|ACE) DB)/s, 'database'],
];

function refuseOtherFormats(head: Buffer): void {
  const start = head.toString('latin1');
  const format = OTHER_FORMATS.find(([signature]) => signature.test(start))?.[1];
  if (format) throw otherFormat(format);
  if (start.includes('\x1b$B'))
    throw new PlantFileError(FILE_MESSAGES['encoding-not-read']({ encoding: 'ISO-2022-JP' }));
}

/** A stray control character is a fault of its cell; many, or a header of them, are no text at all. */
function refuseBinary(start: string): void {
  const controlCount = start.match(/[^\t-\r\x1a -\uffff]/g)?.length ?? 0; // eslint-disable-line no-control-regex
  if (controlCount > 1 + start.length / 25 || start.startsWith('\0')) throw otherFormat('binary');
}

/** What a web page or an XML file says of itself. Not believed over valid UTF-8: pages are often saved anew. */
function declaredEncoding(head: Buffer): Encoding | undefined {
  const whole = head.subarray(0, head.lastIndexOf('>') + 1);
  const name = /^\s*<[^]*?(?:charset|encoding) ?= ?["']?(?:x-)?([\w-]+)/i.exec(whole.toString('latin1'))?.[1];
  if (!name || isAscii(whole) || isUtf8(whole)) return undefined;
  const encoding = tableOptionsSchema.shape.encoding.safeParse(name).data;
  return encoding?.startsWith('utf') ? undefined : encoding;
}

export const knownEncoding = (head: Buffer, options: TableOptions): Encoding | undefined =>
  markedEncoding(head) ?? options.encoding ?? declaredEncoding(head);

/** Decoded well enough to tell the format by. */
export const startOfText = (head: Buffer, encoding: Encoding | undefined): string =>
  new TextDecoder(encoding?.startsWith('utf') ? encoding : 'latin1').decode(head);

/** The rows of a file of text: CSV, a database client's output, a web page, JSON or JSON Lines. */
export async function openTextRows(file: OpenBytes, request: TableRequest): Promise<OpenRows> {
  const { options, scoreHeader } = request;
  refuseOtherFormats(file.head);
  const known = knownEncoding(file.head, options);
  refuseBinary(startOfText(file.head, known));

  const layout: OpenRows['layout'] = {
    format: 'csv',
    encoding: known ?? 'utf-8',
    delimiter: null,
    sheet: null,
    sheets: [],
  };
  const text = decodeText(file.bytes, known, (encoding) => (layout.encoding = encoding));
  const head = (await takeHead(text, ({ length }) => length, CHUNK_BYTES)).join('').replace(/^\ufeff+/, '');

  layout.format = isMarkup(head) ? 'html' : (jsonFormatOf(head) ?? 'csv');
  if (layout.format === 'html') return { layout, rows: htmlRowsOf(rejoin([head], text), request) };
  if (layout.format === 'json') return { layout, rows: jsonRowsOf(head, text) };
  if (layout.format === 'jsonl') return { layout, rows: jsonLinesRowsOf(rejoin([head], text)) };
  const printed = printedTableOf(head, scoreHeader);
  if (printed) {
    Object.assign(layout, { format: 'text', delimiter: printed.delimiter });
    return { layout, rows: printedRowsOf(rejoin([head], text), printed) };
  }
  const { declared, rest } = takeSepLine(head);
  layout.delimiter = options.delimiter ?? declared ?? detectDelimiter(rest, scoreHeader);
  const quote = detectQuote(rest, layout.delimiter, scoreHeader);
  return { layout, rows: csvRowsOf(rejoin([rest], text), layout.delimiter, quote, request.isSureHeader) };
}
