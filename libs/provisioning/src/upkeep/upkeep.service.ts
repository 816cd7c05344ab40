import { Injectable } from '@nestjs/common';
import { Database, type Transaction } from '#platform/database/database';
import { sql } from '#platform/database/sql';
import { FindingService } from '../audits/finding.service';
import { pruneIdempotencyKeys } from '../idempotency/idempotency.store';
import { pruneErrors } from '../imports/import-error.repository';
import { settleTallies } from '../plant/tally.repository';
import { pruneTasks } from '../service-qualifications/task.repository';
import { pruneDeliveries } from '../webhooks/delivery.repository';

@Injectable()
export class UpkeepService {
  constructor(
    private readonly database: Database,
    private readonly findings: FindingService,
  ) {}

  settleTallies(tx: Transaction): Promise<void> {
    return settleTallies(tx);
  }

  /** Autovacuum would do this within minutes; until then, plans would be those of the old plant. */
  async tidyAfterBulkWrite(): Promise<void> {
    await this.database.transaction(settleTallies);
    await this.database.execute(sql`ANALYZE (SKIP_LOCKED) lines`);
    await this.database.execute(sql`VACUUM (ANALYZE, SKIP_LOCKED) pending_tallies, settled_tallies`);
  }

  async prune(tx: Transaction): Promise<void> {
    await this.findings.prune(tx);
    await pruneErrors(tx);
    await pruneIdempotencyKeys(tx);
    await pruneDeliveries(tx);
    await pruneTasks(tx);
  }
}
