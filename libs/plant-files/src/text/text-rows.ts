import { PlantFileError } from '../plant-file-error';
import { CHUNK_BYTES, type OpenBytes } from '../table/bytes';
import { csvRowsOf, detectDelimiter, takeSepLine } from './csv-rows';
import { markedEncoding } from './encoding';
import { jsonFormatOf, jsonLinesRowsOf, jsonRowsOf } from './json-rows';
import { rejoin, takeHead } from '../table/lookahead';
import type { OpenRows, TableRequest } from '../table/table';
import { decodeText } from './text-decoding';

const SAVE_AS = 'Save it as CSV, xlsx or JSON.';

/** What people bring by mistake, by its first bytes. */
const OTHER_FORMATS: [RegExp, string][] = [
  [/^\xd0\xcf.\xe0/, 'an old .xls workbook, or one with a password'],
  [/^%PDF-/, 'a PDF'],
  [/^(?:\xef\xbb\xbf)?\s*<(?:\?xml|!doctype|html|table)/i, 'XML or HTML'],
  [/^(?:BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar!|\(\xb5\/\xfd)/, 'an archive other than gzip'],
  [/^.{257}ustar[\0 ]/s, 'a tar archive'],
];

function refuseOtherFormats(head: Buffer): void {
  const start = head.toString('latin1');
  const format = OTHER_FORMATS.find(([signature]) => signature.test(start))?.[1];
  if (format) throw new PlantFileError(`The file is ${format}. ${SAVE_AS}`);
  if (start.includes('\x1b$B')) throw new PlantFileError('The file is in ISO-2022-JP. Save it as UTF-8.');
}

/** A stray control character is a fault of its cell; many, or a header of them, are no text at all. */
function refuseBinary(start: string): void {
  const controlCount = start.match(/[^\t-\r\x1a -\uffff]/g)?.length ?? 0; // eslint-disable-line no-control-regex
  if (controlCount > 1 + start.length / 25 || start.startsWith('\0')) {
    throw new PlantFileError(`The file is binary, not a table. ${SAVE_AS}`);
  }
}

/** The rows of a CSV, JSON or JSON Lines file. */
export async function openTextRows(
  file: OpenBytes,
  { options, scoreHeader }: TableRequest,
): Promise<OpenRows> {
  refuseOtherFormats(file.head);
  const known = markedEncoding(file.head) ?? options.encoding;
  refuseBinary(new TextDecoder(known?.startsWith('utf-16') ? known : 'latin1').decode(file.head));

  const layout: OpenRows['layout'] = {
    format: 'csv',
    encoding: known ?? 'utf-8',
    delimiter: null,
    sheet: null,
    sheets: [],
  };
  const text = decodeText(file.bytes, known, (encoding) => (layout.encoding = encoding));
  const head = (await takeHead(text, ({ length }) => length, CHUNK_BYTES)).join('').replace(/^\ufeff+/, '');

  layout.format = jsonFormatOf(head) ?? 'csv';
  if (layout.format === 'json') return { layout, rows: jsonRowsOf(head, text) };
  if (layout.format === 'jsonl') return { layout, rows: jsonLinesRowsOf(rejoin([head], text)) };
  const { declared, rest } = takeSepLine(head);
  layout.delimiter = options.delimiter ?? declared ?? detectDelimiter(rest, scoreHeader);
  return { layout, rows: csvRowsOf(rejoin([rest], text), layout.delimiter) };
}
