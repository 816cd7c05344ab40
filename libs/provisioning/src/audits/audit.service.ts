import { Inject, Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { InvalidInputError, type Message } from '#messages';
import type { Act } from '#platform/act';
import { CONFIG, type ServerConfig } from '#platform/config';
import { Database, type Transaction } from '#platform/database/database';
import { sql } from '#platform/database/sql';
import { Events } from '#platform/events';
import { isOpen, type JobState, OPEN_STATES } from '#platform/jobs/job.schema';
import { JobEndedError } from '#platform/jobs/job.store';
import { type GaugeMaker, MetricsService } from '#platform/metrics.service';
import type { Page, PageQuery } from '#platform/page';
import { Outbox } from '#platform/queue/outbox';
import { standingFromCode, zeroCounts } from '#rules';
import { Judges } from '../catalogues/judges';
import { Rulebooks } from '../catalogues/rulebooks';
import { judgementSql } from '../catalogues/verdict.sql';
import { countLines } from '../plant/tally.repository';
import { AuditEntity, auditOf, AUDITS } from './audit.entity';
import { AUDIT_FINISHED } from './audit.events';
import { AUDIT_MESSAGES } from './audit.messages';
import type { Audit } from './audit.schema';
import { AUDIT_SLICE, type Slice } from './audit.tasks';
import { judgeSlice, lineNoRange } from './finding.repository';

const MAX_SLICES = 2000;

/** Cuts `first`..`last` into about one slice for each `sliceLines` of the `total` lines in it. */
function cut([first, last]: [number, number], total: number, sliceLines: number): Omit<Slice, 'auditId'>[] {
  const span = last - first + 1;
  const width = Math.ceil(span / Math.min(Math.ceil(total / sliceLines) || 1, MAX_SLICES));
  return Array.from({ length: Math.ceil(span / width) }, (_, i) => ({
    first: first + i * width,
    last: Math.min(last, first + (i + 1) * width - 1),
  }));
}

@Injectable()
export class AuditService {
  constructor(
    @Inject(CONFIG) private readonly config: ServerConfig,
    private readonly database: Database,
    private readonly rulebooks: Rulebooks,
    private readonly judges: Judges,
    private readonly outbox: Outbox,
    private readonly events: Events,
    metrics: MetricsService,
  ) {
    metrics.register((gauge) => this.measure(gauge));
  }

  async start({ tx, actor }: Act, trigger: Audit['trigger'], exchange: string | null = null): Promise<Audit> {
    const { version: catalogueVersion } = await this.rulebooks.holdActive(tx);
    const total = await countLines(tx, exchange ?? undefined);
    // A mistyped exchange must not pass for a clean one.
    if (exchange !== null && total === 0)
      throw InvalidInputError.at('exchange', AUDIT_MESSAGES['empty-exchange']({ exchange }));

    const slices = cut(await lineNoRange(tx, exchange), total, this.config.auditSliceLines);
    const audit = await AUDITS.create(tx, {
      requestedBy: actor,
      catalogueVersion,
      trigger,
      exchange,
      total,
      slicesLeft: slices.length,
      counts: zeroCounts(),
      outdatedCounts: {},
    });
    await this.outbox.add(
      tx,
      AUDIT_SLICE,
      slices.map((slice) => ({ auditId: audit.id, ...slice })),
    );
    return auditOf(audit);
  }

  /** A schedule that fires faster than the plant is audited does not pile audits up. */
  async startScheduled(tx: Transaction): Promise<void> {
    if (await tx.manager.existsBy(AuditEntity, { trigger: 'schedule', state: In(OPEN_STATES) })) return;
    await this.start({ tx, actor: 'system' }, 'schedule');
  }

  async get(id: string): Promise<Audit> {
    return auditOf(await AUDITS.get(this.database, id));
  }

  list(query: PageQuery): Promise<Page<Audit>> {
    return AUDITS.list(this.database, query, auditOf);
  }

  async cancel({ tx }: Act, id: string): Promise<Audit> {
    const audit = await AUDITS.get(tx, id, { forUpdate: true });
    if (await AUDITS.cancel(tx, audit)) await this.announce(tx, audit);
    return auditOf(audit);
  }

  async supersedeOpen(tx: Transaction): Promise<void> {
    for (const { id } of await tx.manager.findBy(AuditEntity, { state: In(OPEN_STATES) })) {
      await this.end(tx, await AUDITS.get(tx, id, { forUpdate: true }), 'superseded');
    }
  }

  /** A slice's findings, its share of the counts and the end of its task commit together or not at all. */
  async runSlice(tx: Transaction, slice: Slice): Promise<void> {
    const planned = await AUDITS.get(tx, slice.auditId);
    if (!isOpen(planned)) return;
    if (planned.state === 'queued') await AUDITS.advance(this.database, planned);
    const rulebook = await this.rulebooks.get(planned.catalogueVersion, tx);
    const judgement = await judgementSql(await this.judges.ofPlant(rulebook, tx));

    await AUDITS.step(tx, async () => {
      const judged = await judgeSlice(tx, planned, judgement, slice);
      const audit = await AUDITS.get(tx, slice.auditId, { forUpdate: true });
      if (!isOpen(audit)) throw new JobEndedError();

      const [counts, outdatedCounts] = [{ ...audit.counts }, { ...audit.outdatedCounts }];
      for (const { standing, lines } of judged) {
        const { verdict, outdated } = standingFromCode(standing);
        counts[verdict] += lines;
        if (outdated) outdatedCounts[verdict] = (outdatedCounts[verdict] ?? 0) + lines;
      }
      const done = judged.reduce((sum, { lines }) => sum + lines, audit.done);
      const progress = { counts, outdatedCounts, done, slicesLeft: audit.slicesLeft - 1 };
      // Lines come and go while an audit runs, so its total is an estimate until it is over.
      if (progress.slicesLeft > 0)
        await AUDITS.advance(tx, audit, { ...progress, total: Math.max(audit.total, done) });
      else await this.end(tx, audit, 'completed', { ...progress, total: done });
    });
  }

  async fail(tx: Transaction, { auditId }: Slice, reason: Message): Promise<void> {
    const audit = await AUDITS.get(tx, auditId, { forUpdate: true });
    if (await AUDITS.fail(tx, audit, AUDIT_MESSAGES['slice-failed']({ reason })))
      await this.announce(tx, audit);
  }

  private async measure(gauge: GaugeMaker): Promise<void> {
    const audits = gauge('audits', 'Audits on record', 'state');
    const states = await this.database.rows<{ state: string; count: number }>(
      sql`SELECT state, count(*) FROM audits GROUP BY state`,
    );
    for (const { state, count } of states) audits.set({ state }, count);
  }

  private async end(
    tx: Transaction,
    audit: AuditEntity,
    state: JobState,
    values?: Partial<AuditEntity>,
  ): Promise<void> {
    if (await AUDITS.end(tx, audit, state, values)) await this.announce(tx, audit);
  }

  private announce(tx: Transaction, audit: AuditEntity): Promise<void> {
    return this.events.publish(tx, AUDIT_FINISHED, [auditOf(audit)]);
  }
}
