import { Injectable } from '@nestjs/common';
import { Database, type Transaction } from '#platform/database/database';
import { lock, tryLock } from '#platform/database/locks';
import { Judges } from '../catalogues/judges';
import { judgementSql } from '../catalogues/verdict.sql';
import { readCabinetTotals, recountCabinets, takeChangedCabinets } from './cabinet-tally.repository';
import { latestActivation } from './tally.repository';

/** Keeps the cabinets' tallies up with the lines. The worker does it when it can, and a reader when it must. */
@Injectable()
export class CabinetTallies {
  private running: Promise<unknown> = Promise.resolve();
  private next?: Promise<void>;

  constructor(
    private readonly database: Database,
    private readonly judges: Judges,
  ) {}

  /**
   * Returns once the tallies hold all that was committed before the call. What they say of `records` does
   * not depend on the catalogue. Never call it inside a transaction.
   */
  async catchUp(wanted: 'records' | 'verdicts'): Promise<void> {
    const { haveLinesChanged, hasCatalogueChanged } = await readCabinetTotals(this.database);
    if (!haveLinesChanged && !(hasCatalogueChanged && wanted === 'verdicts')) return;
    // Readers share the next recount, so that however many wait, they hold one connection.
    this.next ??= this.running.then(() => {
      this.next = undefined;
      return this.database.transaction(async (tx) => {
        await lock(tx, 'cabinetTallies');
        await this.recount(tx);
      });
    });
    this.running = this.next.catch(() => undefined);
    return this.next;
  }

  async recountUnlessBegun(tx: Transaction, signal: AbortSignal): Promise<void> {
    if (await tryLock(tx, 'cabinetTallies')) await this.recount(tx, signal);
  }

  /** The judge is chosen last, so it knows that activation and every version that those changes name. */
  private async recount(tx: Transaction, signal?: AbortSignal): Promise<void> {
    const activationNo = await latestActivation(tx);
    const places = await takeChangedCabinets(tx, activationNo);
    const judgement = await judgementSql(await this.judges.active(tx));
    await recountCabinets(tx, places, activationNo, judgement, signal);
  }
}
