import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import type { Message } from '#messages';
import type { Act } from '#platform/act';
import { Database, type Transaction } from '#platform/database/database';
import { tryLock } from '#platform/database/locks';
import { allOf, sql } from '#platform/database/sql';
import { ConflictError } from '#platform/errors';
import { isOpen, OPEN_STATES } from '#platform/jobs/job.schema';
import { type Page, pageOf, readCursor } from '#platform/page';
import { Pruning } from '#platform/pruning';
import { Outbox } from '#platform/queue/outbox';
import type { Postponement } from '#platform/queue/task';
import { type Judge, lineIdSchema, VERDICTS } from '#rules';
import { AUDITS } from '../audits/audit.entity';
import { findingKeyOf, type FindingKind, type FindingRow, readFindings } from '../audits/finding.repository';
import { checkNotPruned, FindingService } from '../audits/finding.service';
import { Judges } from '../catalogues/judges';
import { Rulebooks } from '../catalogues/rulebooks';
import { findLines, lockLines } from '../lines/line.repository';
import { type LineRow, stateOf, versionOf } from '../lines/line.row';
import { OrderService } from '../orders/order.service';
import { remediationOf, REMEDIATIONS } from './remediation.entity';
import { REMEDIATION_MESSAGES } from './remediation.messages';
import {
  outcomeSchema,
  type RemediatedLine,
  type RemediatedLineQuery,
  type Remediation,
  type RemediationQuery,
  type RemediationRequest,
} from './remediation.schema';
import { REMEDIATION_BATCH, type RemediationBatch } from './remediation.tasks';

/** Small enough that an order or an activation never waits long for a batch's locks. */
const BATCH_SIZE = 500;

function targetsOf({ includeUpgradable, includeOutdated }: RemediationRequest): FindingKind[] {
  return VERDICTS.flatMap((verdict): FindingKind[] => {
    if (verdict === 'violation' || (verdict === 'upgradable' && includeUpgradable)) return [{ verdict }];
    return includeOutdated ? [{ verdict, outdated: true }] : [];
  });
}

function remedy(
  finding: FindingRow,
  line: LineRow | undefined,
  judge: Judge,
  targets: FindingKind[],
): RemediatedLine {
  const left = { lineId: finding.line_id, fromProfile: finding.assigned_profile, toProfile: null };
  if (!line || versionOf(line) !== finding.line_revision) return { ...left, outcome: 'changed-since' };
  const state = stateOf(line);
  const { verdict, outdated } = judge.standing(state);
  const target = targets.find((kind) => kind.verdict === verdict && (outdated || !kind.outdated));
  if (!target) return { ...left, outcome: 'no-longer-needed' };
  // A line that is taken only for being outdated keeps its profile, which is permissible.
  const toProfile =
    target.outdated && verdict === 'upgradable' ? state.assignedProfile : judge.rulebook.select(state);
  return { ...left, toProfile, outcome: toProfile === null ? 'no-profile' : 'moved' };
}

/** They go with the findings that they came from. */
async function pruneRemediatedLines(tx: Transaction): Promise<void> {
  await tx.execute(sql`
    DELETE FROM remediated_lines WHERE remediation_no = ANY(ARRAY(
      SELECT remediations.no FROM remediations JOIN audits ON audits.id = audit_id WHERE findings_pruned))`);
}

/** Moves an audit's lines to the profile that the active catalogue selects now. */
@Injectable()
export class RemediationService {
  constructor(
    private readonly database: Database,
    private readonly rulebooks: Rulebooks,
    private readonly judges: Judges,
    private readonly orders: OrderService,
    private readonly outbox: Outbox,
    findings: FindingService,
    pruning: Pruning,
  ) {
    findings.keepWhile(
      (auditId) =>
        sql`EXISTS (SELECT FROM remediations WHERE audit_id = ${auditId} AND state = ANY(${OPEN_STATES}))`,
    );
    pruning.register(pruneRemediatedLines);
  }

  async start({ tx, actor }: Act, auditId: string, request: RemediationRequest): Promise<Remediation> {
    const audit = await AUDITS.get(tx, auditId, { forUpdate: true });
    if (audit.state !== 'completed') {
      throw new ConflictError(REMEDIATION_MESSAGES['audit-not-completed']({ state: audit.state }));
    }
    checkNotPruned(audit);
    const remediation = await REMEDIATIONS.create(tx, {
      ...request,
      auditId,
      requestedBy: actor,
      total: targetsOf(request).reduce(
        (sum, { verdict, outdated }) =>
          sum + ((outdated ? audit.outdatedCounts : audit.counts)[verdict] ?? 0),
        0,
      ),
      counts: { moved: 0, 'no-profile': 0, 'changed-since': 0, 'no-longer-needed': 0 },
    });
    await this.outbox.add(tx, REMEDIATION_BATCH, [{ remediationId: remediation.id }]);
    return remediationOf(remediation);
  }

