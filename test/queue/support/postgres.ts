import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { accessUrl, Cluster } from '#platform/embedded/cluster';
import { launch, type Postmaster, startPostmaster } from '#platform/embedded/postmaster';
import { databaseProcesses, postmasterPid } from '../../startup/processes';
import type { TestDatabase } from '../../support/database';

/** A PostgreSQL that a test may take down, and that stays down until the test starts it again. */
export class OwnPostgres implements TestDatabase {
  url: string;
  private cluster: Cluster;
  private port: number;
  private postmaster?: Postmaster;

  async create(): Promise<this> {
    this.cluster = new Cluster(mkdtempSync(join(tmpdir(), 'fttr-faults-')));
    await this.cluster.create(false);
    const [postmaster, access] = await launch(this.cluster, false);
    Object.assign(this, { postmaster, port: access.port, url: accessUrl(access) });
    return this;
  }

  get log(): string {
    return readFileSync(join(this.cluster.dataDir, 'postgres.log'), 'utf8');
  }

  async start(): Promise<void> {
    this.postmaster ??= await startPostmaster(this.cluster, this.port);
  }

  async stop(): Promise<void> {
    await this.postmaster?.stop();
    this.postmaster = undefined;
  }

  /** Every process exits where it stands, with no checkpoint: the next start recovers from the log. */
  async crash(): Promise<void> {
    process.kill(postmasterPid(this.cluster.dataDir), 'SIGQUIT');
    await this.postmaster.exited;
    this.postmaster = undefined;
  }

  /** Its connections stay open, and nothing comes back on them. */
  async whileFrozen(work: () => Promise<void>): Promise<void> {
    const postmaster = postmasterPid(this.cluster.dataDir);
    const signal = (name: string, pids: number[]) => spawnSync('kill', [`-${name}`, ...pids.map(String)]);
    signal('STOP', [postmaster]);
    const children = databaseProcesses(this.cluster.dataDir);
    signal('STOP', children);
    await work().finally(() => signal('CONT', [...children, postmaster]));
  }

  async drop(): Promise<void> {
    await this.stop();
    rmSync(this.cluster.dataDir, { recursive: true, force: true });
  }
}
