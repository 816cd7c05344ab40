import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { createHmac } from 'node:crypto';
import type { LookupAddress } from 'node:dns';
import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import { causeOf } from '#platform/log';
import type { ClaimedDelivery } from './delivery.repository';
import { TargetGuard } from './target-guard';
import type { Attempt } from './webhook.schema';

export const SEND_TIMEOUT_MS = 15_000;

/** Idle connections are dropped before the 5 s after which many servers drop them. */
const KEEP_ALIVE = { keepAlive: true, timeout: 4000 };

function bodyOf({ id, type, createdAt, data, format }: ClaimedDelivery): string {
  return JSON.stringify(
    format === 'tmf645'
      ? { eventId: id, eventTime: createdAt, eventType: type, event: data }
      : { type, timestamp: createdAt, data },
  );
}

/** As in the Standard Webhooks specification. */
function signedHeaders({ id, signingKey }: ClaimedDelivery, body: string): Record<string, string> {
  const timestamp = String(Math.floor(Date.now() / 1000));
  const signature = createHmac('sha256', signingKey).update(`${id}.${timestamp}.${body}`).digest('base64');
  return { 'webhook-id': id, 'webhook-timestamp': timestamp, 'webhook-signature': `v1,${signature}` };
}

function faultOf(status: number): string | null {
  if (status >= 200 && status < 300) return null;
  return `The receiver answered ${status}${status >= 300 && status < 400 ? '; redirects are not followed' : ''}`;
}

/** Makes one attempt at one delivery. */
@Injectable()
export class Sender implements OnApplicationShutdown {
  private readonly httpAgent = new http.Agent(KEEP_ALIVE);
  private readonly httpsAgent = new https.Agent(KEEP_ALIVE);

  constructor(private readonly guard: TargetGuard) {}

  /** Never rejects. `abort` ends the attempt early. */
  async send(delivery: ClaimedDelivery, abort: AbortController): Promise<Attempt> {
    const startedAt = new Date();
    const { signal } = abort;
    const timeout = setTimeout(() => abort.abort(), SEND_TIMEOUT_MS);
    let status: number | null = null;
    let error: string | null;
    try {
      const url = new URL(delivery.url);
      const addresses = await Promise.race([
        this.guard.addressesOf(url),
        once(signal, 'abort').then(() => []),
      ]);
      signal.throwIfAborted();
      status = await this.post(url, addresses, delivery, signal);
      error = faultOf(status);
    } catch (cause) {
      error = signal.aborted ? `No answer within ${SEND_TIMEOUT_MS / 1000} s` : causeOf(cause);
    }
    clearTimeout(timeout);
    return { at: startedAt.toISOString(), durationMs: Date.now() - startedAt.getTime(), status, error };
  }

  onApplicationShutdown(): void {
    this.httpAgent.destroy();
    this.httpsAgent.destroy();
  }

  /** Resolves to the status. The answer's body is thrown away, so the log cannot be used to read a target. */
  private post(
    url: URL,
    addresses: LookupAddress[],
    delivery: ClaimedDelivery,
    signal: AbortSignal,
  ): Promise<number> {
    const body = bodyOf(delivery);
    const isSecure = url.protocol === 'https:';
    return new Promise((resolve, reject) => {
      let status: number | undefined;
      const settle = (error?: Error): void =>
        status === undefined ? reject(error ?? new Error('The receiver gave no answer')) : resolve(status);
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
        .on('response', (response) => {
          status = response.statusCode;
          response.resume();
        })
        .on('error', settle)
        .on('close', settle)
        .end(body);
    });
  }
}
