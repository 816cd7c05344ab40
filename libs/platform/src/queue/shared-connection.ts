import { PostgresConnection } from 'bullmq';
import type { QueueSession } from './queue-session';

type Listener = Awaited<ReturnType<PostgresConnection['getListenClient']>>;

/**
 * What BullMQ takes for one queue's own pool and listener. Left to itself it would open a pool for every
 * sender and receiver, and choose its schema by a start-up option, which a URL overrides and a pooler refuses.
 */
export class SharedConnection extends PostgresConnection {
  private ready?: Promise<void>;

  constructor(private readonly session: QueueSession) {
    const unused = (): undefined => undefined;
    super({ query: session.query, connect: unused, end: unused, on: unused });
    session.join();
    session.on('lost', this.onLoss);
  }

  override waitUntilReady(): Promise<void> {
    return (this.ready ??= this.session.open().then(() => undefined));
  }

  /** The session listens already, so BullMQ's own LISTEN is not sent. */
  override getListenClient(): Promise<Listener> {
    return Promise.resolve({
      query: () => Promise.resolve({ rows: [] }),
      on: this.session.on.bind(this.session),
      removeListener: this.session.removeListener.bind(this.session),
    } as unknown as Listener);
  }

  override async close(): Promise<void> {
    if (this.isClosing) return;
    this.session.off('lost', this.onLoss);
    await Promise.all([super.close(), this.session.leave()]);
  }

  private readonly onLoss = (cause: unknown): void => {
    if (this.listenerCount('error') > 0) this.emit('error', cause);
  };
}
