import { setImmediate as yieldToOthers } from 'node:timers/promises';
import { InvalidInputError, type Message, MessageError } from '#messages';
import {
  columnOf,
  openPlantFile,
  type PlantFile,
  PlantFileError,
  type PlantRow,
  type RowError,
} from '#plant-files';
import type { Database, Transaction } from '#platform/database/database';
import { lock } from '#platform/database/locks';
import { JobEndedError } from '#platform/jobs/job.store';
import { applyPatch, changedFields, type LineField, type LinePatch } from '#rules';
import { CATALOGUE_MESSAGES } from '../catalogues/catalogue.messages';
import { admitVersion, storedVersions } from '../catalogues/judges';
import type { StoredRulebook } from '../catalogues/rulebooks';
import { fieldChanges } from '../lines/history.repository';
import { findLines, type LineUpdate, lockLines, updateLines } from '../lines/line.repository';
import { stateOf } from '../lines/line.row';
import { clearErrors, readErrors, storeErrors } from './import-error.repository';
import { type ImportEntity, IMPORTS } from './import.entity';
import { IMPORT_MESSAGES } from './import.messages';
import { blankReport, SHOWN_ROWS } from './import.schema';
import {
  checkLeadingRowsUnrepeated,
  insertLeadingRows,
  LeadingRowTakenError,
  NO_LEADING_ROWS,
} from './leading-rows';
import { patchOf, type StagedRow } from './staged-row';
import { countNewLines, insertNewLines, rowsToMerge, stage, unstageRepeats } from './staging.repository';
import { readUpload } from './upload.repository';

class BadRowsError extends MessageError {}

function cellOf(patch: LinePatch, field: LineField): string {
  const value = patch[field] ?? '';
  return typeof value === 'object' ? JSON.stringify(value).slice(0, 200) : String(value);
}

/**
 * One attempt at one file. The lines change in `tx`, so all or not at all; progress and errors are
 * written outside it, where they can be seen meanwhile and survive a refusal.
 */
export class ImportRun {
  private readonly report = blankReport();
  private readonly stated = new Set<number>();
  private goodRows = 0;
  /** Ids that only ever rise cannot repeat, and need no sorting. */
  private isSorted = true;

  constructor(
    private readonly database: Database,
    private readonly tx: Transaction,
    private readonly job: ImportEntity,
    private readonly rulebook: StoredRulebook,
    private readonly signal: AbortSignal,
    private readonly stagesEveryRow = false,
  ) {}

  /** Throws `JobEndedError` if the import was cancelled meanwhile. Returns how many lines were written. */
  async run(): Promise<number> {
    const { database, tx, job, report } = this;
    await clearErrors(database, job.no);
    let failure: Message | undefined;
    try {
      await tx.attempt(() => this.apply());
    } catch (error) {
      if (error instanceof LeadingRowTakenError)
        return new ImportRun(database, tx, job, this.rulebook, this.signal, true).run();
      if (!(error instanceof BadRowsError || error instanceof PlantFileError)) throw error;
      failure = error.reason;
      if (error instanceof PlantFileError) await this.refuse([{ row: 0, column: '', value: '', ...failure }]);
      if (!job.dryRun) Object.assign(report, { created: 0, updated: 0, unchanged: 0, updates: [] });
    }
    report.errors = (await readErrors(database, job.no, { limit: SHOWN_ROWS })).items;
    const result = { report, done: job.total, catalogueVersion: this.rulebook.version };
    const ending = failure
      ? IMPORTS.fail(tx, job, failure, result)
      : IMPORTS.end(tx, job, 'completed', result);
    if (!(await ending)) throw new JobEndedError();
    return job.dryRun ? 0 : report.created + report.updated;
  }

  private get isRefused(): boolean {
    return this.report.errorCount > 0 && !this.job.skipBadRows;
  }

  private get writes(): boolean {
    return !this.job.dryRun && !this.isRefused;
  }

