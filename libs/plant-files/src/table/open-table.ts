import { MAX_HEADER_ROW } from '../limits';
import type { TableOptions } from '../options.schema';
import { PlantFileError } from '../plant-file-error';
import { CHUNK_BYTES, openBytes } from './bytes';
import { csvRowsOf, detectDelimiter, takeSepLine } from './csv-rows';
import { rejoin, takeHead } from './lookahead';
import { findHeader, type HeaderScore, isBlank, type TableLayout, type TableRow } from './table';
import { decodeText } from './text-decoding';

export interface Table {
  layout: TableLayout;
  /** The rows above the header. */
  preamble: TableRow[];
  /** Null in JSON, and where no row looks like one. */
  header: TableRow | null;
  /** The first rows below the header; `batches` has them too. */
  sample: TableRow[];
  batches: AsyncIterable<TableRow[]>;
  /** Releases the source and whatever was opened on it. */
  close(): Promise<void>;
}

export interface TableRequest {
  options: TableOptions;
  scoreHeader: HeaderScore;
  maxBytes: number;
}

const SAMPLE_ROWS = 2000;

/** Opens a table of any format, which it recognises by content. */
export async function openTable(source: AsyncIterable<Uint8Array>, request: TableRequest): Promise<Table> {
  const { options, scoreHeader } = request;
  const streams: AsyncGenerator<unknown, void>[] = [];
  const close = async (): Promise<void> => {
    for (const stream of streams.splice(0).reverse()) await stream.return();
  };
  try {
    const { bytes, gzipped } = await openBytes(source, request.maxBytes, streams);
    const text = decodeText(bytes);
    const { declared, rest } = takeSepLine(
      (await takeHead(text, (piece) => piece.length, CHUNK_BYTES)).join(''),
    );
    const delimiter = options.delimiter ?? declared ?? detectDelimiter(rest, scoreHeader);
    const layout: TableLayout = {
      format: 'csv',
      gzipped,
      encoding: 'utf-8',
      delimiter,
      sheet: null,
      sheets: [],
    };
    const rows = csvRowsOf(rejoin([rest], text), delimiter);
    const head = (await takeHead(rows, (batch) => batch.length, SAMPLE_ROWS)).flat();
    if (head.every(({ cells }) => cells.every(isBlank))) throw new PlantFileError('The file is empty.');
    const { index } = findHeader(head.slice(0, MAX_HEADER_ROW), scoreHeader);
    const sample = head.slice(index + 1);
    const preamble = head.slice(0, Math.max(index, 0));
    return { layout, preamble, header: head[index] ?? null, sample, batches: rejoin([sample], rows), close };
  } catch (error) {
    await close();
    throw error;
  }
}
