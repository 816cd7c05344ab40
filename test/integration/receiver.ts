import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { eventually } from '../support/eventually';

export interface Received {
  path: string;
  headers: Record<string, string>;
  text: string;
  body: any;
}

/** A webhook receiver on loopback. */
export class Receiver {
  readonly received: Received[] = [];
  /** Replace it to answer differently, or not at all. */
  answer = (response: ServerResponse): unknown => response.writeHead(204).end();

  private readonly server = createServer(async (request, response) => {
    const body = await text(request);
    this.received.push({
      path: request.url!,
      headers: request.headers as any,
      text: body,
      body: JSON.parse(body),
    });
    this.answer(response);
  });

  get url(): string {
    return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  async start(): Promise<this> {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    return this;
  }

  /** What has arrived, once that is at least `count` requests. */
  async until(count: number): Promise<Received[]> {
    await eventually(() => this.received.length >= count, `${count} deliveries`);
    return this.received;
  }

  close(): void {
    this.server.close().closeAllConnections();
  }
}

/** Returns a function that starts a receiver, which is closed after the test. */
export function useReceivers(): () => Promise<Receiver> {
  const started: Receiver[] = [];
  afterEach(() => started.splice(0).forEach((receiver) => receiver.close()));
  return () => {
    started.push(new Receiver());
    return started.at(-1)!.start();
  };
}