  async get(id: string): Promise<Remediation> {
    return remediationOf(await REMEDIATIONS.get(this.database, id));
  }

  list({ auditId, ...page }: RemediationQuery): Promise<Page<Remediation>> {
    return REMEDIATIONS.list(this.database, page, remediationOf, auditId ? { auditId } : {});
  }

  async lines(id: string, { outcome, limit, cursor }: RemediatedLineQuery): Promise<Page<RemediatedLine>> {
    const { no, auditId } = await REMEDIATIONS.get(this.database, id);
    checkNotPruned(await AUDITS.get(this.database, auditId));
    const after = readCursor(z.tuple([outcomeSchema, lineIdSchema]), cursor);
    const lines = await this.database.rows<RemediatedLine>(sql`
      SELECT line_id AS "lineId", outcome, from_profile AS "fromProfile", to_profile AS "toProfile"
      FROM remediated_lines WHERE ${allOf(
        sql`remediation_no = ${no}`,
        outcome && sql`outcome = ${outcome}`,
        after &&
          (outcome ? sql`line_id > ${after[1]}` : sql`(outcome, line_id) > (${after[0]}, ${after[1]})`),
      )} ORDER BY outcome, line_id LIMIT ${limit + 1}`);
    return pageOf(
      lines,
      limit,
      (line) => [line.outcome, line.lineId],
      (line) => line,
    );
  }

  /** Lines that were already moved stay moved. */
  async cancel({ tx }: Act, id: string): Promise<Remediation> {
    const remediation = await REMEDIATIONS.get(tx, id, { forUpdate: true });
    await REMEDIATIONS.cancel(tx, remediation);
    return remediationOf(remediation);
  }

  async runBatch(
    tx: Transaction,
    { remediationId, after }: RemediationBatch,
  ): Promise<Postponement | undefined> {
    const job = await REMEDIATIONS.get(tx, remediationId, { forUpdate: true });
    if (!isOpen(job)) return undefined;
    if (!job.dryRun && !(await tryLock(tx, 'bulkLineWrite'))) return { postponeMs: 500 };

    const targets = targetsOf(job);
    const { no: auditNo } = await AUDITS.get(tx, job.auditId);
    const findings = await readFindings(tx, auditNo, { kinds: targets }, after, BATCH_SIZE);
    const rows = await (job.dryRun ? findLines : lockLines)(
      tx,
      findings.map((finding) => finding.line_id),
    );
    const lines = new Map(rows.map((line) => [line.id, line]));
    const rulebook = await this.rulebooks.holdActive(tx);
    const judge = await this.judges.ofLines(rows, rulebook, tx);
    const results = findings.map((finding) => remedy(finding, lines.get(finding.line_id), judge, targets));

    if (!job.dryRun) {
      await this.orders.assign(
        { tx, actor: job.requestedBy },
        { action: 'remediated', catalogueVersion: rulebook.version, remediationId },
        results
          .filter(({ outcome }) => outcome === 'moved')
          .map(({ lineId, toProfile }) => {
            const line = lines.get(lineId)!;
            return { line, profile: toProfile, decision: rulebook.decide(stateOf(line)) };
          }),
      );
    }
    await tx.execute(sql`
      INSERT INTO remediated_lines (remediation_no, outcome, line_id, from_profile, to_profile)
      SELECT ${job.no}, * FROM json_to_recordset(${JSON.stringify(results)})
        AS result (outcome text, "lineId" text, "fromProfile" text, "toProfile" text)`);

    const progress = { counts: { ...job.counts }, done: job.done + results.length };
    for (const { outcome } of results) progress.counts[outcome]++;
    if (findings.length < BATCH_SIZE) {
      await REMEDIATIONS.end(tx, job, 'completed', progress);
    } else {
      await REMEDIATIONS.advance(tx, job, progress);
      await this.outbox.add(tx, REMEDIATION_BATCH, [
        { remediationId, after: findingKeyOf(findings.at(-1)!) },
      ]);
    }
    return undefined;
  }

  async fail(tx: Transaction, { remediationId }: RemediationBatch, reason: Message): Promise<void> {
    await REMEDIATIONS.fail(tx, await REMEDIATIONS.get(tx, remediationId), reason);
  }
}
