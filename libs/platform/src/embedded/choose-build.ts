import { delimiter, isAbsolute, resolve } from 'node:path';
import type { Account } from './account';
import { type Build, firstBuild, POSTGRES_MAJOR, probeBuild } from './build';
import { cachedCondaBuild } from './conda-build';
import { npmBuild } from './npm-build';

/** Where Debian, Red Hat, SUSE, Alpine, a build from source, Homebrew and the installers put it. */
const USUAL_FOLDERS = [
  '/usr/lib/postgresql/#/bin',
  '/usr/pgsql-#/bin',
  '/usr/lib/postgresql#/bin',
  '/usr/libexec/postgresql#',
  '/usr/local/pgsql/bin',
  '/opt/homebrew/opt/postgresql@#/bin',
  '/usr/local/opt/postgresql@#/bin',
  '/Applications/Postgres.app/Contents/Versions/#/bin',
  '/Library/PostgreSQL/#/bin',
  'C:/Program Files/PostgreSQL/#/bin',
].map((folder) => folder.replace('#', String(POSTGRES_MAJOR)));

export const pathFolders = ({ PATH = '' }: NodeJS.ProcessEnv): string[] =>
  PATH.split(delimiter).filter(isAbsolute);

function configuredBuild(folder: string, account: Account): Build {
  try {
    return probeBuild('configured', resolve(folder), account);
  } catch (error) {
    throw new Error(`FTTR_POSTGRES_BIN: ${(error as Error).message}`, { cause: error });
  }
}

/** The first build with a known maker. One that the operator has named is never passed over. */
export function knownBuild(account: Account, env: NodeJS.ProcessEnv = process.env): Build | undefined {
  if (env.FTTR_POSTGRES_BIN) return configuredBuild(env.FTTR_POSTGRES_BIN, account);
  const folders = [...pathFolders(env), ...USUAL_FOLDERS.filter(isAbsolute)];
  return firstBuild('machine', folders, account) ?? cachedCondaBuild(account, env);
}

/** It downloads nothing. */
export const chooseBuild = (account: Account, dataDir: string): Build =>
  knownBuild(account) ?? npmBuild(account, dataDir);
