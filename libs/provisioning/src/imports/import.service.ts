import { Injectable } from '@nestjs/common';
import { In, LessThan } from 'typeorm';
import type { Message } from '#messages';
import { ERROR_CSV_HEADER, errorCsvRows, samplePlantCsv } from '#plant-files';
import type { Act } from '#platform/act';
import { Database, type Transaction } from '#platform/database/database';
import { sql } from '#platform/database/sql';
import { ConflictError } from '#platform/errors';
import { isOpen, OPEN_STATES } from '#platform/jobs/job.schema';
import { allPages, type Page, type PageQuery } from '#platform/page';
import { Pruning } from '#platform/pruning';
import { Outbox } from '#platform/queue/outbox';
import type { Postponement, TaskContext } from '#platform/queue/task';
import { Rulebooks } from '../catalogues/rulebooks';
import { countLines } from '../plant/tally.repository';
import { TIDY_AFTER_BULK_WRITE } from '../plant/tally.tasks';
import { pruneErrors, readErrors } from './import-error.repository';
import { ImportRun } from './import-run';
import { ImportEntity, importOf, IMPORTS } from './import.entity';
import { IMPORT_MESSAGES } from './import.messages';
import type { Import, ImportRequest } from './import.schema';
import { IMPORT_FILE } from './import.tasks';
import { discardUpload, storeUpload } from './upload.repository';

const SAMPLE_LINES = 4000;
/** An import this large changes the table enough to mislead the planner. */
const BULK_LINES = 1000;

@Injectable()
export class ImportService {
  constructor(
    private readonly database: Database,
    private readonly rulebooks: Rulebooks,
    private readonly outbox: Outbox,
    pruning: Pruning,
  ) {
    pruning.register(pruneErrors);
  }

  async start(
    { tx, actor }: Act,
    file: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
    { dryRun = false, skipBadRows = false, fileName, ...options }: ImportRequest,
  ): Promise<Import> {
    const job = await IMPORTS.create(tx, {
      requestedBy: actor,
      dryRun,
      skipBadRows,
      fileName: fileName ?? null,
      options,
    });
    job.total = await storeUpload(tx, job.no, file);
    await tx.execute(sql`UPDATE imports SET total = ${job.total} WHERE no = ${job.no}`);
    await this.outbox.add(tx, IMPORT_FILE, [{ importId: job.id }]);
    return importOf(job);
  }

  /** Only into an empty plant: invented lines must never mix with real ones. */
  async startSample(act: Act): Promise<Import> {
    if ((await countLines(act.tx)) > 0) throw new ConflictError(IMPORT_MESSAGES['plant-not-empty']());
    const file = [...samplePlantCsv({ lines: SAMPLE_LINES })].map((text) => Buffer.from(text));
    return this.start(act, file, { fileName: 'sample-plant.csv' });
  }

  async get(id: string): Promise<Import> {
    return importOf(await IMPORTS.get(this.database, id));
  }

  list(query: PageQuery): Promise<Page<Import>> {
    return IMPORTS.list(this.database, query, importOf);
  }

  async *errorsCsv(id: string): AsyncGenerator<string> {
    const { no } = await IMPORTS.get(this.database, id);
    yield ERROR_CSV_HEADER;
    for await (const errors of allPages((page) => readErrors(this.database, no, page))) {
      yield errorCsvRows(errors);
    }
  }

  async cancel({ tx }: Act, id: string): Promise<Import> {
    const job = await IMPORTS.get(tx, id, { forUpdate: true });
    await IMPORTS.cancel(tx, job);
    return importOf(job);
  }

  /** Files are applied in the order of their upload, so that the later one has the last word. */
  async run(importId: string, { tx, signal }: TaskContext): Promise<Postponement | undefined> {
    const job = await IMPORTS.get(tx, importId);
    if (isOpen(job)) {
      const earlier = { no: LessThan(job.no), dryRun: false, state: In(OPEN_STATES) };
      if (await tx.manager.existsBy(ImportEntity, earlier)) return { postponeMs: 250 };
      const rulebook = await this.rulebooks.activeIn(tx);
      await IMPORTS.step(tx, async () => {
        const written = await new ImportRun(this.database, tx, job, rulebook, signal).run();
        if (written >= BULK_LINES) await this.outbox.add(tx, TIDY_AFTER_BULK_WRITE, [null]);
      });
    }
    await discardUpload(tx, job.no);
    return undefined;
  }

  async fail(importId: string, reason: Message, tx: Transaction): Promise<void> {
    const job = await IMPORTS.get(tx, importId);
    await IMPORTS.fail(tx, job, reason);
    await discardUpload(tx, job.no);
  }
}
