import { existsSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chooseAccount } from './account';
import { type Build, POSTGRES_MAJOR } from './build';
import { cacheFolders, makeReadableFolder } from './cache';
import { knownBuild, pathFolders } from './choose-build';
import { installCondaBuild } from './conda-build';
import { FolderInUseError, type FolderLock, lockFolder } from './folder-lock';

const INSTALLERS = ['micromamba', 'mamba', 'conda'];
const POLL_MS = 250;
/** A machine without a network is not made to wait at every start. */
const RETRY_AFTER_MS = 24 * 3_600_000;

export interface InstallOptions {
  env?: NodeJS.ProcessEnv;
  /** Hears one line before a download, and one if it is given up. */
  say: (line: string) => void;
}

const findInstaller = (env: NodeJS.ProcessEnv): string | undefined =>
  INSTALLERS.flatMap((name) =>
    pathFolders(env).map((folder) => join(folder, process.platform === 'win32' ? `${name}.exe` : name)),
  ).find((path) => existsSync(path));

const failureMark = (env: NodeJS.ProcessEnv): string => join(cacheFolders(env)[0], 'install-failed');

const hasFailedLately = (env: NodeJS.ProcessEnv): boolean =>
  Date.now() - (statSync(failureMark(env), { throwIfNoEntry: false })?.mtimeMs ?? 0) < RETRY_AFTER_MS;

async function waitForLock(folder: string): Promise<FolderLock> {
  for (;;) {
    try {
      return await lockFolder(folder);
    } catch (error) {
      if (!(error instanceof FolderInUseError)) throw error;
    }
    await sleep(POLL_MS);
  }
}

/** One process at a time has the cache, so that of many who start together one downloads. */
async function withCache<T>(env: NodeJS.ProcessEnv, work: () => Promise<T>): Promise<T> {
  const [cache] = cacheFolders(env);
  makeReadableFolder(cache);
  const lock = await waitForLock(cache);
  return work().finally(() => lock.release());
}

async function download(
  installer: string,
  env: NodeJS.ProcessEnv,
  say: InstallOptions['say'],
): Promise<Build> {
  say(`Installing conda-forge's PostgreSQL ${POSTGRES_MAJOR} with ${basename(installer)}…`);
  rmSync(failureMark(env), { force: true });
  return installCondaBuild(installer, chooseAccount([]), env).catch((error: unknown) => {
    writeFileSync(failureMark(env), '');
    throw error;
  });
}

/** Puts conda-forge's build in the cache, unless a build with a known maker is at hand. `force` gets the newest. */
export async function installBuild({
  env = process.env,
  say,
  force = false,
}: InstallOptions & { force?: boolean }): Promise<Build> {
  const atHand = (): Build | undefined => (force ? undefined : knownBuild(chooseAccount([]), env));
  const build = atHand();
  if (build) return build;
  const installer = findInstaller(env);
  if (!installer) {
    throw new Error(
      `None of ${INSTALLERS.join(', ')} is on the PATH. Install one of them, or PostgreSQL ${POSTGRES_MAJOR} itself.`,
    );
  }
  return withCache(env, async () => atHand() ?? download(installer, env, say));
}

/** For `npm start` and `npm test`: installs the build where that can be done, and never fails. */
export async function installBuildIfPossible({ env = process.env, say }: InstallOptions): Promise<void> {
  const installer = findInstaller(env);
  if (!installer || env.FTTR_POSTGRES_BIN) return;
  const isNeeded = (): boolean => !knownBuild(chooseAccount([]), env) && !hasFailedLately(env);
  try {
    if (isNeeded()) await withCache(env, async () => isNeeded() && download(installer, env, say));
  } catch (error) {
    say(
      `Using the npm copy of PostgreSQL; "fttr database install" tries conda-forge again. ${(error as Error).message}`,
    );
  }
}
