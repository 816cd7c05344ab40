import { type ChildProcess, spawn, type StdioOptions } from 'node:child_process';
import { randomBytes, randomInt } from 'node:crypto';
import { once } from 'node:events';
import {
  chmodSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { type Account, chooseAccount, handOver } from './account';
import { type Build, POSTGRES_MAJOR } from './build';
import { chooseBuild } from './choose-build';

/** How to reach a cluster. It is kept inside the cluster, so that a backup carries its own password. */
export interface Access {
  port: number;
  password: string;
}

export const ACCESS_FILE = 'fttr.json';
export const HOST = '127.0.0.1';
const USER = 'fttr';
const DRAFT = 'postgres.new';

export const clusterFolder = (dataDir: string): string => join(dataDir, 'postgres');

/** Shows in the title of each of a cluster's processes. A copy of the folder has another name. */
export function clusterName(folder: string): string {
  const { dev, ino } = statSync(folder, { bigint: true });
  return `fttr-${dev.toString(36)}-${ino.toString(36)}`;
}

export const readAccess = (folder: string): Access =>
  JSON.parse(readFileSync(join(folder, ACCESS_FILE), 'utf8')) as Access;

export const accessUrl = ({ port, password }: Access): string =>
  `postgres://${USER}:${password}@${HOST}:${port}/postgres`;

/** Below the range that systems give to outgoing connections, so it is still free at the next start. */
export const randomPort = (): number => randomInt(15_000, 32_000);

/** A folder of PostgreSQL data inside a locked data folder, with the account and the build that work on it. */
export class Cluster {
  readonly account: Account;
  readonly build: Build;

  constructor(
    readonly dataDir: string,
    readonly folder = clusterFolder(dataDir),
  ) {
    this.account = chooseAccount([clusterFolder(dataDir), dataDir]);
    this.build = chooseBuild(this.account, dataDir);
  }

  /** Starts one of PostgreSQL's programs on this cluster. */
  spawn(program: string, args: string[], stdio: StdioOptions): ChildProcess {
    // The child enters the folder before it drops root. Through /proc it then reaches its data
    // without passing the folders above, which may be closed to it.
    const path = this.account && process.platform === 'linux' ? '/proc/self/cwd' : this.folder;
    return spawn(join(this.build.folder, program), args, {
      ...this.account,
      cwd: this.folder,
      env: {
        PGDATA: path,
        PATH: process.env.PATH,
        SystemRoot: process.env.SystemRoot,
        LC_ALL: 'C',
        TZ: 'UTC',
      },
      stdio,
      // Ctrl-C goes to the whole process group, and the database must outlast the server's draining.
      detached: process.platform !== 'win32',
      windowsHide: true,
    });
  }

  /** Replaces a file of the cluster in one step. */
  write(name: string, content: string): void {
    const draft = join(this.dataDir, `${name}.new`);
    writeFileSync(draft, content, { mode: 0o600, flush: true });
    handOver(draft, this.account);
    renameSync(draft, join(this.folder, name));
  }

  /**
   * An empty cluster to fill and then move into place. It clears what interrupted attempts left, and has
   * a name of its own, as the initdb of a killed fttr may still be writing.
   */
  static draft(dataDir: string): Cluster {
    for (const name of readdirSync(dataDir).filter((name) => name.startsWith(DRAFT))) {
      rmSync(join(dataDir, name), { recursive: true, force: true, maxRetries: 10 });
    }
    const draft = new Cluster(dataDir, mkdtempSync(join(dataDir, `${DRAFT}-`)));
    handOver(draft.folder, draft.account);
    return draft;
  }

  /** Builds the cluster aside and moves it into place, so that one that exists is complete. */
  async create(durable: boolean): Promise<void> {
    const draft = Cluster.draft(this.dataDir);
    const initdb = draft.spawn(
      'initdb',
      [
        `--username=${USER}`,
        '--auth=reject',
        '--encoding=UTF8',
        '--locale=C',
        '--locale-provider=builtin',
        '--builtin-locale=C.UTF-8',
        ...(durable ? [] : ['--no-sync']),
      ],
      ['ignore', 'ignore', 'pipe'],
    );
    await succeeded(initdb);

    // initdb takes a password only from a file, which the account may have no way to reach.
    const password = randomBytes(24).toString('hex');
    const session = draft.spawn(
      'postgres',
      ['--single', '-c', 'exit_on_error=on', 'postgres'],
      ['pipe', 'ignore', 'pipe'],
    );
    session.stdin!.on('error', () => undefined).end(`ALTER ROLE ${USER} PASSWORD '${password}'\n`);
    await succeeded(session);

    const rules = ['all', 'replication'].map((database) => `host ${database} all ${HOST}/32 scram-sha-256\n`);
    draft.write('pg_hba.conf', rules.join(''));
    draft.write(ACCESS_FILE, JSON.stringify({ port: randomPort(), password } satisfies Access));
    renameSync(draft.folder, this.folder);
  }

  /** Refuses data that this build cannot use, and mends what copying a folder does to its modes. */
  adopt(): void {
    if (![ACCESS_FILE, 'PG_VERSION'].every((name) => existsSync(join(this.folder, name)))) {
      throw new Error(`${this.folder} is not a database that fttr made. Choose another --data-dir.`);
    }
    const major = readFileSync(join(this.folder, 'PG_VERSION'), 'utf8').trim();
    if (major !== String(POSTGRES_MAJOR)) {
      throw new Error(
        `The data in ${this.folder} is from PostgreSQL ${major}, and this fttr embeds PostgreSQL ` +
          `${POSTGRES_MAJOR}. Nothing was changed. Run "fttr database move" with the release that made it.`,
      );
    }
    if (this.account && statSync(this.folder).uid !== this.account.uid) handOver(this.folder, this.account);
    chmodSync(this.folder, 0o700);
  }
}

async function succeeded(child: ChildProcess): Promise<void> {
  const [messages] = await Promise.all([text(child.stderr!), once(child, 'exit')]);
  if (child.exitCode !== 0)
    throw new Error(`The embedded database could not be created:\n${messages.trim()}`);
}
