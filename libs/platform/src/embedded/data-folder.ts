import { accessSync, constants, mkdirSync } from 'node:fs';
import { lockFolder, type FolderLock } from './folder-lock';

/** Off Linux, PostgreSQL's account has to pass through the folder. All that is in it is private anyway. */
const MODE = process.platform === 'linux' ? 0o700 : 0o711;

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