  private async apply(): Promise<void> {
    const { database, tx, job, report } = this;
    const upload = readUpload(database, job.no, job.total, (done) => this.checkIn(done));
    const file = await openPlantFile(upload, job.options, this.rulebook.compiled.catalogue.profiles);
    Object.assign(report, { layout: file.layout, warnings: file.warnings });
    let leading = NO_LEADING_ROWS;
    try {
      const batches = this.goodBatches(file);
      if (this.writes && !this.stagesEveryRow)
        leading = await insertLeadingRows(tx, job.no, this.rulebook.version, batches, () => this.writes);
      await stage(tx, leading.rest, batches, this.rulebook.version);
    } finally {
      await file.close();
    }
    if (!this.isSorted) {
      if (leading.created > 0) await checkLeadingRowsUnrepeated(tx, job.no);
      await this.dropRepeats(file);
    }

    if (this.writes) {
      for (const version of this.stated) await admitVersion(tx, version);
      await lock(tx, 'bulkLineWrite');
    }
    for await (const rows of rowsToMerge(tx)) await this.merge(file, rows);
    await this.checkIn(job.total);
    report.created =
      leading.created +
      (this.writes ? await insertNewLines(tx, job.no, this.isSorted) : await countNewLines(tx));
    report.unchanged = this.goodRows - report.created - report.updated;
    if (this.isRefused) throw new BadRowsError(IMPORT_MESSAGES['bad-rows']({ errors: report.errorCount }));
  }

  /** Never an empty one. */
  private async *goodBatches(file: PlantFile): AsyncGenerator<PlantRow[], void> {
    let lastId = '';
    const versions = new Set(await storedVersions(this.database));
    for await (const { rows: read, errors } of file.batches) {
      this.signal.throwIfAborted();
      const rows = read.filter(({ row, patch: { assignedCatalogueVersion: version } }) => {
        if (!version || versions.has(version)) return true;
        const column = columnOf(file.layout, 'assignedCatalogueVersion');
        errors.push({
          row,
          column,
          value: String(version),
          ...CATALOGUE_MESSAGES['no-such-version']({ version }),
        });
        return false;
      });
      for (const { patch } of rows)
        if (patch.assignedCatalogueVersion) this.stated.add(patch.assignedCatalogueVersion);
      await this.refuse(errors);
      for (const { id } of rows) {
        if (id <= lastId) this.isSorted = false;
        lastId = id;
      }
      this.goodRows += rows.length;
      if (rows.length > 0) yield rows;
      // The worker may share its process with the API.
      await yieldToOthers();
    }
  }

  /** Rows that disagree about a line are all left out, as nothing says which is right. */
  private async dropRepeats({ layout, warnings }: PlantFile): Promise<void> {
    let identical = 0;
    const column = columnOf(layout, 'id');
    this.goodRows -= await unstageRepeats(this.tx, async (batch) => {
      identical += batch.filter(({ differs }) => !differs).length;
      await this.refuse(
        batch
          .filter(({ differs }) => differs)
          .map(({ row_no: row, id, first_row_no: first }) => ({
            row,
            column,
            value: id,
            ...IMPORT_MESSAGES['repeated-id']({ firstRow: first }),
          })),
      );
    });
    if (identical > 0) warnings.push(IMPORT_MESSAGES['repeated-rows']({ rows: identical }));
  }

  private async merge({ layout }: PlantFile, rows: StagedRow[]): Promise<void> {
    const { tx, job, report } = this;
    await this.checkIn(job.total);
    const stored = await (this.writes ? lockLines : findLines)(
      tx,
      rows.map(({ id }) => id),
    );
    const byId = new Map(stored.map((line) => [line.id, line]));
    const updates: LineUpdate[] = [];
    const errors: RowError[] = [];

    for (const staged of rows) {
      const { id, row_no: row } = staged;
      const before = byId.get(id);
      const patch = patchOf(staged);
      try {
        const was = before && stateOf(before);
        const after = applyPatch(patch, was, this.rulebook.version);
        if (!was || changedFields(was, after).length === 0) continue;
        updates.push({ id, before, after });
        if (report.updates.length < SHOWN_ROWS)
          report.updates.push({ row, id, changes: fieldChanges(was, after) });
      } catch (error) {
        if (!(error instanceof InvalidInputError)) throw error;
        const { path, ...fault } = error.faults[0]!;
        const field = path as LineField;
        errors.push({ row, column: columnOf(layout, field), value: cellOf(patch, field), ...fault });
      }
    }
    await this.refuse(errors);
    this.goodRows -= errors.length;
    report.updated += updates.length;
    if (!this.writes) return;
    const cause = { action: 'updated', catalogueVersion: this.rulebook.version, importId: job.id } as const;
    await updateLines({ tx, actor: job.requestedBy }, cause, updates);
  }

  private async refuse(errors: RowError[]): Promise<void> {
    if (errors.length === 0) return;
    this.report.errorCount += errors.length;
    await storeErrors(this.database, this.job.no, errors);
  }

  /** Reports progress, and stops if the import has been cancelled or the worker is stopping. */
  private async checkIn(done: number): Promise<void> {
    this.signal.throwIfAborted();
    if (!(await IMPORTS.advance(this.database, this.job, { done }))) throw new JobEndedError();
  }
}
