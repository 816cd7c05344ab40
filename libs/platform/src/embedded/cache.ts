import { chmodSync, mkdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join, resolve } from 'node:path';

const SYSTEM_CACHE = '/var/cache/fttr';
export const WORLD_READABLE = 0o755;

function userCache(env: NodeJS.ProcessEnv): string {
  if (process.platform === 'win32') return join(env.LOCALAPPDATA ?? homedir(), 'fttr-cache');
  if (process.platform === 'darwin') return join(homedir(), 'Library/Caches/fttr');
  const { XDG_CACHE_HOME: cacheHome = '' } = env;
  return join(isAbsolute(cacheHome) ? cacheHome : join(homedir(), '.cache'), 'fttr');
}

/**
 * Where programs are kept: the first is written to, and all are read. Root's is outside its home, which
 * is closed to the account that runs PostgreSQL.
 */
export function cacheFolders(env: NodeJS.ProcessEnv = process.env): [string, ...string[]] {
  if (env.FTTR_CACHE_DIR) return [resolve(env.FTTR_CACHE_DIR)];
  return process.getuid?.() === 0 ? [SYSTEM_CACHE] : [userCache(env), SYSTEM_CACHE];
}

/** A folder that exists already keeps its mode. */
export function makeReadableFolder(folder: string): void {
  if (mkdirSync(folder, { recursive: true })) chmodSync(folder, WORLD_READABLE);
}
