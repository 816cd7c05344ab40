import { Inject, Injectable, type OnModuleDestroy } from '@nestjs/common';
import { createPostgresBackend, Queue as BullQueue, Worker as BullWorker } from 'bullmq';
import { Redis } from 'ioredis';
import { setTimeout as sleep } from 'node:timers/promises';
import { CONFIG, type ServerConfig } from '../config';
import { causeOf, LOG, type Log } from '../log';
import type { Lane, TaskOffer } from './task';

const TIMEOUT_MS = 2000;
const WARN_EVERY_MS = 30_000;

interface Endpoint {
  on(event: 'error', listener: (error: Error) => void): unknown;
  waitUntilReady(): Promise<unknown>;
  close(force?: boolean): Promise<void>;
}

type Producer = Endpoint & Pick<BullQueue<TaskOffer>, 'addBulk'>;

async function withTimeout<T>(work: Promise<T>): Promise<T> {
  const done = new AbortController();
  const timeout = sleep(TIMEOUT_MS, null, { signal: done.signal }).then(() => {
    throw new Error('The queue did not answer');
  });
  try {
    return await Promise.race([work, timeout]);
  } finally {
    done.abort();
  }
}

/**
 * BullMQ, on Redis where that is configured and on PostgreSQL otherwise. It only hands out work: an
 * offer may be lost or repeated, and the `tasks` table makes up for both.
 */
@Injectable()
export class Queue implements OnModuleDestroy {
  private readonly producers = new Map<Lane, Producer>();
  private readonly consumers: Endpoint[] = [];
  private readonly redis?: Redis;
  private lastWarningAt = -Infinity;
  private closed = false;

  constructor(
    @Inject(CONFIG) private readonly config: ServerConfig,
    @Inject(LOG) private readonly log: Log,
  ) {
    if (config.redisUrl) {
      this.redis = new Redis(config.redisUrl, {
        maxRetriesPerRequest: null,
        retryStrategy: (tries) => Math.min(tries * 100, 1000),
      }).on('error', this.warn);
    }
  }

  /** Resolves to whether the queue took the offers. It never rejects, and never waits long. */
  async offer(lane: Lane, offers: TaskOffer[]): Promise<boolean> {
    if (this.closed || (this.redis && this.redis.status !== 'ready')) return false;
    const jobs = offers.map((data) => ({
      name: lane,
      data,
      opts: { jobId: `task-${data.id}-${data.starts}`, removeOnComplete: true, removeOnFail: true },
    }));
    try {
      await withTimeout(this.producer(lane).addBulk(jobs));
      return true;
    } catch (error) {
      this.warn(error);
      return false;
    }
  }

  consume(lane: Lane, concurrency: number, take: (offer: TaskOffer) => Promise<void>): void {
    const processor = ({ data }: { data: TaskOffer }): Promise<void> => take(data);
    // Taking a job twice is harmless, so a dead worker's are released early.
    const options = { concurrency, lockDuration: 10_000, stalledInterval: 5000, runRetryDelay: 1000 };
    const worker = this.redis
      ? new BullWorker(lane, processor, { ...options, ...this.onRedis(this.redis) })
      : new BullWorker(lane, processor, { ...options, ...this.onPostgres() }, createPostgresBackend);
    this.consumers.push(worker.on('error', this.warn));
  }

  /** Connects ahead of the first offer, which would otherwise pay for it. */
  warmUp(lane: Lane): void {
    this.producer(lane);
  }

  async onModuleDestroy(): Promise<void> {
    this.closed = true;
    const endpoints = [...this.consumers, ...this.producers.values()];
    await withTimeout(Promise.all(endpoints.map((endpoint) => endpoint.close(true)))).catch(this.warn);
    this.redis?.disconnect();
  }

  private producer(lane: Lane): Producer {
    const known = this.producers.get(lane);
    if (known) return known;
    const producer = (
      this.redis
        ? new BullQueue(lane, this.onRedis(this.redis))
        : new BullQueue(lane, this.onPostgres(), createPostgresBackend)
    ) as Producer;
    producer.on('error', this.warn);
    // BullMQ remembers a failed first connection for ever, so such a producer is replaced.
    producer.waitUntilReady().catch(async () => {
      this.producers.delete(lane);
      await producer.close().catch(this.warn);
    });
    this.producers.set(lane, producer);
    return producer;
  }

  private onRedis(connection: Redis): { connection: Redis; prefix: string } {
    return { connection, prefix: this.config.queuePrefix };
  }

  private onPostgres(): {
    connection: { connectionString: string; schema: string; migrate: true; max: number };
  } {
    const { databaseUrl: connectionString, queuePrefix: schema } = this.config;
    return { connection: { connectionString, schema, migrate: true, max: 2 } };
  }

  private readonly warn = (error: unknown): void => {
    if (this.closed || performance.now() - this.lastWarningAt < WARN_EVERY_MS) return;
    this.lastWarningAt = performance.now();
    this.log.warn({ cause: causeOf(error) }, 'The queue is unreachable; workers take tasks from PostgreSQL');
  };
}
