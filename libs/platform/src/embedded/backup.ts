import { once } from 'node:events';
import { createWriteStream, existsSync, renameSync, rmSync, statSync } from 'node:fs';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { constants, createGzip } from 'node:zlib';
import type { ClientConfig, Connection, Submittable } from 'pg';
import { GuardedClient } from '../database/guarded-client';

/** In a base backup's stream, the messages that start with this byte carry the archive. */
const ARCHIVE_DATA = 'd'.charCodeAt(0);

/**
 * The replication protocol's BASE_BACKUP as a stream of tar, which is what pg_basebackup would write;
 * the npm build has no client programs. The driver calls the `handle` methods.
 */
class BaseBackup extends Readable implements Submittable {
  private connection?: Connection;

  submit(connection: Connection): void {
    this.connection = connection;
    connection.query(`BASE_BACKUP (LABEL 'fttr', CHECKPOINT 'fast', WAL true, WAIT false)`);
  }

  handleCopyData({ chunk }: { chunk: Buffer }): void {
    // Copied, as the driver reuses its buffer.
    if (chunk[0] === ARCHIVE_DATA && !this.push(Buffer.from(chunk.subarray(1))))
      this.connection?.stream.pause();
  }

  handleReadyForQuery(): void {
    this.push(null);
  }

  handleError(error: Error): void {
    this.destroy(error);
  }

  // The rows around the archive give WAL positions, which it holds too.
  readonly handleRowDescription = (): undefined => undefined;
  readonly handleDataRow = this.handleRowDescription;
  readonly handleCommandComplete = this.handleRowDescription;

  override _read(): void {
    this.connection?.stream.resume();
  }
}

/**
 * Writes a running embedded database to a file, consistent as of the backup's end, while writes go on.
 * PostgreSQL verifies every page's checksum on the way. The file appears only once it is whole.
 */
export async function backUp(
  url: string,
  file: string,
  { overwrite = false, signal }: { overwrite?: boolean; signal?: AbortSignal } = {},
): Promise<{ sizeBytes: number }> {
  if (existsSync(file)) {
    if (!statSync(file).isFile()) throw new Error(`${file} is not a file. Name the file to write.`);
    if (!overwrite) throw new Error(`${file} exists. Choose another name, or add --force to overwrite it.`);
  }
  const draft = `${file}.${process.pid}.partial`;
  const output = createWriteStream(draft, { flags: 'wx', mode: 0o600, flush: true });
  await once(output, 'open').catch((error: unknown) => {
    const { code = '' } = error as NodeJS.ErrnoException;
    throw new Error(`Cannot write ${file}: ${code === 'ENOENT' ? 'its folder does not exist' : code}.`);
  });
  const client = new GuardedClient({ connectionString: url, replication: 'true' } as ClientConfig);
  try {
    await client.connect();
    // The slot keeps the WAL written during the backup, which is sent last, from being recycled.
    await client.query(`CREATE_REPLICATION_SLOT backup_${process.pid} TEMPORARY PHYSICAL (RESERVE_WAL)`);
    const gzip = createGzip({ level: constants.Z_BEST_SPEED, chunkSize: 2 ** 18 });
    await pipeline(client.query(new BaseBackup({ highWaterMark: 2 ** 20 })), gzip, output, { signal });
    renameSync(draft, file);
    return { sizeBytes: statSync(file).size };
  } finally {
    output.destroy();
    rmSync(draft, { force: true });
    client.connection.stream.resume();
    await client.end();
  }
}
