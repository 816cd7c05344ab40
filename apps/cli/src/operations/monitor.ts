import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Database } from '#platform/database/database';
import { probe } from '#platform/database/probe';
import { sql } from '#platform/database/sql';
import { metricsRegistry } from '#platform/metrics';

export interface Monitor {
  port: number;
  close(): Promise<void>;
}

/** Health and metrics for a process that has no API. They tell of the process only, never of the plant. */
export async function startMonitor(databaseUrl: string, host: string, port: number): Promise<Monitor> {
  const database = await Database.open(databaseUrl, [], 1);
  const routes = new Map<string | undefined, () => Promise<string>>([
    ['/healthz', () => Promise.resolve('ok\n')],
    ['/readyz', () => probe(database.execute(sql`SELECT 1`)).then(() => 'ok\n')],
    ['/metrics', () => metricsRegistry.metrics()],
  ]);
  const server = createServer((request, response) => {
    const answer = (status: number, text: string): void => {
      response.writeHead(status, { 'content-type': metricsRegistry.contentType }).end(text);
    };
    const route = routes.get(request.url?.split('?')[0]);
    if (!route) answer(404, 'not found\n');
    route?.().then(
      (text) => answer(200, text),
      () => answer(503, 'unavailable\n'),
    );
  });
  const close = async (): Promise<void> => {
    server.close().closeAllConnections();
    await database.close();
  };
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    await close();
    throw error;
  }
  return { port: (server.address() as AddressInfo).port, close };
}
