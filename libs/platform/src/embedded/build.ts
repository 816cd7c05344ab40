import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, parse } from 'node:path';
import type { Account } from './account';

/** Of every data folder and backup. Builds of one major version open each other's data. */
export const POSTGRES_MAJOR = 18;

const ORIGINS = {
  configured: 'from FTTR_POSTGRES_BIN',
  machine: 'installed on this machine',
  'conda-forge': "conda-forge's build",
  npm: "a third party's build from npm",
};

/** A PostgreSQL that runs here. */
export interface Build {
  origin: keyof typeof ORIGINS;
  version: string;
  /** It holds `initdb`, `postgres` and `pg_ctl`. */
  folder: string;
}

const PROGRAMS = ['postgres', 'initdb', 'pg_ctl'];
const SUFFIX = process.platform === 'win32' ? '.exe' : '';

export const describeBuild = ({ origin, version, folder }: Build): string =>
  `PostgreSQL ${version}, ${ORIGINS[origin]} (${folder})`;

/** Runs the folder's `postgres` as the account. An error says why it will not do. */
export function probeBuild(origin: Build['origin'], folder: string, account: Account): Build {
  const missing = PROGRAMS.find((program) => !existsSync(join(folder, program + SUFFIX)));
  if (missing) throw new Error(`${folder} has no ${missing}`);
  const { error, stdout, stderr } = spawnSync(join(folder, 'postgres'), ['--version'], {
    ...account,
    cwd: parse(folder).root,
    encoding: 'utf8',
  });
  if (error) {
    const who = account ? `the unprivileged user ${account.uid}` : 'this user';
    throw new Error(`${who} cannot run ${folder}/postgres (${error.message})`);
  }
  const version = /\(PostgreSQL\) (\S+)/.exec(stdout)?.[1];
  if (!version) throw new Error(`${folder}/postgres does not run: ${stderr.trim()}`);
  // A beta is left out too, as its data has a format of its own.
  if (!version.startsWith(`${POSTGRES_MAJOR}.`)) {
    throw new Error(`${folder} has PostgreSQL ${version}, not ${POSTGRES_MAJOR}`);
  }
  return { origin, version, folder };
}

/** The first of the folders that holds a build which the account can run. */
export function firstBuild(origin: Build['origin'], folders: string[], account: Account): Build | undefined {
  for (const folder of folders) {
    try {
      return probeBuild(origin, folder, account);
    } catch {
      // The next may do.
    }
  }
  return undefined;
}
