import { Inject, Injectable } from '@nestjs/common';
import { setTimeout as sleep } from 'node:timers/promises';
import { Counter } from 'prom-client';
import { Database } from '#platform/database/database';
import { isDatabaseOutage } from '#platform/database/database-errors';
import { settlesWithin } from '#platform/deadline';
import { LOG, type Log } from '#platform/log';
import { metricsRegistry } from '#platform/metrics';
import {
  claimDeliveries,
  type ClaimedDelivery,
  recordAttempt,
  releaseDelivery,
  webhooksWithDueDeliveries,
} from './delivery.repository';
import { retryDelayMs } from './retry-schedule';
import { SEND_TIMEOUT_MS, Sender } from './sender';
import { disableWebhook, restWebhook } from './webhook.repository';

const IN_FLIGHT_PER_WEBHOOK = 8;
const LEASE_MS = SEND_TIMEOUT_MS + 5000;
const LOOK_EVERY_MS = 1000;
/** Without it, a dead receiver's backlog would be failed through as fast as the database can write. */
const PAUSE_AFTER_FAILURE_MS = 1000;
const STOP_GRACE_MS = 1000;

const attemptsTotal = new Counter({
  name: 'fttr_webhook_attempts_total',
  help: "Webhook deliveries that this process's worker has attempted, by the state that each was left in",
  labelNames: ['state'],
  registers: [metricsRegistry],
});

interface Round {
  inFlight: Set<AbortController>;
  isClaiming: boolean;
  mayHaveMore: boolean;
}

/**
 * Sends a worker's deliveries. Each webhook has its own few requests in flight, and a request holds
 * no task slot and no database connection, so receivers have nothing to compete for.
 */
@Injectable()
export class Courier {
  private readonly rounds = new Map<number, Round>();
  private readonly work = new Set<Promise<unknown>>();
  private readonly stopping = new AbortController();

  constructor(
    private readonly database: Database,
    private readonly sender: Sender,
    @Inject(LOG) private readonly log: Log,
  ) {}

  /** Keeps looking for the deliveries that no task announces: retries, and those of a dead worker. */
  start(): void {
    this.track(this.lookUntilStopped());
  }

  /** Starts on a webhook's due deliveries, and returns at once. */
  wake(webhookNo: number): void {
    const round = this.rounds.get(webhookNo) ?? { inFlight: new Set(), isClaiming: false, mayHaveMore: true };
    this.rounds.set(webhookNo, round);
    round.mayHaveMore = true;
    if (!round.isClaiming) this.track(this.fill(webhookNo, round));
  }

  /** Hands back to other workers whatever is not answered promptly. */
  async stop(): Promise<void> {
    this.stopping.abort();
    await settlesWithin(STOP_GRACE_MS, Promise.all(this.work));
    for (const { inFlight } of this.rounds.values()) for (const request of inFlight) request.abort();
    await settlesWithin(STOP_GRACE_MS, Promise.all(this.work));
  }

  private get isStopping(): boolean {
    return this.stopping.signal.aborted;
  }

  private async lookUntilStopped(): Promise<void> {
    while (!this.isStopping) {
      const due = await webhooksWithDueDeliveries(this.database).catch(this.report);
      for (const webhookNo of due ?? []) this.wake(webhookNo);
      await sleep(LOOK_EVERY_MS, null, { signal: this.stopping.signal }).catch(() => undefined);
    }
  }

  private async fill(webhookNo: number, round: Round): Promise<void> {
    const { inFlight } = round;
    round.isClaiming = true;
    try {
      while (round.mayHaveMore && inFlight.size < IN_FLIGHT_PER_WEBHOOK && !this.isStopping) {
        round.mayHaveMore = false;
        const room = IN_FLIGHT_PER_WEBHOOK - inFlight.size;
        for (const delivery of await claimDeliveries(this.database, webhookNo, room, LEASE_MS)) {
          const request = new AbortController();
          inFlight.add(request);
          this.track(
            this.deliver(delivery, request).finally(() => {
              inFlight.delete(request);
              this.wake(webhookNo);
            }),
          );
        }
      }
    } finally {
      round.isClaiming = false;
      if (inFlight.size === 0) this.rounds.delete(webhookNo);
    }
  }

  private async deliver(delivery: ClaimedDelivery, request: AbortController): Promise<void> {
    const { attempt, isGone, restMs } = await this.sender.send(delivery, request);
    const isDelivered = attempt.error === null;
    // First, so that no more is sent than is already on its way.
    if (isGone) await this.disable(delivery);
    else if (restMs > 0) await restWebhook(this.database, delivery.webhookId, restMs);
    else if (!isDelivered && this.isStopping) return releaseDelivery(this.database, delivery.id);

    // What a disabled webhook refused waits with the rest, even on its last try.
    const retryInMs = isDelivered ? null : isGone ? 0 : retryDelayMs(delivery.failures);
    const state = isDelivered ? 'delivered' : retryInMs === null ? 'failed' : 'pending';
    await recordAttempt(this.database, delivery.id, attempt, state, retryInMs);
    attemptsTotal.inc({ state });
    if (state === 'failed') {
      this.log.warn({ deliveryId: delivery.id, cause: attempt.error }, 'A webhook delivery was given up');
    }
    if (!isDelivered) await sleep(PAUSE_AFTER_FAILURE_MS);
  }

  private async disable({ webhookId }: ClaimedDelivery): Promise<void> {
    if (await disableWebhook(this.database, webhookId))
      this.log.warn({ webhookId }, 'A receiver answered 410: its webhook is disabled, and its events wait');
  }

  private track(work: Promise<void>): void {
    const tracked: Promise<unknown> = work.catch(this.report).finally(() => this.work.delete(tracked));
    this.work.add(tracked);
  }

  /** The dispatcher reports outages. Either way the lease runs out, and the delivery is sent again. */
  private readonly report = (error: unknown): undefined => {
    if (!isDatabaseOutage(error) && !this.isStopping)
      this.log.error({ err: error }, 'Webhook deliveries could not be read or recorded');
  };
}
