import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { FILE_MESSAGES, type OtherFormat, type Oversized } from '../file.messages';
import { PlantFileError } from '../plant-file-error';
import { rejoin, takeHead } from './lookahead';
import type { OnClose } from './table';

export type Bytes = AsyncGenerator<Buffer, void>;

/** Small enough that a batch of rows dies young, which keeps garbage collection cheap. */
export const CHUNK_BYTES = 64 * 1024;

export const tooLarge = (what: Oversized, maxBytes: number): PlantFileError =>
  new PlantFileError(FILE_MESSAGES['file-over-limit']({ what, maxBytes }));

export const damagedArchive = (): PlantFileError => new PlantFileError(FILE_MESSAGES['archive-damaged']());

export const otherFormat = (format: OtherFormat): PlantFileError =>
  new PlantFileError(FILE_MESSAGES['format-not-read']({ format }));

async function* bounded(source: AsyncIterable<Uint8Array>, maxBytes: number, what: Oversized): Bytes {
  let total = 0;
  for await (const chunk of source) {
    total += chunk.length;
    if (total > maxBytes) throw tooLarge(what, maxBytes);
    for (let at = 0; at < chunk.length; at += CHUNK_BYTES) {
      yield Buffer.from(chunk.buffer, chunk.byteOffset + at, Math.min(CHUNK_BYTES, chunk.length - at));
    }
  }
}

/** Real tables pack about 5 to 30 times; deflate's own ceiling is about 1,000. */
const MAX_PACKING_RATIO = 250;
const RATIO_GRACE_BYTES = 16 * 1024 ** 2;

/** Refuses a decompression bomb by its start, not after gigabytes. */
export function checkPacking(packedBytes: number, unpackedBytes: number): void {
  if (unpackedBytes > RATIO_GRACE_BYTES && unpackedBytes > packedBytes * MAX_PACKING_RATIO) {
    throw new PlantFileError(FILE_MESSAGES['packed-too-tightly']({ ratio: MAX_PACKING_RATIO }));
  }
}

const isZlibError = (error: unknown): boolean =>
  String((error as { code?: unknown } | null)?.code).startsWith('Z_');

async function* gunzipped(packed: Bytes): Bytes {
  const gunzip = createGunzip({ chunkSize: CHUNK_BYTES });
  // A failure of either stream reaches the loop below.
  pipeline(Readable.from(packed, { objectMode: false }), gunzip, () => undefined);
  let unpackedBytes = 0;
  try {
    for await (const chunk of gunzip as AsyncIterable<Buffer>) {
      checkPacking(gunzip.bytesWritten, (unpackedBytes += chunk.length));
      yield chunk;
    }
  } catch (error) {
    throw isZlibError(error) ? new PlantFileError(FILE_MESSAGES['gzip-damaged']()) : error;
  }
}

export interface OpenBytes {
  /** The start of `bytes`, to recognise the content by. */
  head: Buffer;
  bytes: Bytes;
  gzipped: boolean;
}

const HEAD_BYTES = 4096;

async function withHead(stream: Bytes, gzipped: boolean): Promise<OpenBytes> {
  const head = Buffer.concat(await takeHead(stream, (chunk) => chunk.length, HEAD_BYTES));
  return { head: head.subarray(0, HEAD_BYTES), bytes: rejoin([head], stream), gzipped };
}

/** A file's content, unpacked if it is gzipped. Tells `onClose` what must be released. */
export async function openBytes(
  source: AsyncIterable<Uint8Array>,
  maxBytes: number,
  onClose: OnClose,
): Promise<OpenBytes> {
  const sent = bounded(source, maxBytes, 'file');
  onClose(() => sent.return());
  const file = await withHead(sent, false);
  if (file.head[0] !== 0x1f || file.head[1] !== 0x8b) return file;
  const unpacked = bounded(gunzipped(file.bytes), maxBytes, 'unpacked');
  onClose(() => unpacked.return());
  return withHead(unpacked, true);
}
