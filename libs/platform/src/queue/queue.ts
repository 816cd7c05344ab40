import { Inject, Injectable, type OnModuleDestroy } from '@nestjs/common';
import { CONFIG, type ServerConfig } from '../config';
import { settlesWithin } from '../deadline';
import { causeOf, LOG, type Log } from '../log';
import { type Backend, openBackend } from './backend';
import { Consumer } from './consumer';
import { Producer } from './producer';
import type { Lane, TaskOffer } from './task';

const CLOSE_WITHIN_MS = 2000;
const WARN_EVERY_MS = 30_000;

/**
 * BullMQ, on Redis where that is configured and on PostgreSQL otherwise. It only hands out work: an
 * offer may be lost or repeated, and the `tasks` table makes up for both.
 */
@Injectable()
export class Queue implements OnModuleDestroy {
  private readonly backend: Backend;
  private readonly producers = new Map<Lane, Producer>();
  private readonly consumers: Consumer[] = [];
  private lastWarningAt = -Infinity;
  private hasWarned = false;
  private closed = false;

  constructor(
    @Inject(CONFIG) config: ServerConfig,
    @Inject(LOG) private readonly log: Log,
  ) {
    this.backend = openBackend(config, this.warn);
  }

  /** Resolves to whether the queue took the offers. It never rejects, and never waits long. */
  async offer(lane: Lane, offers: TaskOffer[]): Promise<boolean> {
    if (this.closed || !this.backend.isConnected()) return false;
    const isTaken = await this.producer(lane).offer(offers);
    if (isTaken && this.hasWarned) {
      this.hasWarned = false;
      this.log.info('The queue takes tasks again');
    }
    return isTaken;
  }

  consume(lane: Lane, concurrency: number, take: (offer: TaskOffer) => Promise<void>): void {
    this.consumers.push(
      new Consumer(() => this.backend.openReceiver(lane, concurrency, ({ data }) => take(data)), this.warn),
    );
  }

  /** Leaves further offers to other workers. */
  stopConsuming(): void {
    for (const consumer of this.consumers) consumer.pause();
  }

  /** Connects ahead of the first offer, which would otherwise pay for it. */
  warmUp(lane: Lane): void {
    this.producer(lane);
  }

  async onModuleDestroy(): Promise<void> {
    this.closed = true;
    const endpoints = [...this.consumers, ...this.producers.values()];
    await settlesWithin(CLOSE_WITHIN_MS, Promise.all(endpoints.map((endpoint) => endpoint.close())));
    this.backend.disconnect();
  }

  private producer(lane: Lane): Producer {
    const known = this.producers.get(lane);
    if (known && !known.isSpent) return known;
    void known?.close();
    const producer = new Producer(this.backend.openSender(lane), this.warn);
    this.producers.set(lane, producer);
    return producer;
  }

  private readonly warn = (error: unknown): void => {
    if (this.closed || performance.now() - this.lastWarningAt < WARN_EVERY_MS) return;
    this.lastWarningAt = performance.now();
    this.hasWarned = true;
    this.log.warn({ cause: causeOf(error) }, 'The queue is unreachable; workers take tasks from PostgreSQL');
  };
}
