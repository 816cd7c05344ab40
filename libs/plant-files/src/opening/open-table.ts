import { PlantFileError } from '../plant-file-error';
import { openWorkbookRows } from '../xlsx/workbook';
import { openBytes } from '../table/bytes';
import { rejoin } from '../table/lookahead';
import {
  findHeader,
  isBlank,
  type TableLayout,
  type TableRequest,
  type TableRow,
  takeFirstRows,
} from '../table/table';
import { openTextRows } from '../text/text-rows';

export interface Table {
  layout: TableLayout;
  /** The rows above the header. */
  preamble: TableRow[];
  /** Null for JSON objects, and where no row looks like one. */
  header: TableRow | null;
  /** The first rows below the header; `batches` has them too. */
  sample: TableRow[];
  batches: AsyncIterable<TableRow[]>;
  /** Releases the source and whatever was opened on it. */
  close(): Promise<void>;
}

const isZip = (head: Buffer): boolean => /^504b(?:0304|0506)/.test(head.toString('hex', 0, 4));

/** Opens a table of any format, which it recognises by content. */
export async function openTable(source: AsyncIterable<Uint8Array>, request: TableRequest): Promise<Table> {
  const releases: (() => unknown)[] = [];
  const onClose = (release: () => unknown): void => void releases.unshift(release);
  const close = async (): Promise<void> => {
    for (const release of releases.splice(0)) await release();
  };
  try {
    const file = await openBytes(source, request.maxBytes, onClose);
    const { layout, rows } = isZip(file.head)
      ? await openWorkbookRows(file.bytes, request, onClose)
      : await openTextRows(file, request);
    onClose(() => rows.return());

    const head = await takeFirstRows(rows);
    if (head.every(({ cells }) => cells.every(isBlank))) {
      throw new PlantFileError(`The ${layout.sheet === null ? 'file' : 'sheet'} is empty.`);
    }
    const index = head[0]!.keys ? -1 : findHeader(head, request.scoreHeader).index;
    const sample = head.slice(index + 1);
    return {
      // The same object, since the encoding may be found only later.
      layout: Object.assign(layout, { gzipped: file.gzipped }),
      preamble: head.slice(0, Math.max(index, 0)),
      header: head[index] ?? null,
      sample,
      batches: rejoin([sample], rows),
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}
