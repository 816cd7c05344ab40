import { createHash, randomBytes, randomInt } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { connect, createServer, type Server } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export class FolderInUseError extends Error {
  constructor(folder: string) {
    super(
      `The data folder ${folder} is in use by another fttr. Stop that one, or choose another --data-dir.`,
    );
  }
}

export interface FolderLock {
  release(): void;
}

const CLAIM = /^lock-[0-9a-f]{8}$/;
/** A socket's whole path must fit in 104 bytes. */
const MAX_FOLDER_BYTES = 85;
const ATTEMPTS = 4;

async function listen(path: string): Promise<Server> {
  const server = createServer((socket) => socket.destroy()).unref();
  await once(server.listen({ path, writableAll: true }), 'listening');
  return server;
}

async function isAlive(path: string): Promise<boolean> {
  const socket = connect(path);
  try {
    await once(socket, 'connect');
    return true;
  } catch (error) {
    return !['ECONNREFUSED', 'ENOENT'].includes((error as NodeJS.ErrnoException).code ?? '');
  } finally {
    socket.destroy();
  }
}

/** Claims first and looks for rivals second, so of two contenders at least one sees the other. */
async function claimBySocket(folder: string, shortPath: string): Promise<FolderLock | undefined> {
  const own = `lock-${randomBytes(4).toString('hex')}`;
  const server = await listen(join(shortPath, own));
  const release = (): void => {
    server.close();
    rmSync(join(folder, own), { force: true });
  };
  for (const rival of readdirSync(folder).filter((name) => CLAIM.test(name) && name !== own)) {
    if (await isAlive(join(shortPath, rival))) {
      release();
      return undefined;
    }
    rmSync(join(folder, rival), { force: true });
  }
  return { release };
}

async function claimByPipe(folder: string): Promise<FolderLock | undefined> {
  const name = createHash('sha256').update(realpathSync.native(folder)).digest('hex');
  const server = await listen(String.raw`\\.\pipe\fttr-${name}`).catch(() => undefined);
  return server && { release: () => void server.close() };
}

async function claim(folder: string): Promise<FolderLock | undefined> {
  if (process.platform === 'win32') return claimByPipe(folder);
  if (Buffer.byteLength(folder) <= MAX_FOLDER_BYTES) return claimBySocket(folder, folder);
  const detour = mkdtempSync(join(tmpdir(), 'fttr-'));
  try {
    symlinkSync(folder, join(detour, 'data'));
    return await claimBySocket(folder, join(detour, 'data'));
  } finally {
    rmSync(detour, { recursive: true });
  }
}

/**
 * Takes a folder for this process. The lock is a listening socket: unlike a pid file, it ends with its
 * process however that dies, and it holds between containers that share the folder.
 */
export async function lockFolder(folder: string): Promise<FolderLock> {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const lock = await claim(folder);
    if (lock) return lock;
    // Two contenders may both have stepped back.
    await sleep(randomInt(10, 100));
  }
  throw new FolderInUseError(folder);
}
