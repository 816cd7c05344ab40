import { once } from 'node:events';
import { type AddressInfo, connect, createServer } from 'node:net';
import { query } from '../../support/database';

const READY_FOR_QUERY = Buffer.from('Z\0\0\0\x05I');
const BACKEND_KEY = Buffer.from('K\0\0\0\x0c');
const TERMINATE = Buffer.from('X\0\0\0\x04');

/**
 * Has PostgreSQL end the nth connection at a moment that a restart hits only by chance: in the packet that
 * opens it, or once the client has begun to close it.
 */
export async function startCuttingProxy(databaseUrl: string, nth: number, moment: 'opens' | 'closes') {
  const url = new URL(databaseUrl);
  const target = { host: url.hostname, port: Number(url.port) };
  let connections = 0;
  let hasCut = false;

  const server = createServer({ allowHalfOpen: true }, (client) => {
    const postgres = connect(target);
    client.on('error', () => postgres.destroy());
    postgres.on('error', () => client.destroy());
    if (++connections !== nth) return void client.pipe(postgres).pipe(client);

    let pid: number;
    const cut = () => {
      client.cork();
      void query(databaseUrl, 'SELECT pg_terminate_backend($1)', [pid]);
    };
    client.on('data', (chunk) => (chunk.equals(TERMINATE) ? cut() : postgres.write(chunk)));
    postgres.on('data', (chunk) => {
      if (!pid && chunk.includes(READY_FOR_QUERY)) {
        pid = chunk.readInt32BE(chunk.indexOf(BACKEND_KEY) + BACKEND_KEY.length);
        if (moment === 'opens') cut();
      }
      hasCut ||= chunk.includes('57P01');
      client.write(chunk);
    });
    postgres.on('end', () => client.end());
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');

  url.port = String((server.address() as AddressInfo).port);
  return { url: url.href, hasCut: () => hasCut, close: () => void server.close() };
}
