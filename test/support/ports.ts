import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';

/** Listens on a loopback port, and hangs up on whoever calls. */
export async function takePort() {
  const listener = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
  await once(listener, 'listening');
  return { port: (listener.address() as AddressInfo).port, free: () => once(listener.close(), 'close') };
}

export async function freePort(): Promise<number> {
  const { port, free } = await takePort();
  await free();
  return port;
}
