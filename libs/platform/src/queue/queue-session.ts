import { Mutex } from 'async-mutex';
import { type PgQueryable, runMigrations } from 'bullmq';
import { EventEmitter } from 'node:events';
import { errorCode } from '../database/database-errors';
import { SessionClient } from '../database/session-client';
import { PATIENT } from '../database/session-settings';
import { settlesWithin } from '../deadline';

/** Where BullMQ announces a new job, with its queue's name. */
const JOBS_CHANNEL = 'bullmq_jobs';
/** A missing schema, table or function. */
const SCHEMA_LOST = ['3F000', '42P01', '42883'];
const LAST_STATEMENT_MS = 1000;

/**
 * The one connection on which all of a process's queues ask and listen. It opens when it is needed, and
 * again after a loss. It emits PostgreSQL's `notification`, and `lost` with the cause.
 */
export class QueueSession extends EventEmitter {
  private static readonly inUse = new Map<string, QueueSession>();
  private readonly turn = new Mutex();
  private opening?: Promise<SessionClient>;
  private client?: SessionClient;
  private users = 0;

  private constructor(
    private readonly url: string,
    private readonly schema: string,
  ) {
    super();
    this.setMaxListeners(0);
  }

  /** The API and the worker of one process get the same session. */
  static of(url: string, schema: string): QueueSession {
    const key = `${schema} ${url}`;
    const session = this.inUse.get(key) ?? new QueueSession(url, schema);
    this.inUse.set(key, session);
    return session;
  }

  join(): void {
    this.users++;
  }

  /** The last to leave closes the connection, between two statements unless one hangs. */
  async leave(): Promise<void> {
    if (--this.users > 0) return;
    const close = async (): Promise<void> => (this.users === 0 ? this.disconnect() : undefined);
    await settlesWithin(LAST_STATEMENT_MS, this.turn.runExclusive(close));
    await close();
  }

  open(): Promise<SessionClient> {
    return (this.opening ??= this.connect());
  }

  readonly query: PgQueryable['query'] = async (text, values) => {
    const client = await this.open();
    try {
      return await this.turn.runExclusive(() => (client as PgQueryable).query(text, values));
    } catch (error) {
      // Connecting again makes the schema again.
      if (SCHEMA_LOST.includes(errorCode(error))) this.lose(client, error);
      throw error;
    }
  };

  /**
   * Wakes this process's receiver where PostgreSQL cannot, as a pooler passes no notification on. Other
   * workers are woken by their own sweeps.
   */
  announce(queueName: string): void {
    if (this.client?.isPooled) this.emit('notification', { channel: JOBS_CHANNEL, payload: queueName });
  }

  private async connect(): Promise<SessionClient> {
    const client = new SessionClient({ connectionString: this.url, application_name: 'fttr queue' });
    this.client = client;
    client.on('error', (error) => this.lose(client, error));
    client.on('notification', (notification) => this.emit('notification', notification));
    try {
      await client.connect();
      // An offer may be lost, so none waits for the disk.
      await client.prepare({ ...PATIENT, search_path: this.schema, synchronous_commit: 'off' });
      await runMigrations(client, this.schema);
      if (!client.isPooled) await client.query(`LISTEN ${JOBS_CHANNEL}`);
      return client;
    } catch (error) {
      this.lose(client, error);
      throw error;
    }
  }

  private lose(client: SessionClient, cause: unknown): void {
    if (client !== this.client) return;
    void this.disconnect();
    this.emit('lost', cause);
  }

  private async disconnect(): Promise<void> {
    const { client } = this;
    this.client = this.opening = undefined;
    await client?.end();
  }
}
