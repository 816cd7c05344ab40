import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { text } from 'node:stream/consumers';
import type { Account } from './account';
import { type Build, firstBuild, POSTGRES_MAJOR, probeBuild } from './build';
import { cacheFolders, makeReadableFolder } from './cache';

// A conda environment has its own path written into it, so it cannot be made aside and moved into place.
// Each is made in a folder of its own, and counts once it has this file.
const COMPLETE = 'complete';
const NAME = `postgres-${POSTGRES_MAJOR}-conda-forge-${process.arch}-`;
const BIN = process.platform === 'win32' ? 'env/Library/bin' : 'env/bin';
const TIME_LIMIT_MS = 5 * 60_000;

/** Newest first. */
function installations(cache: string): string[] {
  try {
    const names = readdirSync(cache).filter((name) => name.startsWith(NAME));
    return names
      .sort()
      .reverse()
      .map((name) => join(cache, name));
  } catch {
    return [];
  }
}

const isComplete = (installation: string): boolean => existsSync(join(installation, COMPLETE));

export function cachedCondaBuild(account: Account, env: NodeJS.ProcessEnv): Build | undefined {
  const complete = cacheFolders(env).flatMap(installations).filter(isComplete);
  return firstBuild(
    'conda-forge',
    complete.map((installation) => join(installation, BIN)),
    account,
  );
}

/** The first error in an installer's output, in one line. */
function gistOf(messages: string): string {
  const [firstError] = /^.*(error|critical).*?(:\s*\n.*)?$/im.exec(messages) ?? [
    messages.trim().split('\n').at(-1)!,
  ];
  return firstError.replace(/\s+/g, ' ').trim() || 'it gave no reason';
}

async function runInstaller(installer: string, folder: string, env: NodeJS.ProcessEnv): Promise<void> {
  const downloads = join(folder, 'downloads');
  const args = ['create', '--yes', '--prefix', join(folder, 'env')];
  const source = ['--override-channels', '--channel', 'conda-forge', `postgresql=${POSTGRES_MAJOR}`];
  // Whatever root's own mask, the account that runs PostgreSQL must be able to read what is installed.
  const mask = process.umask(0o022);
  const child = spawn(installer, [...args, ...source], {
    // Not the user's package cache: the files would be links into it, with its modes.
    env: { ...env, CONDA_PKGS_DIRS: downloads },
    stdio: ['ignore', 'ignore', 'pipe'],
    timeout: TIME_LIMIT_MS,
  });
  process.umask(mask);
  const [messages] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  rmSync(downloads, { recursive: true, force: true });
  if (child.exitCode === 0) return;
  throw new Error(`${basename(installer)} failed: ${child.killed ? 'it took too long' : gistOf(messages)}`);
}

/** The caller holds the cache's lock. Earlier builds stay, as a server may be running on one. */
export async function installCondaBuild(
  installer: string,
  account: Account,
  env: NodeJS.ProcessEnv,
): Promise<Build> {
  const [cache] = cacheFolders(env);
  const remove = (folder: string): void => rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  installations(cache)
    .filter((installation) => !isComplete(installation))
    .forEach(remove);
  const folder = join(cache, NAME + String(Date.now()));
  makeReadableFolder(folder);
  try {
    await runInstaller(installer, folder, env);
    const build = probeBuild('conda-forge', join(folder, BIN), account);
    writeFileSync(join(folder, COMPLETE), '');
    return build;
  } catch (error) {
    remove(folder);
    throw error;
  }
}
