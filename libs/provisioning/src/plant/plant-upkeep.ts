import { Injectable } from '@nestjs/common';
import { Database, type Transaction } from '#platform/database/database';
import { sql } from '#platform/database/sql';
import { Judges } from '../catalogues/judges';
import { judgementSql } from '../catalogues/verdict.sql';
import { CabinetTallies } from './cabinet-tallies';
import { rankExchanges } from './exchange-rank.repository';
import { latestActivation, settleTallies } from './tally.repository';

/** The worker's part in keeping questions about the plant quick. No answer depends on it. */
@Injectable()
export class PlantUpkeep {
  constructor(
    private readonly database: Database,
    private readonly judges: Judges,
    private readonly cabinets: CabinetTallies,
  ) {}

  async settle(tx: Transaction): Promise<void> {
    if (!(await settleTallies(tx))) return;
    const activationNo = await latestActivation(tx);
    await rankExchanges(tx, activationNo, await judgementSql(await this.judges.active(tx)));
  }

  /** Not while a job runs: it would slow the job, which may be about to change the same cabinets again. */
  async recountCabinets(tx: Transaction, signal: AbortSignal): Promise<void> {
    const job = await tx.row(
      sql`SELECT FROM tasks WHERE lane IN ('audits', 'bulk') AND run_at <= now() LIMIT 1`,
    );
    if (!job) await this.cabinets.recountUnlessBegun(tx, signal);
  }

  /** Autovacuum would do this within minutes; until then, plans would be those of the old plant. */
  async tidyAfterBulkWrite(): Promise<void> {
    await this.database.transaction((tx) => this.settle(tx));
    await this.database.execute(sql`ANALYZE (SKIP_LOCKED) lines`);
    await this.database.execute(sql`VACUUM (ANALYZE, SKIP_LOCKED) pending_tallies, settled_tallies`);
  }
}
