import { Injectable } from '@nestjs/common';
import { setImmediate as yieldToOthers } from 'node:timers/promises';
import { Database } from '#platform/database/database';
import { applyPatch, type Decision, type LineState } from '#rules';
import { InvalidInputError } from '#spectrum';
import { Rulebooks } from '../catalogues/rulebooks';
import { findLine, findLines, noSuchLine } from '../lines/line.repository';
import { type LineRow, stateOf } from '../lines/line.row';
import type { Qualification, QualificationResults } from './qualification.schema';

const DECISIONS_PER_TURN = 50;

/** The line that a qualification asks about. `stored` is the line that its `lineId` names, if any. */
export const qualifiedLine = (asked: Qualification, stored: LineRow | undefined): LineState =>
  applyPatch(asked, stored && stateOf(stored));

/** Answers "what may this line run?". Stores nothing. */
@Injectable()
export class QualificationService {
  constructor(
    private readonly database: Database,
    private readonly rulebooks: Rulebooks,
  ) {}

  async qualify(asked: Qualification): Promise<Decision> {
    const { lineId } = asked;
    const stored = lineId === undefined ? undefined : await findLine(this.database, lineId);
    if (lineId !== undefined && !stored) throw noSuchLine(lineId);
    return (await this.rulebooks.active()).decide(qualifiedLine(asked, stored));
  }

  /** All under one catalogue. An unknown line spoils only its own item. */
  async qualifyAll(batch: Qualification[]): Promise<QualificationResults> {
    const rows = await findLines(
      this.database,
      batch.flatMap(({ lineId }) => lineId ?? []),
    );
    const byId = new Map<string | undefined, LineRow>(rows.map((row) => [row.id, row]));
    const rulebook = await this.rulebooks.active();

    const items: QualificationResults['items'] = [];
    for (const [i, asked] of batch.entries()) {
      if (i % DECISIONS_PER_TURN === DECISIONS_PER_TURN - 1) await yieldToOthers();
      if (asked.lineId !== undefined && !byId.has(asked.lineId)) {
        items.push({ error: { status: 404, detail: noSuchLine(asked.lineId).message } });
        continue;
      }
      try {
        items.push(rulebook.decide(qualifiedLine(asked, byId.get(asked.lineId))));
      } catch (error) {
        if (!(error instanceof InvalidInputError)) throw error;
        throw new InvalidInputError(
          error.faults.map((fault) => ({ ...fault, path: `items[${i}].${fault.path}` })),
        );
      }
    }
    return { items };
  }
}
