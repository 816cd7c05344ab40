import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import type { LookupAddress } from 'node:dns';
import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import { type Message, MessageError } from '#messages';
import { causeOf } from '#platform/log';
import type { ClaimedDelivery } from './delivery.repository';
import { retryAfterMs } from './retry-schedule';
import { signedHeaders } from './signing';
import { TargetGuard } from './target-guard';
import { WEBHOOK_MESSAGES } from './webhook.messages';
import type { Attempt } from './webhook.schema';

export const SEND_TIMEOUT_MS = 15_000;
const GONE = 410;

/** Idle connections are dropped before the 5 s after which many servers drop them. */
const KEEP_ALIVE = { keepAlive: true, timeout: 4000 };

function bodyOf({ id, type, createdAt, data, format }: ClaimedDelivery): string {
  return JSON.stringify(
    format === 'tmf645'
      ? { eventId: id, eventTime: createdAt, eventType: type, event: data }
      : { type, timestamp: createdAt, data },
  );
}

function faultOf(status: number): Message | null {
  if (status >= 200 && status < 300) return null;
  if (status === GONE) return WEBHOOK_MESSAGES['receiver-gone']();
  return WEBHOOK_MESSAGES[status >= 300 && status < 400 ? 'receiver-redirected' : 'receiver-refused']({
    status,
  });
}

/** An attempt, and what the receiver asked of the whole webhook with its refusal. */
export interface Outcome {
  attempt: Attempt;
  isGone: boolean;
  restMs: number;
}

/** Makes one attempt at one delivery. */
@Injectable()
export class Sender implements OnApplicationShutdown {
  private readonly httpAgent = new http.Agent(KEEP_ALIVE);
  private readonly httpsAgent = new https.Agent(KEEP_ALIVE);

  constructor(private readonly guard: TargetGuard) {}

  /** Never rejects. `abort` ends the attempt early. */
  async send(delivery: ClaimedDelivery, abort: AbortController): Promise<Outcome> {
    const startedAt = new Date();
    const { signal } = abort;
    const timeout = setTimeout(() => abort.abort(), SEND_TIMEOUT_MS);
    let response: http.IncomingMessage | undefined;
    let fault: Message | null;
    try {
      const url = new URL(delivery.url);
      const addresses = await Promise.race([
        this.guard.addressesOf(url),
        once(signal, 'abort').then(() => []),
      ]);
      signal.throwIfAborted();
      response = await this.post(url, addresses, delivery, signal);
      fault = faultOf(response.statusCode!);
    } catch (cause) {
      if (signal.aborted) fault = WEBHOOK_MESSAGES['receiver-timed-out']({ seconds: SEND_TIMEOUT_MS / 1000 });
      else if (cause instanceof MessageError) fault = cause.reason;
      else fault = WEBHOOK_MESSAGES['receiver-unreachable']({ cause: causeOf(cause) });
    }
    clearTimeout(timeout);
    const status = response?.statusCode ?? null;
    return {
      attempt: {
        at: startedAt.toISOString(),
        durationMs: Date.now() - startedAt.getTime(),
        status,
        error: fault?.message ?? null,
        errorReason: fault ?? undefined,
      },
      isGone: status === GONE,
      restMs: fault ? retryAfterMs(response?.headers['retry-after']) : 0,
    };
  }

  onApplicationShutdown(): void {
    this.httpAgent.destroy();
    this.httpsAgent.destroy();
  }

  /** The answer's body is thrown away, so the log cannot be used to read a target. */
  private post(
    url: URL,
    addresses: LookupAddress[],
    delivery: ClaimedDelivery,
    signal: AbortSignal,
  ): Promise<http.IncomingMessage> {
    const body = bodyOf(delivery);
    const isSecure = url.protocol === 'https:';
    return new Promise((resolve, reject) => {
      let answered: http.IncomingMessage | undefined;
      const settle = (error?: Error): void =>
        answered
          ? resolve(answered)
          : reject(error ?? new MessageError(WEBHOOK_MESSAGES['receiver-silent']()));
      (isSecure ? https : http)
        .request(url, {
          method: 'POST',
          agent: isSecure ? this.httpsAgent : this.httpAgent,
          signal,
          headers: {
            'content-type': 'application/json',
            'user-agent': 'fttr',
            ...signedHeaders(delivery, body),
          },
          lookup: (_host, { all }, answer) =>
            setImmediate(() => answer(null, all ? addresses : addresses[0]!.address, addresses[0]!.family)),
        })
        .on('response', (response) => (answered = response.resume()))
        .on('error', settle)
        .on('close', settle)
        .end(body);
    });
  }
}
