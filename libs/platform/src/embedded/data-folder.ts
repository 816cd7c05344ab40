import { accessSync, constants, existsSync, mkdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { lockFolder, type FolderLock } from './folder-lock';

/** Off Linux, PostgreSQL's account has to pass through the folder. All that is in it is private anyway. */
const MODE = process.platform === 'linux' ? 0o700 : 0o711;

/** In a checkout, its `.data`. An installed package keeps data with the user's, where no reinstall removes it. */
export function defaultDataDir(packageRoot: string, env: NodeJS.ProcessEnv = process.env): string {
  if (existsSync(join(packageRoot, 'tsconfig.json'))) return join(packageRoot, '.data');
  if (process.platform === 'win32') return join(env.LOCALAPPDATA ?? homedir(), 'fttr');
  if (process.platform === 'darwin') return join(homedir(), 'Library/Application Support/fttr');
  const { XDG_DATA_HOME: dataHome = '' } = env;
  return join(isAbsolute(dataHome) ? dataHome : join(homedir(), '.local/share'), 'fttr');
}

/** Makes the data folder if need be, and takes it for this process. */
export async function claimDataFolder(dataDir: string): Promise<FolderLock> {
  try {
    mkdirSync(dataDir, { recursive: true, mode: MODE });
    accessSync(dataDir, constants.R_OK | constants.W_OK | constants.X_OK);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const reason =
      code === 'EEXIST' || code === 'ENOTDIR' ? 'it is not a folder' : `it is not writable (${code ?? ''})`;
    throw new Error(`Cannot keep data in ${dataDir}: ${reason}. Choose another --data-dir.`, {
      cause: error,
    });
  }
  return lockFolder(dataDir);
}
