import {
  type createPostgresBackend,
  PostgresQueueBackend,
  Queue as BullQueue,
  Worker as BullWorker,
} from 'bullmq';
import { Redis } from 'ioredis';
import type { ServerConfig } from '../config';
import { QueueSession } from './queue-session';
import { SharedConnection } from './shared-connection';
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

function onPostgres(url: string, schema: string): Backend {
  const session = QueueSession.of(url, schema);
  const onSession: typeof createPostgresBackend = (name, options) =>
    new PostgresQueueBackend(new SharedConnection(session), name, options);
  const connection = { schema };
  return {
    isConnected: () => true,
    openSender(lane) {
      const sender = new BullQueue(lane, { connection }, onSession) as Sender;
      const addBulk = sender.addBulk.bind(sender);
      sender.addBulk = (jobs) => addBulk(jobs).finally(() => session.announce(lane));
      return sender;
    },
    openReceiver: (lane, concurrency, processor) =>
      new BullWorker(lane, processor, { ...RECEIVING, concurrency, connection }, onSession),
    disconnect: () => undefined,
  };
}

export const openBackend = (
  { redisUrl, databaseUrl, queuePrefix }: ServerConfig,
  onError: (error: Error) => void,
): Backend => (redisUrl ? onRedis(redisUrl, queuePrefix, onError) : onPostgres(databaseUrl, queuePrefix));
