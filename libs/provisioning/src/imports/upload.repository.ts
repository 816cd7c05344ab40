import { MAX_PLANT_FILE_BYTES } from '#plant-files';
import type { Queryable, Transaction } from '#platform/database/database';
import { sql } from '#platform/database/sql';
import { TooLargeError } from '#platform/errors';
import { IMPORT_MESSAGES } from './import.messages';

const CHUNK_BYTES = 1 << 20;
/** Parsing this much keeps the event loop for about a millisecond or two. */
const READ_BYTES = 1 << 16;

/** How long a dry run's file waits to be applied. */
export const KEEP_DRY_RUN_MS = 24 * 3_600_000;

export function checkUploadSize(bytes: number): void {
  if (bytes > MAX_PLANT_FILE_BYTES) throw new TooLargeError(IMPORT_MESSAGES['upload-too-large']());
}

/** Returns the file's size. */
export async function storeUpload(
  tx: Transaction,
  importNo: number,
  file: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): Promise<number> {
  let size = 0;
  let storedSize = 0;
  let position = 0;
  const pending: Uint8Array[] = [];
  const flush = async (): Promise<void> => {
    storedSize = size;
    await tx.execute(
      sql`INSERT INTO import_chunks VALUES (${importNo}, ${position++}, ${Buffer.concat(pending.splice(0))})`,
    );
  };
  for await (const bytes of file) {
    checkUploadSize((size += bytes.length));
    pending.push(bytes);
    if (size - storedSize >= CHUNK_BYTES) await flush();
  }
  if (size > storedSize) await flush();
  return size;
}

/** Calls `onRead` with the bytes read so far, about once a megabyte. */
export async function* readUpload(
  db: Queryable,
  importNo: number,
  size: number,
  onRead: (bytes: number) => Promise<void>,
): AsyncGenerator<Uint8Array> {
  for (let position = 0, done = 0; done < size; position++) {
    const chunk = await db.row<{ base64: string }>(sql`
      SELECT encode(bytes, 'base64') AS base64 FROM import_chunks
      WHERE import_no = ${importNo} AND position = ${position}`);
    await onRead(done);
    if (!chunk) throw new Error('Part of the uploaded file is missing from the database');
    const bytes = Buffer.from(chunk.base64, 'base64');
    for (let at = 0; at < bytes.length; at += READ_BYTES) yield bytes.subarray(at, at + READ_BYTES);
    done += bytes.length;
  }
}

export async function discardUpload(tx: Transaction, importNo: number): Promise<void> {
  await tx.execute(sql`DELETE FROM import_chunks WHERE import_no = ${importNo}`);
}

export async function handOverUpload(
  tx: Transaction,
  fromImportNo: number,
  toImportNo: number,
): Promise<void> {
  await tx.execute(sql`UPDATE import_chunks SET import_no = ${toImportNo} WHERE import_no = ${fromImportNo}`);
}

/** A little late, so that none goes from under a dry run that is being applied. */
export async function pruneUploads(tx: Transaction): Promise<void> {
  await tx.execute(sql`
    DELETE FROM import_chunks
    WHERE import_no IN (SELECT no FROM imports WHERE applicable_until < now() - interval '10 minutes')`);
}
