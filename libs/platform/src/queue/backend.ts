import { createPostgresBackend, Queue as BullQueue, Worker as BullWorker } from 'bullmq';
import { Redis } from 'ioredis';
import type { ServerConfig } from '../config';
import { CONNECT_TIMEOUT_MS, KEEP_ALIVE } from '../database/data-source';
import { GuardedClient } from '../database/guarded-client';
import type { Lane, TaskOffer } from './task';

interface Endpoint {
  on(event: 'error', listener: (error: Error) => void): unknown;
  waitUntilReady(): Promise<unknown>;
  close(force?: boolean): Promise<void>;
}

export type Sender = Endpoint & Pick<BullQueue<TaskOffer>, 'addBulk'>;
export type Receiver = Endpoint &
  Pick<BullWorker<TaskOffer>, 'run' | 'pause'> & {
    getBackend(): { disconnectBlocking(wait: boolean): Promise<void> };
  };

type Processor = (job: { data: TaskOffer }) => Promise<void>;

/** Where BullMQ keeps its jobs. */
export interface Backend {
  /** False where it is known, without asking, that nothing would get through. */
  isConnected(): boolean;
  openSender(lane: Lane): Sender;
  /** It takes nothing until it is told to `run`. */
  openReceiver(lane: Lane, concurrency: number, processor: Processor): Receiver;
  disconnect(): void;
}

/** Taking a job twice is harmless, so a dead worker's are released early. */
const RECEIVING = { autorun: false, lockDuration: 6000, stalledInterval: 2000, runRetryDelay: 1000 };

function onRedis(url: string, prefix: string, onError: (error: Error) => void): Backend {
  const connection = new Redis(url, {
    maxRetriesPerRequest: null,
    retryStrategy: (tries) => Math.min(tries * 100, 1000),
    disconnectTimeout: 200,
  }).on('error', onError);
  return {
    isConnected: () => connection.status === 'ready',
    openSender: (lane) => new BullQueue<TaskOffer>(lane, { connection, prefix }),
    openReceiver: (lane, concurrency, processor) =>
      new BullWorker(lane, processor, { ...RECEIVING, concurrency, connection, prefix }),
    disconnect: () => connection.disconnect(),
  };
}

/**
 * BullMQ's LISTEN connection has no error listener while it opens and closes. It is made outside the pool,
 * from a private field that no option reaches.
 */
const createGuardedBackend: typeof createPostgresBackend = (...args) => {
  const backend = createPostgresBackend(...args);
  Object.assign(backend.connection, { pgModule: { Client: GuardedClient } });
  return backend;
};

function onPostgres(connectionString: string, schema: string): Backend {
  const connection = {
    connectionString,
    schema,
    migrate: true,
    // Every sender and receiver has a pool of its own.
    max: 1,
    application_name: 'fttr queue',
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    ...KEEP_ALIVE,
    // An offer may be lost, so none waits for the disk.
    options: '-c synchronous_commit=off',
    // BullMQ migrates on a connection that has no error listener.
    Client: GuardedClient,
  };
  return {
    isConnected: () => true,
    openSender: (lane) => new BullQueue(lane, { connection }, createGuardedBackend) as Sender,
    openReceiver: (lane, concurrency, processor) =>
      new BullWorker(lane, processor, { ...RECEIVING, concurrency, connection }, createGuardedBackend),
    disconnect: () => undefined,
  };
}

export const openBackend = (
  { redisUrl, databaseUrl, queuePrefix }: ServerConfig,
  onError: (error: Error) => void,
): Backend => (redisUrl ? onRedis(redisUrl, queuePrefix, onError) : onPostgres(databaseUrl, queuePrefix));
