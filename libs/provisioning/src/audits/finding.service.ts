import { Inject, Injectable } from '@nestjs/common';
import { CSV_BOM, csvLineRows, csvRows } from '#plant-files';
import { CONFIG, type ServerConfig } from '#platform/config';
import { Database, type Transaction } from '#platform/database/database';
import { sql } from '#platform/database/sql';
import { GoneError } from '../errors';
import { OPEN_STATES } from '../jobs/job.schema';
import { allPages, type Page, pageOf, readCursor } from '../page';
import { type AuditEntity, AUDITS } from './audit.entity';
import type { Finding, FindingFilter, FindingQuery } from './audit.schema';
import {
  FINDING_VERDICTS,
  findingKeyOf,
  findingKeySchema,
  findingOf,
  readFindings,
} from './finding.repository';

const CSV_HEADER = [
  'id',
  'exchange',
  'equivalent_length_m',
  'assigned_profile',
  'selected_profile',
  'verdict',
];

export function checkNotPruned(audit: AuditEntity): void {
  if (audit.findingsPruned) throw new GoneError("This audit's findings have been pruned; start a new audit");
}

@Injectable()
export class FindingService {
  constructor(
    @Inject(CONFIG) private readonly config: ServerConfig,
    private readonly database: Database,
  ) {}

  async list(auditId: string, { limit, cursor, verdict, exchange }: FindingQuery): Promise<Page<Finding>> {
    const { no } = await AUDITS.get(this.database, auditId);
    const filter = { verdicts: verdict ? [verdict] : FINDING_VERDICTS, exchange };
    const rows = await readFindings(
      this.database,
      no,
      filter,
      readCursor(findingKeySchema, cursor),
      limit + 1,
    );
    // A short page means either the end or a pruning, which must not pass for the end.
    if (rows.length <= limit) checkNotPruned(await AUDITS.get(this.database, auditId));
    return pageOf(rows, limit, findingKeyOf, findingOf);
  }

  async *csv(auditId: string, filter: FindingFilter): AsyncGenerator<string> {
    checkNotPruned(await AUDITS.get(this.database, auditId));
    yield CSV_BOM + csvRows([CSV_HEADER]);
    for await (const findings of allPages((page) => this.list(auditId, { ...filter, ...page }))) {
      yield csvLineRows(
        findings.map((f) => [
          f.lineId,
          f.exchange,
          f.equivalentLengthM,
          f.assignedProfile,
          f.selectedProfile,
          f.verdict,
        ]),
      );
    }
  }

  /**
   * Keeps the findings of the newest audits, of the last completed whole-plant audit, and of any
   * that is being remediated. An audit's counts are kept for ever.
   */
  async prune(tx: Transaction): Promise<void> {
    const candidates = await tx.rows<{ no: number; id: string }>(sql`
      SELECT no, id FROM audits
      WHERE NOT findings_pruned AND state <> ALL(${OPEN_STATES})
        AND no NOT IN (SELECT no FROM audits ORDER BY no DESC LIMIT ${this.config.keepAudits})
        AND no IS DISTINCT FROM (SELECT max(no) FROM audits WHERE state = 'completed' AND exchange IS NULL)
      FOR NO KEY UPDATE SKIP LOCKED`);
    for (const { no, id } of candidates) {
      // A statement of its own, so that it sees a remediation that began just before the lock.
      const isPruned = await tx.execute(sql`
        UPDATE audits SET findings_pruned = true WHERE no = ${no}
          AND NOT EXISTS (SELECT FROM remediations WHERE audit_id = ${id} AND state = ANY(${OPEN_STATES}))`);
      if (!isPruned) continue;
      await tx.execute(sql`DELETE FROM findings WHERE audit_no = ${no}`);
      await tx.execute(sql`
        DELETE FROM remediated_lines WHERE remediation_no IN (SELECT no FROM remediations WHERE audit_id = ${id})`);
    }
  }
}
