import { createWriteStream } from 'node:fs';
import { type FileHandle, mkdtemp, open, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { type Bytes, CHUNK_BYTES, damagedArchive } from '../table/bytes';
import type { OnClose } from '../table/table';

/** Saves a stream that must be read out of order. `use` opens the file, whose name is gone afterwards. */
export async function spooled<T>(
  bytes: AsyncIterable<Buffer>,
  use: (path: string) => Promise<T>,
): Promise<T> {
  const folder = await mkdtemp(join(tmpdir(), 'fttr-table-'));
  try {
    const path = join(folder, 'file');
    await pipeline(bytes, createWriteStream(path));
    return await use(path);
  } finally {
    // The open file outlives its name, so not even a crash leaves it behind.
    await rm(folder, { recursive: true, force: true, maxRetries: 2 });
  }
}

/** A stream that can be read again, from anywhere. */
export class Spool {
  private constructor(
    private readonly file: FileHandle,
    readonly size: number,
  ) {}

  static of(bytes: AsyncIterable<Buffer>, onClose: OnClose): Promise<Spool> {
    return spooled(bytes, (path) => Spool.open(path, onClose));
  }

  static async open(path: string, onClose: OnClose): Promise<Spool> {
    const file = await open(path);
    onClose(() => file.close());
    return new Spool(file, (await file.stat()).size);
  }

  async at(start: number, length: number): Promise<Buffer> {
    const { buffer, bytesRead } = await this.file.read(Buffer.allocUnsafe(length), 0, length, start);
    if (bytesRead < length) throw damagedArchive();
    return buffer;
  }

  async *bytes(start = 0, end = this.size): Bytes {
    for (let at = start; at < end; at += CHUNK_BYTES)
      yield await this.at(at, Math.min(CHUNK_BYTES, end - at));
  }
}
