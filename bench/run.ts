import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Database } from '#platform/database/database';
import { raw, sql } from '#platform/database/sql';
import { EmbeddedPostgres } from '#platform/embedded/embedded-postgres';
import { importPlant, multiplyPlant } from './plant';
import { type BenchOptions, Rig, type Serving, type Setting } from './rig';

const TENFOLD = 10;

/** One run of the benchmark. It imports the plant once, and gives each part a copy with a server of its own. */
export class Run implements Setting {
  readonly folder = mkdtempSync(join(tmpdir(), 'fttr-bench-'));
  /** The peak memory of each server that has ended, by the size of its plant. */
  readonly peaksMb = new Map<number, number>();

  private readonly databases = new Set<string>();
  private readonly rigs = new Set<Rig>();
  private embedded?: EmbeddedPostgres;
  private admin?: Promise<{ url: string; database: Database }>;
  private template?: Promise<string>;
  private large?: Promise<Rig>;

  /** @param serverUrl A PostgreSQL server to make databases on; without it, an embedded one. */
  constructor(
    readonly options: BenchOptions,
    private readonly serverUrl?: string,
  ) {}

  async onPlant<T>(work: (rig: Rig) => Promise<T>, serving?: Serving): Promise<T> {
    const name = await this.createDatabase(await this.plant());
    const rig = await this.startRig(this, name, serving);
    try {
      return await work(rig);
    } finally {
      await this.closeRig(rig);
      await this.dropDatabase(name);
    }
  }

  tenfold(): Promise<Rig> {
    return (this.large ??= this.startLarge());
  }

  /** The template and the database server stay. */
  async closeRigs(): Promise<void> {
    for (const rig of this.rigs) await this.closeRig(rig);
  }

  async close(): Promise<void> {
    try {
      await this.closeRigs();
      for (const name of this.databases) await this.dropDatabase(name);
      await (await this.admin)?.database.close();
    } finally {
      await this.embedded?.stop();
      rmSync(this.folder, { recursive: true, force: true });
    }
  }

  private server(): Promise<{ url: string; database: Database }> {
    return (this.admin ??= (async () => {
      const dataDir = join(this.folder, 'data');
      const url = this.serverUrl ?? (this.embedded = await EmbeddedPostgres.start({ dataDir })).url;
      return { url, database: await Database.open(url) };
    })());
  }

  private plant(): Promise<string> {
    return (this.template ??= (async () => {
      const name = await this.createDatabase('template0');
      const rig = await this.startRig(this, name);
      await importPlant(rig);
      await rig.tidy();
      await this.closeRig(rig);
      return name;
    })());
  }

  private async startLarge(): Promise<Rig> {
    const name = await this.createDatabase(await this.plant());
    const database = await Database.open(await this.urlOf(name));
    await multiplyPlant(database, TENFOLD).finally(() => database.close());
    const options = { ...this.options, lines: this.options.lines * TENFOLD };
    const rig = await this.startRig({ options, folder: this.folder, tenfold: () => this.tenfold() }, name);
    await rig.tidy();
    return rig;
  }

  private async startRig(setting: Setting, name: string, serving?: Serving): Promise<Rig> {
    const rig = await Rig.start(setting, await this.urlOf(name), serving);
    this.rigs.add(rig);
    // A copy starts outside PostgreSQL's cache, which the first trial would pay for.
    await rig.database.row(sql`SELECT count(length_dm) FROM lines`);
    return rig;
  }

  private async closeRig(rig: Rig): Promise<void> {
    if (!this.rigs.delete(rig)) return;
    try {
      const [{ lines }, peakMb] = [rig.options, rig.peakMemoryMb()];
      if (peakMb !== null) this.peaksMb.set(lines, Math.max(peakMb, this.peaksMb.get(lines) ?? 0));
    } finally {
      await rig.close();
    }
  }

  private async urlOf(name: string): Promise<string> {
    return Object.assign(new URL((await this.server()).url), { pathname: name }).href;
  }

  private async createDatabase(template: string): Promise<string> {
    const name = `fttr_bench_${randomBytes(4).toString('hex')}`;
    const { database } = await this.server();
    await database.execute(raw(`CREATE DATABASE ${name} TEMPLATE ${template} STRATEGY FILE_COPY`));
    this.databases.add(name);
    return name;
  }

  private async dropDatabase(name: string): Promise<void> {
    if (!this.databases.delete(name)) return;
    await (await this.server()).database.execute(raw(`DROP DATABASE ${name} WITH (FORCE)`));
  }
}
