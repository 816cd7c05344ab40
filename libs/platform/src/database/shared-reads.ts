import { settlesWithin } from '../deadline';

/** A statement on a connection that has gone dead must not hold up everyone. */
const MAX_WAIT_MS = 1000;

/**
 * Lets look-ups that arrive together share a statement. One runs at a time, for all who asked while the last
 * was running. Nobody joins a statement that has been sent, so no answer is older than its question.
 */
export class SharedReads<Key, Found> {
  private open?: { keys: Key[]; found: Promise<Found> };
  private last: Promise<unknown> = Promise.resolve();

  constructor(private readonly readAll: (keys: Key[]) => Promise<Found>) {}

  /** What was found for `key`, and for the others that were read with it. */
  read(key: Key): Promise<Found> {
    if (!this.open) {
      const keys: Key[] = [];
      this.open = { keys, found: this.readNext(keys) };
      this.last = this.open.found.catch(() => undefined);
    }
    this.open.keys.push(key);
    return this.open.found;
  }

  private async readNext(keys: Key[]): Promise<Found> {
    await settlesWithin(MAX_WAIT_MS, this.last);
    // Requests that have already reached the process are parsed first.
    await new Promise((resolve) => setImmediate(resolve));
    this.open = undefined;
    return this.readAll(keys);
  }
}
