import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Build } from './build';
import { type Access, accessUrl, Cluster } from './cluster';
import { claimDataFolder } from './data-folder';
import type { FolderLock } from './folder-lock';
import { launch, type Postmaster, startPostmaster } from './postmaster';

export interface EmbeddedPostgresOptions {
  dataDir: string;
  /** False is for throw-away data: quicker, and not safe against a power cut. */
  durable?: boolean;
  /** Hears of a crash, and of each failed attempt to start again. */
  onTrouble?: (message: string) => void;
}

const FIRST_RESTART_DELAY_MS = 200;
const MAX_RESTART_DELAY_MS = 10_000;

/** A real PostgreSQL on loopback that owns a data folder, and is kept running until it is stopped. */
export class EmbeddedPostgres {
  readonly url: string;
  readonly build: Build;
  private readonly stopping = new AbortController();
  private readonly supervision: Promise<void>;

  private constructor(
    private readonly cluster: Cluster,
    private readonly access: Access,
    private readonly lock: FolderLock,
    private postmaster: Postmaster,
    private readonly onTrouble?: (message: string) => void,
  ) {
    this.url = accessUrl(access);
    this.build = cluster.build;
    this.supervision = this.supervise();
  }

  static async start(options: EmbeddedPostgresOptions): Promise<EmbeddedPostgres> {
    const { durable = true, onTrouble } = options;
    const dataDir = resolve(options.dataDir);
    const lock = await claimDataFolder(dataDir);
    try {
      const cluster = new Cluster(dataDir);
      if (!existsSync(cluster.folder)) await cluster.create(durable);
      const [postmaster, access] = await launch(cluster, durable);
      return new EmbeddedPostgres(cluster, access, lock, postmaster, onTrouble);
    } catch (error) {
      lock.release();
      throw error;
    }
  }

  /** Shuts down cleanly, ending open connections, and frees the data folder. */
  async stop(): Promise<void> {
    this.stopping.abort();
    await this.postmaster.stop();
    await this.supervision;
  }

  private isStopping(): boolean {
    return this.stopping.signal.aborted;
  }

  private async supervise(): Promise<void> {
    await this.postmaster.exited;
    while (!this.isStopping()) {
      this.onTrouble?.('The embedded database stopped unexpectedly. Starting it again.');
      await this.restart();
      await (this.isStopping() ? this.postmaster.stop() : this.postmaster.exited);
    }
    this.lock.release();
  }

  /** Keeps to the same port, as the server's connections go there. */
  private async restart(): Promise<void> {
    for (let delayMs = FIRST_RESTART_DELAY_MS; ; delayMs = Math.min(2 * delayMs, MAX_RESTART_DELAY_MS)) {
      try {
        await sleep(delayMs, undefined, { signal: this.stopping.signal });
        this.postmaster = await startPostmaster(this.cluster, this.access.port);
        return;
      } catch (error) {
        if (this.isStopping()) return;
        this.onTrouble?.((error as Error).message);
      }
    }
  }
}
