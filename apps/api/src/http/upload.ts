import { createHash, type Hash } from 'node:crypto';
import type { Readable } from 'node:stream';
import { HttpError } from './http-error';
import { HTTP_MESSAGES } from './http.messages';

/** An upload holds a database connection, so one that has stalled is not waited for. */
const IDLE_TIMEOUT_MS = 60_000;

/** A request body that is too large to hold. It can be read once. */
export class Upload implements AsyncIterable<Uint8Array> {
  private readonly hash?: Hash;

  constructor(
    private readonly stream: Readable,
    isHashed: boolean,
  ) {
    this.hash = isHashed ? createHash('sha256') : undefined;
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    const idle = setTimeout(() => this.stream.destroy(), IDLE_TIMEOUT_MS);
    try {
      // Not destroyed when its reader gives up, because the refusal has yet to go out on its socket.
      for await (const bytes of this.stream.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
        idle.refresh();
        this.hash?.update(bytes);
        yield bytes;
      }
    } catch {
      throw new HttpError(400, HTTP_MESSAGES['upload-broke-off']());
    } finally {
      clearTimeout(idle);
    }
  }

  /** Reads whatever is left, and returns the hash of the whole body. */
  async digest(): Promise<Buffer> {
    const rest = this[Symbol.asyncIterator]();
    while (!this.stream.readableEnded && !(await rest.next()).done);
    await rest.return(undefined);
    return this.hash!.digest();
  }
}
