import type { Receiver } from './backend';

const REPLACE_AFTER_MS = 1000;

/**
 * Keeps a BullMQ worker running, by replacing it after any error. Left alone, one remembers a failed
 * first connection for ever, and repeats most failed fetches with no pause at all.
 */
export class Consumer {
  private receiver: Receiver;
  private replacement?: NodeJS.Timeout;
  private isPaused = false;

  constructor(
    private readonly open: () => Receiver,
    private readonly onError: (error: unknown) => void,
  ) {
    this.receiver = this.start();
  }

  /** Takes no more jobs. Those in progress go on. */
  pause(): void {
    this.isPaused = true;
    clearTimeout(this.replacement);
    this.receiver.pause(true).catch(this.onError);
  }

  close(): Promise<void> {
    this.pause();
    return this.discard(this.receiver);
  }

  private start(): Receiver {
    const receiver = this.open();
    receiver.on('error', this.onError);
    receiver
      .waitUntilReady()
      .then(() => {
        receiver.on('error', () => this.replace(receiver));
        return receiver.run();
      })
      .catch((error: unknown) => {
        this.onError(error);
        this.replace(receiver);
      });
    return receiver;
  }

  private replace(failed: Receiver): void {
    if (this.isPaused || this.replacement || failed !== this.receiver) return;
    failed.pause(true).catch(this.onError);
    this.replacement = setTimeout(() => {
      this.replacement = undefined;
      void this.discard(failed);
      this.receiver = this.start();
    }, REPLACE_AFTER_MS);
  }

  private async discard(receiver: Receiver): Promise<void> {
    await receiver.close(true).catch(this.onError);
    // Closing leaves the timer of the wait for the next job, which would keep the process alive.
    receiver
      .getBackend()
      .disconnectBlocking(false)
      .catch(() => undefined);
  }
}
