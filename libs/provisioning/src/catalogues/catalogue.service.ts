import { Injectable } from '@nestjs/common';
import { join } from 'node:path';
import { Database, type Queryable } from '#platform/database/database';
import { lock } from '#platform/database/locks';
import { allOf, sql, type Sql } from '#platform/database/sql';
import { compileCatalogue, type CompiledCatalogue, defaultCatalogue } from '#spectrum';
import type { Act } from '../act';
import { AuditService } from '../audits/audit.service';
import { compute } from '../computation';
import { Events } from '../events/events';
import { type Page, pageOf, type PageQuery, readCursor, serialKeySchema } from '../page';
import { CatalogueEntity } from './catalogue.entity';
import type { Activation, CatalogueVersion, StoredCatalogue, VersionRef } from './catalogue.schema';
import { ACTIVE_VERSION, outlastLeases, Rulebooks } from './rulebooks';

/** Compiles a catalogue file, JSON or YAML, off the event loop. Throws `InvalidInputError`. */
export const compileCatalogueFile = (file: Uint8Array): Promise<CompiledCatalogue> =>
  compute(join(__dirname, 'compile.thread.js'), file);

@Injectable()
export class CatalogueService {
  constructor(
    private readonly database: Database,
    private readonly rulebooks: Rulebooks,
    private readonly audits: AuditService,
    private readonly events: Events,
  ) {}

  /** Gives an empty database the default catalogue as its active version 1. */
  async seed(): Promise<void> {
    await this.database.transaction(async (tx) => {
      await lock(tx, 'catalogueVersion');
      if (await tx.manager.exists(CatalogueEntity)) return;
      const act = { actor: 'system', tx };
      await this.recordActivation(act, await this.insert(act, compileCatalogue(defaultCatalogue())));
    });
  }

  async push(act: Act, file: Uint8Array): Promise<CatalogueVersion> {
    return this.describe(act.tx, await this.insert(act, await compileCatalogueFile(file)));
  }

  async get(ref: VersionRef): Promise<StoredCatalogue> {
    const { compiled, version } = await this.rulebooks.get(ref);
    return { ...(await this.describe(this.database, version)), catalogue: compiled.catalogue };
  }

  /** Newest first. */
  async list({ limit, cursor }: PageQuery): Promise<Page<CatalogueVersion>> {
    const before = readCursor(serialKeySchema, cursor);
    const versions = await this.select(
      this.database,
      allOf(before !== undefined && sql`version < ${before}`),
      limit + 1,
    );
    return pageOf(
      versions,
      limit,
      ({ version }) => version,
      (item) => item,
    );
  }

  async activate(act: Act, ref: VersionRef): Promise<Activation> {
    const { tx, actor } = act;
    // Loaded before the lock is taken, because orders wait while it is held.
    if (ref !== 'active') await this.rulebooks.get(ref, tx);
    await lock(tx, 'activation');
    const { version: previousVersion } = await this.rulebooks.activeIn(tx);
    const version = ref === 'active' ? previousVersion : ref;
    await this.recordActivation(act, version);
    await this.audits.supersedeOpen(tx);
    const { id: auditId } = await this.audits.start(act, 'activation');
    await this.events.publish(tx, 'catalogue.activated', [{ version, previousVersion, auditId, actor }]);
    tx.afterCommit(outlastLeases);
    return { version, auditId };
  }

  private async insert({ tx, actor }: Act, { catalogue, report }: CompiledCatalogue): Promise<number> {
    await lock(tx, 'catalogueVersion');
    const version = ((await tx.manager.maximum(CatalogueEntity, 'version')) ?? 0) + 1;
    await tx.manager.insert(CatalogueEntity, {
      version,
      name: catalogue.name,
      document: catalogue,
      report,
      warnings: report.warnings,
      createdBy: actor,
    });
    return version;
  }

  private async recordActivation({ tx, actor }: Act, version: number): Promise<void> {
    await tx.execute(sql`INSERT INTO activations (version, activated_by) VALUES (${version}, ${actor})`);
  }

  private async describe(db: Queryable, version: number): Promise<CatalogueVersion> {
    return (await this.select(db, sql`version = ${version}`, 1))[0]!;
  }

  private async select(db: Queryable, condition: Sql, limit: number): Promise<CatalogueVersion[]> {
    type Row = Omit<CatalogueVersion, 'createdAt' | 'lastActivatedAt'> & {
      createdAt: Date;
      lastActivatedAt: Date | null;
    };
    const rows = await db.rows<Row>(sql`
      SELECT version, name, version = ${ACTIVE_VERSION} AS active, warnings,
             created_at AS "createdAt", created_by AS "createdBy",
             (SELECT max(activated_at) FROM activations a WHERE a.version = c.version) AS "lastActivatedAt"
      FROM catalogues c WHERE ${condition} ORDER BY version DESC LIMIT ${limit}`);
    return rows.map((row) => ({
      ...row,
      createdAt: row.createdAt.toISOString(),
      lastActivatedAt: row.lastActivatedAt?.toISOString() ?? null,
    }));
  }
}
